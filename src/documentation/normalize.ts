import { endOfLine, hasLineBreak } from '../text/lines.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;

function isWhitespace(code: number): boolean {
  return code === SPACE || code === TAB || code === LF || code === CR;
}

/**
 * Normalizes the text between the markers of a documentation comment. A run of whitespace with one
 * line break becomes a space, and one with more becomes a blank line. Other runs are kept, except
 * at the ends. Whitespace means space, tab, LF and CR.
 */
export function normalizeDocumentation(text: string): string {
  // Loops, because a pattern such as /[ \t]*\n/ takes quadratic time on a long run of spaces.
  let start = 0;
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  const trimmed = text.slice(start, endOfContent(text, start, text.length));
  return hasLineBreak(trimmed) ? joinLines(trimmed) : trimmed;
}

function endOfContent(text: string, start: number, end: number): number {
  let offset = end;
  while (offset > start && isWhitespace(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

function joinLines(text: string): string {
  let joined = '';
  let offset = 0;
  while (offset < text.length) {
    const lineEnd = endOfLine(text, offset);
    joined += text.slice(offset, endOfContent(text, offset, lineEnd));

    let breaks = 0;
    for (offset = lineEnd; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (!isWhitespace(code)) break;
      if (code === CR || (code === LF && text.charCodeAt(offset - 1) !== CR)) breaks++;
    }
    if (breaks > 0) joined += breaks === 1 ? ' ' : '\n\n';
  }
  return joined;
}
