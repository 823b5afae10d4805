// Reads a text back as a comment, to see which of Markdown's blocks its line breaks make.
import { CodeBlocks } from '../documentation/commonmark.js';
import { isBlockLine } from '../documentation/markdown.js';
import { HEADING } from '../documentation/markers.js';
import { readTagged, type Tagged } from '../documentation/tags.js';

export const withGutter = (lines: readonly string[]): string[] =>
  lines.map((line) => (line ? ` * ${line}` : ' *'));

/** The content of a comment that has these lines behind a gutter. */
export const starredContent = (lines: readonly string[]): string =>
  ['', ...withGutter(lines), ' '].join('\n');

/** Reads a text as the lines of a comment that has a gutter, so that its own stars and indentation stay. */
export const readBack = (text: string): Tagged => readTagged(starredContent(text.split('\n')));

/** The marker of each list item, and each whole line of code, heading and table row. */
export function outlineOf(markdown: string | undefined): string[] | undefined {
  const blocks = new CodeBlocks();
  return markdown?.split('\n').flatMap((line, index, lines) => {
    if (blocks.take(line) !== 'text' || HEADING.test(line) || /^[ \t]*\|/.test(line)) return line;
    return isBlockLine(line, lines[index - 1] ?? '') ? line.trimStart().charAt(0) : [];
  });
}

export function startsWithBlock(text: string): boolean {
  return outlineOf(text.split(/[\r\n]/, 1)[0])?.length === 1;
}

/** Whether two texts have the same blocks, although their running text may break in other places. */
export function haveSameBlocks(a: string | undefined, b: string | undefined): boolean {
  return a === b || JSON.stringify(outlineOf(a)) === JSON.stringify(outlineOf(b));
}

/** Whether two layouts of the same words say the same. */
export function readAlike(a: Tagged, b: Tagged): boolean {
  return (
    a.description === b.description &&
    haveSameBlocks(a.markdown, b.markdown) &&
    a.tags.length === b.tags.length &&
    a.tags.every(({ value }, index) => {
      const other = b.tags[index]?.value;
      return value.text === other?.text && haveSameBlocks(value.markdown, other.markdown);
    })
  );
}
