// A statement's shape is its text with placeholders for names, numbers and strings, and one space
// for each gap: `title : string!` and `size : int!` are both `x : x!`. The grammar cannot tell a
// placeholder from what it replaces, so statements of one shape can share one match.
import { keywords } from '../../generated/grammar.js';
import { isAsciiLetter } from './characters.js';
import type { StringKind } from './strings.js';

const KEYWORDS = new Set(keywords);

export const STRING_SHAPES: Readonly<Record<StringKind, string>> = {
  string: '""',
  raw: 'r""',
  text: "''''''",
};

export function shapeOfWord(word: string): string {
  if (isAsciiLetter(word.charCodeAt(0))) return KEYWORDS.has(word) ? word : 'x';
  if (/^\d+$/.test(word)) return '1';
  return /^\p{L}/u.test(word) ? 'x' : '1x';
}

/** Splits a shape into one piece for each token. A piece keeps the space before it. */
export function piecesOf(shape: string): string[] {
  return shape.match(/ ?(?:''''''|r?""|\w+|[^ ])/gu) ?? [];
}
