import { URI } from 'vscode-uri';
import { locateOnDisk, ONLY_LOCAL } from '../../files/disk.js';
import { SettingsFinder } from '../../files/find-settings.js';
import { fileIdentityOf } from '../../files/identity.js';
import { readRegularFile } from '../../files/read.js';
import { reasonOf } from '../../files/reason.js';
import { isURL } from '../../loading/locate.js';
import { keyOf, locateByURI, type Storage } from '../../service/storage.js';
import type { SettingsReading } from '../../settings/parse-settings.js';
import { limitsOf } from '../../syntax/options.js';
import { MODEL_EXTENSIONS } from '../extensions.js';
import { filesUnder } from '../inputs.js';

function pathOf(uri: string): string | undefined {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === 'file' ? fsPath : undefined;
}

/** The disk as the command sees it, and the models in whichever folders the editor has open. */
export function diskStorage(folders: () => readonly string[]): Storage {
  return {
    async read(uri) {
      const path = pathOf(uri);
      if (path === undefined) throw new Error(ONLY_LOCAL);
      return readRegularFile(path, limitsOf({}).maxBytes).catch((error: unknown) => {
        throw new Error(reasonOf(error));
      });
    },
    async list() {
      const local = folders().flatMap((uri) => pathOf(uri) ?? []);
      const paths = await Promise.all(
        local.map((path) => filesUnder(path, MODEL_EXTENSIONS, true)),
      );
      return paths.flat().map((path) => URI.file(path).toString());
    },
    async locate(reference, from) {
      const importer = pathOf(from);
      if (importer === undefined) {
        const uri = locateByURI(reference, from);
        // A document that is on no disk is on no network share either.
        if (pathOf(uri)?.match(/^[\\/]{2}/)) throw new Error(ONLY_LOCAL);
        return uri;
      }
      const path = await locateOnDisk(reference, importer);
      if (path.startsWith('file:')) throw new Error(ONLY_LOCAL);
      return isURL(path) ? keyOf(path) : URI.file(path).toString();
    },
    identify(uri) {
      const path = pathOf(uri);
      return path === undefined ? uri : fileIdentityOf(path);
    },
    async settingsOf(uris) {
      const finder = new SettingsFinder();
      const found = new Map<string, SettingsReading>();
      const add = async (uri: string): Promise<void> => {
        const path = pathOf(uri);
        const reading = path && (await finder.ofFile(path));
        if (reading) found.set(uri, reading);
      };
      await Promise.all(uris.map(add));
      return found;
    },
  };
}
