// The character classes here mirror the grammar's `space` and `idPart`. A test compares them.

import { NAME_PART, NO_BREAK_SPACES } from '../../text/characters.js';

export const TAB = 9;
export const LF = 10;
export const CR = 13;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
export const STAR = 42;
export const SLASH = 47;
export const BACKSLASH = 92;
export const CARET = 94;
export const LETTER_R = 114;

const WIDE_WORD_PART = new RegExp(`[${NAME_PART}]`, 'uy');

export function isSpace(code: number): boolean {
  return code < 128
    ? code === 32 || code === TAB
    : NO_BREAK_SPACES.includes(String.fromCharCode(code));
}

export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function endOfSpaces(text: string, start: number): number {
  let offset = start;
  while (offset < text.length && isSpace(text.charCodeAt(offset))) offset++;
  return offset;
}

/** The end of the letters, digits and underscores at `start`, which is `start` if there are none. */
export function endOfWord(text: string, start: number): number {
  let offset = start;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (isAsciiLetter(code) || (code >= 48 && code <= 57)) {
      offset++;
      continue;
    }
    if (code < 128) break;
    WIDE_WORD_PART.lastIndex = offset;
    if (!WIDE_WORD_PART.test(text)) break;
    offset = WIDE_WORD_PART.lastIndex;
  }
  return offset;
}
