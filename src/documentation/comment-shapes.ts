// Ohm is too slow to read every character of every comment. So it gets the comment's shape, in which
// `x` stands for the text of each line:
//
//   comment        "/** One\n    line. */"
//   shape          "/** x\n x */"
//   Ohm's result   "x x"
//   documentation  "One line."
//
// The grammar says which characters are whitespace. In a shape, a space stands for any blanks, and
// a line feed for any line break.
import { OTHER_BREAKS, WHITESPACE } from '../generated/whitespace.js';
import type { Span } from '../text/span.js';

const PLACEHOLDER = 'x';
// A longer run of line breaks has the same shape, which keeps the number of shapes finite.
const MOST_BREAKS = 3;

export interface CommentMatcher {
  /** What the grammar makes of a shape: its normalized form, or null for a code comment. */
  readonly match: (shape: string) => string | null;
  /** How many runs of whitespace one shape may have. A longer comment is matched in parts. */
  readonly mostRuns: number;
}

/** The documentation between two markers, or undefined if they make a code comment. */
export function readByShape(
  opener: string,
  content: string,
  closer: string,
  { match, mostRuns }: CommentMatcher,
): string | undefined {
  const text = withLineFeeds(content);
  let documentation = '';
  let shape = opener;
  let lines: string[] = [];
  for (let offset = 0, runs = 1; ; runs++) {
    const line = lineAfter(text, offset);
    shape += shapeOfWhitespace(text.slice(offset, line?.start));
    if (line) {
      shape += PLACEHOLDER;
      lines.push(text.slice(line.start, line.end));
      offset = line.end;
      if (runs % mostRuns !== 0) continue;
    }
    const normalized = match(shape + closer);
    if (normalized === null) return undefined;
    documentation += withLines(normalized, lines);
    if (!line) return documentation;
    // The next part starts at the end of this one's last line.
    shape = opener + PLACEHOLDER;
    lines = [''];
  }
}

function withLineFeeds(content: string): string {
  let text = content;
  for (const lineBreak of OTHER_BREAKS)
    if (text.includes(lineBreak)) text = text.replaceAll(lineBreak, '\n');
  return text;
}

function withLines(normalized: string, lines: readonly string[]): string {
  let text = '';
  let next = 0;
  for (const character of normalized) text += character === PLACEHOLDER ? lines[next++] : character;
  return text;
}

/** The text of the next line that has any, without the blanks around it. */
function lineAfter(text: string, offset: number): Span | undefined {
  let start = offset;
  while (start < text.length && WHITESPACE.includes(text.charAt(start))) start++;
  if (start === text.length) return undefined;
  const lineBreak = text.indexOf('\n', start);
  let end = lineBreak < 0 ? text.length : lineBreak;
  while (WHITESPACE.includes(text.charAt(end - 1))) end--;
  return { start, end };
}

/** A run of whitespace as its line breaks, with one space for the blanks at either end. */
function shapeOfWhitespace(run: string): string {
  if (run === '' || run === ' ' || run === '\n' || run === '\n\n') return run;
  const blanks = run.split('\n');
  const breaks = '\n'.repeat(Math.min(blanks.length - 1, MOST_BREAKS));
  return (blanks[0] ? ' ' : '') + breaks + (breaks && blanks.at(-1) ? ' ' : '');
}
