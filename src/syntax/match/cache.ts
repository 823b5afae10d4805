// Remembers matches across files. What it holds changes how long a parse takes, and nothing else.
import type { StatementRule } from '../../generated/grammar.js';
import { prematched } from '../../generated/prematched.js';
import { type Match, matchPieces } from '../../grammar/statements.js';
import { piecesOf, plainShapeOf } from '../scan/shape.js';
import { type Template, templateOf } from './template.js';

/** A shape under a parent, in its plain form. It is matched when its template is first needed. */
export class Entry {
  readonly key: string;
  private result: Template | null | undefined;

  constructor(
    private readonly parent: StatementRule,
    readonly pieces: readonly string[],
  ) {
    this.key = `${parent} ${pieces.join('')}`;
  }

  get template(): Template | null {
    if (this.result !== undefined) return this.result;
    // Ohm matched the usual shapes when the package was built, so most files never load it.
    const stored = prematched[this.key];
    const match = stored ? (JSON.parse(stored) as Match) : matchPieces(this.parent, this.pieces);
    this.result = match ? templateOf(match) : null;
    return this.result;
  }
}

// A template's size follows its shape's length, so this bounds the cache. Real models use a few
// thousand characters.
const MOST_CACHED_CHARACTERS = 50_000;

const cache = new Map<StatementRule, Map<string, Entry>>();
let cachedCharacters = 0;

export function entryOf(parent: StatementRule, shape: string): Entry {
  const known = cache.get(parent)?.get(shape);
  if (known) return known;

  cachedCharacters += shape.length;
  if (cachedCharacters > MOST_CACHED_CHARACTERS) {
    cache.clear();
    cachedCharacters = shape.length;
  }
  const entry = new Entry(parent, plainShapeOf(shape, parent));
  // The shape is joined anew, since a slice of the source would keep all of that in memory.
  cache.set(parent, (cache.get(parent) ?? new Map()).set(piecesOf(shape).join(''), entry));
  return entry;
}
