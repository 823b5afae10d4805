import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';

/**
 * The same for every path to one file: through links, and in any letter case that the disk accepts.
 * A file that is not on the disk yet goes by its folder. Saving a file may change its identity.
 */
export async function identityOf(path: string): Promise<string> {
  const absolute = resolve(path);
  try {
    const real = await realpath(absolute);
    const { dev, ino } = await stat(real, { bigint: true });
    // The numbers part two names that differ in case, where the disk does. The path parts two hard
    // links, which an editor saves separately.
    return `${dev}:${ino}:${real.toLowerCase()}`;
  } catch {
    const folder = dirname(absolute);
    return folder === absolute ? absolute : `${await identityOf(folder)}/${basename(absolute)}`;
  }
}
