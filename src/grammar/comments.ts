// What a comment means. Read this beside the section "Comments" of grammar/rapid-ml.ohm.

import type { ActionDict, Semantics } from 'ohm-js';
import { prematched } from '../generated/prematched.js';
import { ohm } from './ohm.js';

/** The normalized text of a documentation comment, or null for a code comment. */
type Normalized = string | null;

const NORMALIZE: ActionDict<Normalized> = {
  codeComment: (_comment) => null,

  // The whitespace next to the markers belongs to them, so it is dropped with them.
  documentation: (_opener, pieces, _closer) =>
    pieces.children.map((piece) => piece.normalize()).join(''),

  // The specification's two rules.
  oneBreak: (_break) => ' ',
  twoBreaks: (_first, _others) => '\n\n',

  // Everything else stays as it is.
  noBreak: (blanks) => blanks.sourceString,
  docText: (character) => character.sourceString,
};

let semantics: Semantics | undefined;

function matchWithOhm(shape: string): Normalized {
  const { grammar } = ohm();
  const match = grammar.match(shape, 'comment');
  if (match.failed()) throw new Error(`The grammar does not match ${JSON.stringify(shape)}.`);
  semantics ??= grammar.createSemantics().addOperation('normalize', NORMALIZE);
  return semantics(match).normalize();
}

/** The result for each shape so far. Only some thousands of shapes exist, so none is ever evicted. */
export const matchedComments = new Map<string, Normalized>();

/** Matches a comment's shape, which has its markers and a placeholder for the text of each line. */
export function matchComment(shape: string): Normalized {
  let normalized = matchedComments.get(shape);
  if (normalized === undefined) {
    const stored = prematched[shape];
    normalized = stored ? (JSON.parse(stored) as Normalized) : matchWithOhm(shape);
    matchedComments.set(shape, normalized);
  }
  return normalized;
}
