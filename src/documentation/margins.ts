import { endOfLine } from '../text/lines.js';
import { BLANK, gutterColumnOf } from './gutter.js';

// The blanks that start a line, and then any star of a gutter with its space.
const MARGIN = new RegExp(`${BLANK}*(?:\\*(?!\\*)[ \\t]?)?`, 'y');
const BANNER = /^\*+[ \t]*$/;

/** A line of a comment without any gutter, and the offset of what is left. */
export interface CommentLine {
  readonly text: string;
  readonly offset: number;
}

/** `column` is that of the gutter. A caller that has it already can save the search. */
export function linesOf(content: string, column = gutterColumnOf(content)): CommentLine[] {
  const marginOf = (line: string, isFirst: boolean): number => {
    if (isFirst) return BANNER.test(line) ? line.length : 0;
    if (column === undefined) return 0;
    MARGIN.lastIndex = 0;
    MARGIN.test(line);
    const length = MARGIN.lastIndex;
    const isStarred = line[length - 1] === '*' || line[length - 2] === '*';
    // A line that lacks its star keeps what it is indented by beyond the others.
    return isStarred || length === line.length ? length : Math.min(length, column + '* '.length);
  };
  const lines: CommentLine[] = [];
  for (let start = 0; ; ) {
    const end = endOfLine(content, start);
    const margin = marginOf(content.slice(start, end), start === 0);
    lines.push({ text: content.slice(start + margin, end), offset: start + margin });
    if (start === content.length) return lines;
    start = Math.min(end + (content.startsWith('\r\n', end) ? 2 : 1), content.length);
  }
}

function indentWidthOf(line: string): number {
  let width = 0;
  while (width < line.length && (line[width] === ' ' || line[width] === '\t')) width++;
  return width;
}

export const indentOf = (line: string): string => line.slice(0, indentWidthOf(line));
export const withoutIndent = (line: string): string => line.slice(indentWidthOf(line));
export const isBlank = (line: string): boolean => indentWidthOf(line) === line.length;

/** The indentation that all these lines have, blank ones aside. */
export function commonMarginOf(lines: readonly string[]): string {
  let margin: string | undefined;
  for (const line of lines) {
    if (isBlank(line)) continue;
    margin ??= indentOf(line);
    let shared = 0;
    while (shared < margin.length && margin[shared] === line[shared]) shared++;
    margin = margin.slice(0, shared);
  }
  return margin ?? '';
}
