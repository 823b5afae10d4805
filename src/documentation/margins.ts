import { BLANK, gutterColumnOf } from './gutter.js';

const STAR = new RegExp(`^${BLANK}*\\*(?!\\*)[ \\t]?`);
const BLANKS = new RegExp(`^${BLANK}*`);
const BANNER = /^\*+[ \t]*$/;

/** A line of a comment without any gutter, and the offset of what is left. */
export interface CommentLine {
  readonly text: string;
  readonly offset: number;
}

export function linesOf(content: string): CommentLine[] {
  const column = gutterColumnOf(content);
  const marginOf = (line: string, isFirst: boolean): number => {
    if (isFirst) return BANNER.test(line) ? line.length : 0;
    if (column === undefined) return 0;
    // A line that lacks its star keeps what it is indented by beyond the others.
    const blanks = BLANKS.exec(line)?.[0].length ?? 0;
    const unstarred = blanks === line.length ? blanks : Math.min(blanks, column + '* '.length);
    return STAR.exec(line)?.[0].length ?? unstarred;
  };
  return [...content.matchAll(/([^\r\n]*)(?:\r\n?|\n)?/g)].map(({ 1: line = '', index }) => {
    const margin = marginOf(line, index === 0);
    return { text: line.slice(margin), offset: index + margin };
  });
}

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';
export const withoutIndent = (line: string): string => line.slice(indentOf(line).length);
export const isBlank = (line: string): boolean => indentOf(line) === line;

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
