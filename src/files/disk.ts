import { realpath, stat } from 'node:fs/promises';
import paths from 'node:path';
import { fileURLToPath } from 'node:url';
import { type LoadOptions, sourceFileOf } from '../loading/load-project.js';
import { isURL, locate } from '../loading/locate.js';
import type { Host } from '../loading/source-set.js';
import type { Failure } from '../semantics/source-file.js';
import { limitsOf } from '../syntax/options.js';
import { fileIdentityOf } from './identity.js';
import { isStream, readRegularFile, requireRegularFile } from './read.js';
import { reasonOf } from './reason.js';
import { isOnAnotherShare, shareURL } from './shares.js';

export const ONLY_LOCAL = 'only local files are read';
const REMOTE: Failure = {
  reason: ONLY_LOCAL,
  hint: "Save a copy beside the model and use its path. In the library, load's readFile option can supply it.",
};

class RemoteError extends Error {}

const absoluteOf = (path: string): string => (isURL(path) ? path : paths.resolve(path));

const exists = async (path: string): Promise<boolean> =>
  !isURL(path) && (await stat(path).catch(() => undefined)) !== undefined;

/**
 * The path that a reference in the file `from` means, or its URL if it is remote. If `from` goes
 * through a link and nothing is there, the reference starts from the real file. From a pipe, it
 * starts from the working folder.
 */
export async function locateOnDisk(reference: string, from: string): Promise<string> {
  const path = locateByName(reference, from);
  if (isURL(from) || (await exists(path))) return path;
  const besideRealFile = locateByName(reference, await realpath(from).catch(() => from));
  if (await exists(besideRealFile)) return besideRealFile;
  return (await isStream(from)) ? locateByName(reference, paths.basename(from)) : path;
}

function locateByName(reference: string, from: string): string {
  const location = locate(reference, from, paths);
  const path = location.startsWith('file:') ? fileURLToPath(location) : location;
  const isRemote = process.platform === 'win32' && isOnAnotherShare(path, absoluteOf(from));
  return isRemote ? shareURL(path) : path;
}

/** Reads from the disk whatever the `readFile` option does not supply. */
export function diskHost(options: LoadOptions): Host {
  const supplied = (path: string) => options.readFile?.(absoluteOf(path));
  return {
    // What the option supplies need not be on the disk.
    locate: options.readFile ? locateByName : locateOnDisk,
    identify: (path) => (isURL(path) ? path : fileIdentityOf(path)),
    async open(path, source) {
      const content =
        source ??
        (await supplied(path)) ??
        (await readRegularFile(local(path), limitsOf(options).maxBytes));
      return sourceFileOf(path, content, options);
    },
    probe: async (path) => (await supplied(path)) ?? requireRegularFile(local(path)),
    explain: (error) => (error instanceof RemoteError ? REMOTE : { reason: reasonOf(error) }),
  };
}

function local(path: string): string {
  if (isURL(path)) throw new RemoteError();
  return path;
}
