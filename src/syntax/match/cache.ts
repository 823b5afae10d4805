import type { StatementRule } from '../../generated/grammar.js';
import { blocks } from '../../generated/grammar.js';
import type { Line } from '../outline/line.js';
import { piecesOf } from '../outline/shape.js';
import type { Tokens } from '../outline/tokens.js';
import { matchPieces } from './ohm.js';
import type { Template } from './template.js';

/** Matches a line against what may stand under a `parent` statement. */
export type Matcher = (parent: StatementRule, line: Line, tokens: Tokens) => Template | undefined;

// A template's size follows its shape's length, so this bounds the cache. Real models use a few
// thousand characters.
const MOST_CACHED_CHARACTERS = 50_000;

const cache = new Map<string, Map<string, Template | null>>();
let cachedCharacters = 0;

export const matchShared: Matcher = (parent, line) => matchShape(parent, line.shape);

export function matchShape(parent: StatementRule, shape: string): Template | undefined {
  const known = cache.get(parent)?.get(shape);
  if (known !== undefined) return known ?? undefined;
  if (!blocks.has(parent)) return undefined;

  const pieces = piecesOf(shape);
  const template = matchPieces(parent, pieces);
  // The shape is joined anew, since a slice of the source would keep all of that in memory.
  remember(parent, pieces.join(''), template ?? null);
  return template;
}

function remember(parent: StatementRule, shape: string, template: Template | null): void {
  cachedCharacters += shape.length;
  if (cachedCharacters > MOST_CACHED_CHARACTERS) {
    cache.clear();
    cachedCharacters = shape.length;
  }
  cache.set(parent, (cache.get(parent) ?? new Map()).set(shape, template));
}

export function fitsSomewhere(shape: string): boolean {
  return [...blocks.keys()].some((parent) => matchShape(parent, shape));
}

/** The statements under which a shape may stand. */
export function parentsOf(shape: string): StatementRule[] {
  return [...blocks.keys()].filter((parent) => matchShape(parent, shape));
}
