import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { grammar } from 'ohm-js';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { endOfWord, isSpace } from '../../src/syntax/scan/characters.js';
import { contentOf } from '../../src/syntax/scan/comments.js';
import { Scanner } from '../../src/syntax/scan/scanner.js';
import { commentsIn } from '../../src/syntax/tree/comments.js';
import { VALID_SOURCES } from '../support/models.js';

const GRAMMAR = grammar(readFileSync('grammar/rapid-ml.ohm', 'utf8'));
const BETWEEN_TOKENS = [' /* a */ ', ' /**/ ', ' /* "\n\t// */ ', " /*it's*/ "];
const AT_LINE_END = ['\n', '\n \t ', ' // /** a */', '\n\t\t\t\t\t// "a', '\n /* a\n\tb : c */'];

function gapsOf(source) {
  const scanner = new Scanner(source, Number.POSITIVE_INFINITY);
  const { tokens } = scanner;
  const gaps = [];
  for (let line = scanner.next(); line.tokenCount > 0; line = scanner.next()) {
    for (let token = line.firstToken; token < tokens.count; token++) {
      const offset = tokens.endOf(token);
      if (/^[\r\n]?$/.test(source.charAt(offset))) gaps.push({ offset, fillers: AT_LINE_END });
      else if (source[offset] === ' ') gaps.push({ offset, fillers: BETWEEN_TOKENS });
    }
  }
  return gaps;
}

/** Cases written for `docTags` have warnings without it, whose positions an insertion moves. */
function meaningOf(source) {
  const { model, diagnostics } = parseDocument(source);
  expect(model).toBeDefined();
  return { model, codes: diagnostics.map(({ code }) => code) };
}

test('inserting code comments and blank lines never changes a model', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(...VALID_SOURCES), edits, (source, choices) => {
      const gaps = gapsOf(source);
      const chosen = new Map(choices.map(([gap, filler]) => [gaps[gap % gaps.length], filler]));
      let edited = source;
      for (const [{ offset, fillers }, filler] of [...chosen].sort(
        ([a], [b]) => b.offset - a.offset,
      )) {
        edited = edited.slice(0, offset) + fillers[filler % fillers.length] + edited.slice(offset);
      }
      expect(meaningOf(edited)).toStrictEqual(meaningOf(source));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the scanner and the grammar agree on letters and spaces', () => {
  const disagreements = [];
  for (let code = 1; code < 0x21000; code += code < 0x3100 ? 1 : 97) {
    const character = String.fromCodePoint(code);
    const isPart = endOfWord(character, 0) > 0;
    // The grammar's ranges for combining marks hold other characters too.
    const isExact = isPart || !GRAMMAR.match(character, 'mark').succeeded();
    if (isExact && isPart !== GRAMMAR.match(character, 'idPart').succeeded())
      disagreements.push(code);
    if (isSpace(code) !== GRAMMAR.match(character, 'space').succeeded()) disagreements.push(code);
  }
  expect(disagreements).toEqual([]);
});

test('each comment leads or trails one statement, and knows its content', () => {
  const source = [
    '// 1',
    '/** 2 */ rapidModel /* 3 */ Zoo /* 4',
    '*/ // 5',
    '\t//6',
    '\tnonsense // 7',
    '\tdataModel Animals /**/',
    '/*8*/',
  ].join('\n');
  const { tree } = read(source, { isTreeOnly: true });
  const homes = [tree.children[0], tree.children[0].children[0], tree].map((statement) =>
    [statement.leading, statement.trailing].map((list) =>
      list.map((comment) => contentOf(comment, source).trim()).join(),
    ),
  );
  expect(homes).toEqual([
    ['1,2', '3,4,5'],
    ['6,7', ''],
    ['', '8'],
  ]);
  expect(
    commentsIn(tree)
      .map(({ opener }) => opener)
      .join(' '),
  ).toBe('// /** /* /* // // // /* /*');
});
