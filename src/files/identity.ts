import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';

/**
 * The same for every path to one file: through links, and in any letter case that the disk accepts.
 * A file that is not on the disk yet goes by its folder. Saving a file may change its identity.
 */
export async function fileIdentityOf(path: string): Promise<string> {
  const absolute = resolve(path);
  try {
    const real = await realpath(absolute);
    const { dev, ino } = await stat(real, { bigint: true });
    // Where the disk tells a.rapid from A.rapid, their inodes differ. Two hard links share an inode,
    // but an editor saves each separately, so the path is included too.
    return `${dev}:${ino}:${real.toLowerCase()}`;
  } catch {
    const folder = dirname(absolute);
    return folder === absolute ? absolute : `${await fileIdentityOf(folder)}/${basename(absolute)}`;
  }
}
