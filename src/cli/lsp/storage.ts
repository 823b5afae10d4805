import { URI } from 'vscode-uri';
import { readRegularFile } from '../../files/read.js';
import { reasonOf } from '../../files/reason.js';
import type { Storage } from '../../service/workspace.js';
import { limitsOf } from '../../syntax/options.js';
import { filesUnder, MODEL_EXTENSIONS } from '../inputs.js';

/** The disk, and the models in whichever folders the editor has open. */
export function diskStorage(folders: () => readonly string[]): Storage {
  return {
    async read(uri) {
      const { scheme, fsPath } = URI.parse(uri);
      if (scheme !== 'file') throw new Error('only local files are read');
      return readRegularFile(fsPath, limitsOf({}).maxBytes).catch((error: unknown) => {
        throw new Error(reasonOf(error));
      });
    },
    async list() {
      const local = folders()
        .map((uri) => URI.parse(uri))
        .filter(({ scheme }) => scheme === 'file');
      const paths = await Promise.all(
        local.map(({ fsPath }) => filesUnder(fsPath, MODEL_EXTENSIONS, true)),
      );
      return paths.flat().map((path) => URI.file(path).toString());
    },
  };
}
