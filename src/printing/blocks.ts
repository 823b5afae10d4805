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

/** What a line of Markdown is. An `item` or a `quote` is the line that has the marker, and the rest is `text`. */
export type LineRole =
  | 'text'
  | 'item'
  | 'quote'
  | 'heading'
  | 'rule'
  | 'row'
  | 'fence'
  | 'fenced code'
  | 'indented code';

export interface MarkdownLine {
  readonly text: string;
  readonly role: LineRole;
}

export function markdownLinesOf(markdown: string): MarkdownLine[] {
  const code = new CodeBlocks();
  let isInTable = false;
  const roleOf = (line: string, previous: string, next: string): LineRole => {
    const wasFenced = code.fence !== undefined;
    const { endsItem } = code.placeOf(line);
    const kind = code.take(line);
    if (kind === 'fenced') return wasFenced && code.fence ? 'fenced code' : 'fence';
    if (kind === 'indented') return 'indented code';
    if (isBlank(line)) return 'text';
    if (HEADING.test(line)) return 'heading';
    if (RULE.test(line) || UNDERLINE.test(line)) return 'rule';
    if (isListItem(line, previous, endsItem)) return 'item';
    if (QUOTE.test(line)) return 'quote';
    return isInTable || TABLE_RULE.test(line) || TABLE_RULE.test(next) ? 'row' : 'text';
  };
  return markdown.split('\n').map((text, index, lines) => {
    const role = roleOf(text, lines[index - 1] ?? '', lines[index + 1] ?? '');
    isInTable = role === 'row';
    return { text, role };
  });
}

/** Whether a line means something else once it is broken or joined with another. */
export const isRigid = ({ role }: MarkdownLine): boolean =>
  role !== 'text' && role !== 'item' && role !== 'quote';

/** The marker of each list item, and each rigid line. */
function outlineOf(markdown: string): string[] {
  return markdownLinesOf(markdown).flatMap((line) => {
    if (isRigid(line)) return line.text;
    return line.role === 'item' ? line.text.trimStart().charAt(0) : [];
  });
}

export function startsWithBlock(text: string): boolean {
  const [firstLine = ''] = text.split(/[\r\n]/, 1);
  return firstLine.startsWith('|') || outlineOf(firstLine).length > 0;
}

/** Whether two texts have the same blocks, although their running text may break in other places. */
export function haveSameBlocks(a: string | undefined, b: string | undefined): boolean {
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
