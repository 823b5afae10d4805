import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { memoized } from '../semantics/memo.js';
import { printable } from '../text/printable.js';

// `printable` leaves no line break, and this keeps a model's text from forging one or a second command.
const escapeData = (text: string): string =>
  printable(text).replaceAll('%', '%25').replaceAll('##[', '## [');
const escapeProperty = (text: string): string =>
  escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** The folders above a path, nearest first. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

// In a worktree or a submodule, `.git` is a file.
const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** A submodule's files are named from the repository that it is in, and that is in the workspace. */
function rootOf(file: string): string | undefined {
  const folders = foldersAbove(file);
  const workspace = process.env.GITHUB_WORKSPACE;
  // The file's path or the variable may go through a link.
  const real = workspace && existsSync(workspace) ? realpathSync(workspace) : undefined;
  const top = folders.findIndex((folder) => realpathSync(folder) === real);
  if (top < 0) return folders.find(isRepository);
  return folders.slice(0, top + 1).findLast(isRepository) ?? folders[top];
}

const knownRootOf = memoized((path: string) => (existsSync(path) ? rootOf(path) : undefined));

/** GitHub finds a file only by its path from the root of the repository. */
function inRepository(file: string): string {
  const root = knownRootOf(resolve(file));
  return root ? relative(root, resolve(file)).replaceAll(sep, '/') : file;
}

/** A workflow command that GitHub Actions shows beside the line at fault. */
export function toAnnotation({
  severity,
  code,
  message,
  hint,
  file = '',
  range,
}: Diagnostic): string {
  const { start, end } = range;
  const columns = start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : '';
  const place = `file=${escapeProperty(inRepository(file))},line=${start.line},endLine=${end.line}${columns}`;
  return `::${severity} ${place},title=${code}::${escapeData(hint ? `${message} ${hint}` : message)}\n`;
}
