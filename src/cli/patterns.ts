// Expands a pattern that the shell left alone, as those of Windows do.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The files that match, in name order. */
export async function filesMatching(pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const { folder, rest } = splitAtLastFolder(pattern.replaceAll(sep, '/'));
  const files = await glob(withAnyCaseExtension(rest.replace(/[()]/g, '\\$&')), {
    cwd: folder || '.',
    caseSensitiveMatch: process.platform === 'linux',
    expandDirectories: false,
    followSymbolicLinks: !rest.includes('**'),
    ignore: rest.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  return files.sort().map((file) => join(folder, file));
}

/** The leading folders that exist are no pattern, whatever signs their names have. */
function splitAtLastFolder(pattern: string): { folder: string; rest: string } {
  const ends = [...pattern.matchAll(/\//g)].map(({ index }) => index + 1);
  const end = ends.findLast((each) => existsSync(pattern.slice(0, each))) ?? 0;
  return { folder: pattern.slice(0, end), rest: pattern.slice(end) };
}

/** A search of a folder finds M.RAPID, so *.rapid does too. */
function withAnyCaseExtension(pattern: string): string {
  return pattern.replace(/\.[\w{},]+$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}
