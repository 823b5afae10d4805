import { realpath } from 'node:fs/promises';
import paths from 'node:path';
import { fileURLToPath } from 'node:url';
import { type LoadOptions, sourceFileOf } from '../loading/load-project.js';
import { isURL, locate } from '../loading/locate.js';
import type { Host } from '../loading/source-set.js';
import type { Failure } from '../semantics/source-file.js';
import { limitsOf } from '../syntax/options.js';
import { readRegularFile, requireRegularFile } from './read.js';
import { reasonOf } from './reason.js';
import { isOnAnotherShare, shareURL } from './shares.js';

const REMOTE: Failure = {
  reason: 'only local files are read',
  hint: "Save a copy beside the model and use its path. In the library, load's readFile option can supply it.",
};

class RemoteError extends Error {}

const absoluteOf = (path: string): string => (isURL(path) ? path : paths.resolve(path));

/** The path that a reference in the file `from` means, or its URL if it is remote. */
export function locateOnDisk(reference: string, from: string): string {
  const location = locate(reference, from, paths);
  const path = location.startsWith('file:') ? fileURLToPath(location) : location;
  const isRemote = process.platform === 'win32' && isOnAnotherShare(path, absoluteOf(from));
  return isRemote ? shareURL(path) : path;
}

/** Reads from the disk whatever the `readFile` option does not supply. */
export function diskHost(options: LoadOptions): Host {
  const supplied = (path: string) => options.readFile?.(absoluteOf(path));
  return {
    locate: locateOnDisk,
    identify: (path) => (isURL(path) ? path : realpath(path).catch(() => absoluteOf(path))),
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
