import type { Grammar, Semantics } from 'ohm-js';
import { loadGrammar } from '../generated/ohm.cjs';

let loaded: { grammar: Grammar; semantics: Semantics } | undefined;

/** Starts Ohm on the first call. Most files have only shapes that were matched at build time. */
export function ohm(): { grammar: Grammar; semantics: Semantics } {
  if (!loaded) {
    const grammar = loadGrammar();
    loaded = { grammar, semantics: grammar.createSemantics() };
  }
  return loaded;
}
