import type { Example } from './types.js';

/** An example's text without the indentation that it has in the model, and without blank lines at its ends. */
export function outdented(body: string): string {
  const [first = '', ...rest] = body.trimEnd().split('\n');
  const written = rest.filter((line) => line.trim());
  const indentOf = (line = ''): number => line.length - line.trimStart().length;
  let margin = written.reduce((least, line) => Math.min(least, indentOf(line)), body.length);
  // The first line follows the quotes, so it has no margin. In YAML, the others may all belong under it.
  const [second = ''] = written;
  if (
    first.trimEnd().endsWith(':') &&
    indentOf(second) === margin &&
    second.slice(0, margin).endsWith('  ')
  )
    margin -= 2;
  return [first.trim(), ...rest.map((line) => line.slice(margin))].join('\n').replace(/^\n+/, '');
}

/** The texts of the examples that are written in the model itself. */
export function textsOf(examples: readonly Example[]): string[] {
  return examples.flatMap((example) => ('body' in example ? outdented(example.body) : []));
}
