// Reads a comment through the grammar. Ohm is too slow to read every character, so it gets the
// comment's shape, in which `x` stands for the text of each line:
//
//   comment      "/** One\n    line. */"
//   shape        "/** x\n x */"
//   Ohm's result "x x"
//   with lines   "One line."
import { matchComment } from '../grammar/comments.js';
import { withLineFeeds } from '../text/lines.js';
import type { Span } from '../text/span.js';

const PLACEHOLDER = 'x';
// These two limits keep the number of different shapes small, however long a comment is.
const MOST_LINES = 2;
const MOST_BREAKS = 3;

/**
 * Normalizes the text between the markers of a documentation comment. A run of whitespace with one
 * line break becomes a space, and one with more becomes a blank line. Other runs are kept, except
 * at the ends. Whitespace means space, tab, LF and CR.
 */
export function normalizeDocumentation(text: string): string {
  return readBetween('/**', text, '*/') ?? '';
}

/** The documentation in a whole comment, or undefined if the grammar says that it is a code comment. */
export function readComment(comment: string): string | undefined {
  if (comment[1] === '/') return readBetween('//', comment.slice(2), '');
  // A second star stays in the shape, because the grammar looks for one.
  const opener = comment[2] === '*' && comment !== '/**/' ? '/**' : '/*';
  return readBetween(opener, comment.slice(opener.length, -2), '*/');
}

/** Matches a long comment in parts. Each part ends with the line that the next one starts with. */
function readBetween(opener: string, content: string, closer: string): string | undefined {
  const text = withLineFeeds(content);
  let documentation = '';
  let shape = opener;
  let lines: string[] = [];
  let offset = 0;
  for (let line = lineAfter(text, 0); line; line = lineAfter(text, offset)) {
    if (lines.length === MOST_LINES) {
      const part = readShape(shape + closer, lines);
      if (part === undefined) return undefined;
      documentation += part;
      shape = opener + PLACEHOLDER;
      // The shared line is in the documentation already.
      lines = [''];
    }
    shape += shapeOfWhitespace(text.slice(offset, line.start)) + PLACEHOLDER;
    lines.push(text.slice(line.start, line.end));
    offset = line.end;
  }
  const last = readShape(shape + shapeOfWhitespace(text.slice(offset)) + closer, lines);
  return last === undefined ? undefined : documentation + last;
}

const isWhitespace = (character: string | undefined): boolean =>
  character === ' ' || character === '\t' || character === '\n';

/** The text of the next line that has any, without the blanks around it. */
function lineAfter(text: string, offset: number): Span | undefined {
  let start = offset;
  while (start < text.length && isWhitespace(text[start])) start++;
  if (start === text.length) return undefined;
  const lineBreak = text.indexOf('\n', start);
  let end = lineBreak < 0 ? text.length : lineBreak;
  while (isWhitespace(text[end - 1])) end--;
  return { start, end };
}

/** Matches a shape, and puts the lines back in place of their placeholders. */
function readShape(shape: string, lines: readonly string[]): string | undefined {
  const normalized = matchComment(shape);
  if (normalized === null) return undefined;
  let text = '';
  let next = 0;
  for (const character of normalized) text += character === PLACEHOLDER ? lines[next++] : character;
  return text;
}

/** A run of whitespace as its line breaks, with one space for the blanks at either end. */
function shapeOfWhitespace(run: string): string {
  if (run === '' || run === ' ') return run;
  const blanks = run.split('\n');
  const breaks = '\n'.repeat(Math.min(blanks.length - 1, MOST_BREAKS));
  return (blanks[0] ? ' ' : '') + breaks + (breaks && blanks.at(-1) ? ' ' : '');
}
