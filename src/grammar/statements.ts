// Matches one statement against the grammar.

import type { Node } from 'ohm-js';
import type { PartName, StatementRule } from '../generated/grammar.js';
import { ohm } from './ohm.js';

/** A rule or keyword that matched, its first and last token, and the matches inside it. */
export type Match = readonly [rule: PartName, first: number, last: number, ...inner: Match[]];

/** Why a statement did not match. */
export interface Mismatch {
  /** The token at which matching could go no further, or the token count if it ran out. */
  readonly token: number;
  /** Keywords and signs that could have stood there. */
  readonly words: readonly string[];
  /** Kinds of token that could have, such as "a name". */
  readonly descriptions: readonly string[];
  readonly couldEnd: boolean;
}

/** What Ohm's failed results offer beyond its published types. */
interface Failures {
  getRightmostFailurePosition(): number;
  getRightmostFailures(): { type: string; text: string }[];
}

/** Matches a statement, given as one piece of text for each token, under a `parent` statement. */
export function matchPieces(parent: StatementRule, pieces: readonly string[]): Match | undefined {
  const { grammar, semantics } = ohm();
  const result = grammar.match(pieces.join(''), `In${parent}`);
  if (result.failed()) return undefined;
  let node = semantics(result) as Node;
  while (node.ctorName !== 'Once' && node.ctorName !== 'Many') node = node.child(0);
  return matchesOf(node, tokenNumbers(pieces))[0];
}

export function findMismatch(
  parent: StatementRule,
  pieces: readonly string[],
): Mismatch | undefined {
  const result = ohm().grammar.match(pieces.join(''), `In${parent}`);
  if (result.succeeded()) return undefined;
  const failed = result as unknown as Failures;
  // Ohm lists the last alternative first.
  const failures = failed.getRightmostFailures().toReversed();
  const textsOf = (type: string): string[] =>
    failures.filter((failure) => failure.type === type).map((failure) => failure.text);
  return {
    token: tokenNumbers(pieces)[failed.getRightmostFailurePosition()] ?? pieces.length,
    words: textsOf('string'),
    descriptions: textsOf('description').filter((text) => /^(an?|text) /.test(text)),
    couldEnd: textsOf('description').includes('end of input'),
  };
}

/** For each character of the matched text, the number of its token. */
function tokenNumbers(pieces: readonly string[]): number[] {
  return pieces.flatMap((piece, token) => new Array<number>(piece.length).fill(token));
}

function matchesOf(node: Node, tokenAt: readonly number[]): Match[] {
  const inner = (): Match[] => node.children.flatMap((child) => matchesOf(child, tokenAt));
  if (node.isIteration()) return inner();
  if (node.isTerminal() || node.ctorName === 'Ahead') return [];
  const rule = (node.ctorName === 'kw' ? node.sourceString : node.ctorName) as PartName;
  const first = tokenAt[node.source.startIdx] ?? 0;
  const last = tokenAt[node.source.endIdx - 1] ?? 0;
  return [[rule, first, last, ...(node.isSyntactic() ? inner() : [])]];
}
