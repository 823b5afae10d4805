// Reads a text back as a comment, to see which of Markdown's blocks its line breaks make.
import { CodeBlocks } from '../documentation/commonmark.js';
import { isBlank } from '../documentation/margins.js';
import { isListItem } from '../documentation/markdown.js';
import { HEADING, QUOTE, RULE, TABLE_RULE, UNDERLINE } from '../documentation/markers.js';
import { readTagged, type Tagged } from '../documentation/tags.js';

export const withGutter = (lines: readonly string[]): string[] =>
  lines.map((line) => (line ? ` * ${line}` : ' *'));

/** The content of a comment that has these lines behind a gutter. */
export function starredContent(
  lines: readonly string[],
  { indent, lineBreak } = { indent: '', lineBreak: '\n' },
): string {
  return ['', ...withGutter(lines), ' '].join(lineBreak + indent);
}

/** Reads a text as the lines of a comment that has a gutter, so that its own stars and indentation stay. */
export const readBack = (text: string): Tagged => readTagged(starredContent(text.split('\n')));

/** All that a comment says with `docTags`, in a form that can be compared. */
export function meaningOf(content: string): string {
  const { description, markdown, tags } = readTagged(content);
  return JSON.stringify([description, markdown, tags.map(({ value }) => value)]);
}

/** The marker of each list item, and each line that means something else if it is broken or joined. */
function outlineOf(markdown: string): string[] {
  const code = new CodeBlocks();
  let isInTable = false;
  return markdown.split('\n').flatMap((line, index, lines) => {
    const followsRow = isInTable;
    isInTable = false;
    const { endsItem } = code.placeOf(line);
    if (code.take(line) !== 'text') return line;
    if (isBlank(line)) return [];
    if (HEADING.test(line) || RULE.test(line) || UNDERLINE.test(line)) return line;
    if (isListItem(line, lines[index - 1] ?? '', endsItem)) return line.trimStart().charAt(0);
    if (QUOTE.test(line)) return [];
    isInTable = followsRow || TABLE_RULE.test(line) || TABLE_RULE.test(lines[index + 1] ?? '');
    return isInTable ? line : [];
  });
}

export function startsWithBlock(text: string): boolean {
  const [firstLine = ''] = text.split(/[\r\n]/, 1);
  return firstLine.startsWith('|') || outlineOf(firstLine).length > 0;
}

/** Whether two texts have the same blocks, although their running text may break in other places. */
function haveSameBlocks(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined || a === b) return a === b;
  return JSON.stringify(outlineOf(a)) === JSON.stringify(outlineOf(b));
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
