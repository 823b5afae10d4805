import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { read } from '../../src/syntax/read.js';
import { commentsIn } from '../../src/syntax/tree/comments.js';
import { COMMENTS_OR_WILDCARDS } from '../../test/support/wildcards.js';
import { textmateGrammar } from '../vscode/textmate.mjs';

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(JSON.stringify(textmateGrammar)),
}).loadGrammar('source.rapid');

/** The text of each token that has a scope, with the scope's first word. */
function colours(source) {
  let state = textmate.INITIAL;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes[1])
      .map(
        ({ startIndex, endIndex, scopes }) =>
          `${scopes[1].split('.')[0]} ${line.slice(startIndex, endIndex)}`,
      );
  });
}

test.each([
  ['/**/ structure A', ['comment /**/', 'keyword structure']],
  ['mediaTypes image/*, */*\nmethod', ['keyword mediaTypes', 'keyword method']],
  ['URI /*.json // a', ['keyword URI', 'comment // a']],
  ["'''a'\n// b''' key", ["string '''", "string a'", 'string // b', "string '''", 'keyword key']],
  ['type : ^key', []],
  ['r"\\" key', ['string r"', 'string \\', 'string "', 'keyword key']],
])('%j', (source, expected) => {
  expect(colours(source)).toEqual(expected);
});

test.each(COMMENTS_OR_WILDCARDS)('the comments in %j are those that the parser finds', (source) => {
  const { tree } = read(source, { isTreeOnly: true });
  const parsed = commentsIn(tree).map(({ start, end }) => source.slice(start, end));
  const coloured = colours(source).flatMap((token) => token.match(/(?<=^comment ).*/) ?? []);
  expect(coloured.join('')).toBe(parsed.join('').replaceAll('\n', ''));
});
