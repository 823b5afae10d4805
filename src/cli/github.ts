import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { memoized } from '../semantics/memo.js';
import { printable } from '../text/printable.js';

// `printable` leaves no line break, and this keeps a model's text from forging one or a second command.
const escapeData = (text: string): string =>
  printable(text).replaceAll('%', '%25').replaceAll('##[', '## [');
const escapeProperty = (text: string): string =>
  escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** The nearest folder at or above this one that has a `.git`, which is a file in a worktree. */
function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** GitHub finds a file only by its path from the root of the repository. */
const inRepository = memoized((file: string): string => {
  if (!existsSync(file)) return file;
  const root = repositoryOf(dirname(resolve(file))) ?? process.env.GITHUB_WORKSPACE;
  if (!root || !existsSync(root)) return file;
  // The working folder has its links resolved, and the variable may not.
  const paths = [root, realpathSync(root)].map((each) => relative(each, resolve(file)));
  const inside = paths.find((path) => !isAbsolute(path) && path.split(sep)[0] !== '..');
  return inside?.replaceAll(sep, '/') ?? file;
});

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
