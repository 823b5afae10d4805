// A statement's shape is its text with placeholders for names, numbers and strings, and one space
// for each run of spaces or comments: `title : string!` and `size : int!` are both `x : x!`. The grammar cannot tell a
// placeholder from what it replaces, so statements of one shape can share one match.
import {
  type Keyword,
  keywords,
  keywordsUnder,
  type StatementRule,
} from '../../generated/grammar.js';
import { isAsciiLetter } from './characters.js';
import type { StringKind } from './strings.js';

// Most names share their initial and length with no keyword, and so need no comparing.
const KEYWORDS_BY_SLOT = new Array<string[] | undefined>(128 * 32).fill(undefined);
const slotOf = (initial: number, length: number): number => initial * 32 + Math.min(length, 31);
for (const keyword of keywords) {
  const slot = slotOf(keyword.charCodeAt(0), keyword.length);
  KEYWORDS_BY_SLOT[slot] = [...(KEYWORDS_BY_SLOT[slot] ?? []), keyword];
}

export const NAME_SHAPE = 'x';

export const STRING_SHAPES: Readonly<Record<StringKind, string>> = {
  string: '""',
  raw: 'r""',
  text: "''''''",
};

export function shapeOfWord(text: string, start: number, end: number): string {
  const initial = text.charCodeAt(start);
  if (isAsciiLetter(initial)) {
    // Comparing in place spares making a string of every name.
    const candidates = KEYWORDS_BY_SLOT[slotOf(initial, end - start)];
    if (!candidates) return NAME_SHAPE;
    for (const keyword of candidates) {
      if (text.startsWith(keyword, start)) return keyword;
    }
    return NAME_SHAPE;
  }
  const word = text.slice(start, end);
  if (/^\d+$/.test(word)) return '1';
  return /^\p{L}/u.test(word) ? NAME_SHAPE : '1x';
}

/** No statement has a sign beyond ASCII, but the grammar's ranges for marks would take some. */
export function shapeOfSign(sign: string): string {
  return sign.charCodeAt(0) < 128 ? sign : '§';
}

/** Splits a shape into one piece for each token. A piece keeps the space before it. */
export function piecesOf(shape: string): string[] {
  return shape.match(/ ?(?:''''''|r?""|\w+|[^ ])/gu) ?? [];
}

/**
 * The pieces of a shape, without differences that cannot matter under `parent`: words that are
 * keywords only elsewhere, and, outside a path, spaces before a sign or after a colon.
 */
export function plainShapeOf(shape: string, parent: StatementRule): string[] {
  const meaningful = keywordsUnder.get(parent) ?? [];
  const plain = shape.replace(/\b[a-z]\w+/gi, (word) =>
    meaningful.includes(word as Keyword) ? word : NAME_SHAPE,
  );
  if (plain.startsWith('URI')) return piecesOf(plain);
  return piecesOf(plain.replace(/ (?=[,?!*+[])/g, '').replace(/ ?: ?/g, ' : '));
}

interface Prefix {
  readonly text: string;
  /** By the next piece, where that touches this prefix and where a space comes between. */
  readonly touching: Map<string, Prefix>;
  readonly spaced: Map<string, Prefix>;
}

const MOST_PREFIXES = 4096;

// Files share their usual shapes, so what one has built serves the next.
const EMPTY: Prefix = { text: '', touching: new Map(), spaced: new Map() };
let remembered = 0;

/** Joins pieces into shapes, and gives back the same string for a shape that it has built before. */
export class ShapeBuilder {
  private current = EMPTY;

  restart(): void {
    if (remembered > MOST_PREFIXES) {
      EMPTY.touching.clear();
      remembered = 0;
    }
    this.current = EMPTY;
  }

  append(piece: string, isSpaced: boolean): string {
    const longer = isSpaced ? this.current.spaced : this.current.touching;
    let next = longer.get(piece);
    if (!next) {
      const text = this.current.text + (isSpaced ? ' ' : '') + piece;
      next = { text, touching: new Map(), spaced: new Map() };
      if (remembered++ < MOST_PREFIXES) longer.set(piece, next);
    }
    this.current = next;
    return next.text;
  }
}
