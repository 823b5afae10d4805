// Remembers matches across files. What it holds changes how long a parse takes, and nothing else.
import type { StatementRule } from '../../generated/grammar.js';
import { prematched } from '../../generated/prematched.js';
import { piecesOf } from '../outline/shape.js';
import { matchPieces } from './ohm.js';
import { type Match, type Template, templateOf } from './template.js';

// A template's size follows its shape's length, so this bounds the cache. Real models use a few
// thousand characters.
const MOST_CACHED_CHARACTERS = 50_000;

const cache = new Map<string, Template | undefined>();
let cachedCharacters = 0;

export function matchShape(parent: StatementRule, shape: string): Template | undefined {
  const key = `${parent} ${shape}`;
  if (cache.has(key)) return cache.get(key);

  // Ohm matched the usual shapes when the package was built, so most files never load it.
  const stored = prematched[key];
  const match = stored ? (JSON.parse(stored) as Match) : matchPieces(parent, piecesOf(shape));
  const template = match && templateOf(match);
  cachedCharacters += key.length;
  if (cachedCharacters > MOST_CACHED_CHARACTERS) {
    cache.clear();
    cachedCharacters = key.length;
  }
  cache.set(key, template);
  return template;
}
