// The only module that uses Ohm.

import { type Grammar, makeRecipe, type Node, type Semantics } from 'ohm-js';
import type { PartName, StatementRule } from '../../generated/grammar.js';
import { recipe } from '../../generated/grammar.js';
import type { Mismatch, Phrase, Template } from './template.js';

// Ohm's own generated bundles call this, but its types leave it out.
declare module 'ohm-js' {
  export function makeRecipe(recipe: string): Grammar;
}

/** What Ohm's failed results offer beyond its published types. */
interface Failures {
  getRightmostFailurePosition(): number;
  getRightmostFailures(): { type: string; text: string }[];
}

let loaded: { grammar: Grammar; semantics: Semantics } | undefined;

function ohm(): { grammar: Grammar; semantics: Semantics } {
  if (!loaded) {
    const grammar = makeRecipe(recipe);
    loaded = { grammar, semantics: grammar.createSemantics() };
  }
  return loaded;
}

/** Matches a statement, given as one piece of text for each token, under a `parent` statement. */
export function matchPieces(
  parent: StatementRule,
  pieces: readonly string[],
): Template | undefined {
  const { grammar, semantics } = ohm();
  const result = grammar.match(pieces.join(''), `In${parent}`);
  if (result.failed()) return undefined;
  let node = semantics(result) as Node;
  while (node.ctorName !== 'Once' && node.ctorName !== 'Many') node = node.child(0);
  return templateOf(node, tokenNumbers(pieces));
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

function templateOf(repetition: Node, tokenAt: readonly number[]): Template {
  const keywords: Phrase[] = [];

  const phraseOf = (node: Node): Phrase => {
    const parts = new Map<PartName, Phrase[]>();
    const phrase = {
      rule: (node.ctorName === 'kw' ? node.sourceString : node.ctorName) as PartName,
      first: tokenAt[node.source.startIdx] ?? 0,
      last: tokenAt[node.source.endIdx - 1] ?? 0,
      parts,
    };
    if (node.ctorName === 'kw') keywords.push(phrase);
    if (node.isSyntactic()) collectParts(node, parts);
    return phrase;
  };

  const collectParts = (node: Node, parts: Map<PartName, Phrase[]>): void => {
    for (const child of node.children) {
      if (child.isIteration()) {
        collectParts(child, parts);
      } else if (!child.isTerminal() && child.ctorName !== 'Ahead') {
        const phrase = phraseOf(child);
        addParts(parts, phrase.rule, [phrase]);
        for (const [rule, inner] of phrase.parts) addParts(parts, rule, inner);
      }
    }
  };

  const statement = phraseOf(repetition.child(0));
  return {
    ...statement,
    rule: statement.rule as StatementRule,
    isOnce: repetition.ctorName === 'Once',
    takesDocumentation: statement.parts.has('doc'),
    startsWithKeyword: keywords.some((keyword) => keyword.first === 0),
    hasIntegers: statement.parts.has('int') || statement.parts.has('count'),
  };
}

function addParts(
  parts: Map<PartName, Phrase[]>,
  rule: PartName,
  phrases: readonly Phrase[],
): void {
  const list = parts.get(rule) ?? [];
  for (const phrase of phrases) list.push(phrase);
  parts.set(rule, list);
}
