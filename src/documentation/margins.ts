import { BLANK, hasGutter } from './slips.js';

const GUTTER = new RegExp(`^${BLANK}*\\*?[ \\t]?`);

/** A line of a comment without any gutter, and the offset of what is left. */
export interface CommentLine {
  readonly text: string;
  readonly offset: number;
}

export function linesOf(content: string): CommentLine[] {
  const isGuttered = hasGutter(content);
  return [...content.matchAll(/([^\r\n]*)(?:\r\n?|\n)?/g)].map(({ 1: line = '', index }) => {
    const margin = isGuttered && index > 0 ? (GUTTER.exec(line)?.[0].length ?? 0) : 0;
    return { text: line.slice(margin), offset: index + margin };
  });
}

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';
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
