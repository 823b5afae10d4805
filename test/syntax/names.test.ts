import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { keywords } from '../../src/generated/grammar.js';
import { parse, parseDocument } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { data, problemsOf, VALID_SOURCES } from '../support/models.js';

/** One source for each place that takes a name: the text before it and after it. */
function placesForNames() {
  const places = new Map();
  for (const source of VALID_SOURCES.toSorted((a, b) => a.length - b.length)) {
    const path = [];
    read(source, { isTreeOnly: true }).tree.forEachBelow((statement, level) => {
      path[level] = statement.rule;
      const { parts } = statement.template;
      for (const [rule, phrases] of parts) {
        if (!/^(?:name|id|qname|typeName|scopeName|relation|extensionName|media)$/.test(rule))
          continue;
        for (const [index, { span }] of statement.parts(rule).entries()) {
          const before = statement.tokens.textOf(statement.firstToken + phrases[index].first - 1);
          const key = `${path[level - 1]} ${statement.rule} ${rule} ${phrases[index].first && keywords.includes(before) ? before : Math.min(phrases[index].first, 3)}`;
          if (!places.has(key))
            places.set(key, [source.slice(0, span.start), source.slice(span.end)]);
        }
      }
    });
  }
  return [...places];
}

test('a keyword in place of any name is kept, or is an error, or is an optional word there', () => {
  const lost = new Set();
  const places = placesForNames();
  for (const [place, [before, after]] of places) {
    for (const keyword of keywords) {
      const { model, diagnostics } = parseDocument(before + keyword + after);
      const asName = parseDocument(`${before}^${keyword}${after}`).model;
      const isSame = JSON.stringify(model) === JSON.stringify(asName);
      if (!isSame && diagnostics.length === 0) lost.add(`${place.split(' ')[1]} ${keyword}`);
    }
  }
  expect(places.length).toBeGreaterThan(70);
  // Each of these is a whole statement with the word as its keyword, as `request with` is.
  expect([...lost].sort()).toEqual([
    'Request this',
    'Request with',
    'Response this',
    'Response with',
  ]);
});

const constantsOf = (source) => parse(source).dataModels[0].types[0];

test.each(['\t', '  ', ''])(
  'extensions with nothing under it is a constant (indented by %j)',
  (step) => {
    const indented = (...lines) => data('enum string Tab', ...lines).replaceAll('\t', step);
    const { constants } = constantsOf(
      indented('\tgeneral', '\t/** Added. */', '\textensions', '\tthemes'),
    );
    expect(constants.map(({ name }) => name)).toEqual(['general', 'extensions', 'themes']);
    expect(constants[1].documentation).toBe('Added.');
  },
);

test('an enum may have both', () => {
  expect(
    constantsOf(data('enum string Tab', '\textensions', '\textensions', '\t\tx-a : b')),
  ).toMatchObject({
    constants: [{ name: 'extensions' }],
    extensions: [{ name: 'x-a', value: 'b' }],
  });
});

test.each(['\u060c', '\u061c', '\u1680', '\u0964', '\u0e3f', '\u{1d100}'])(
  '%j is no part of a name',
  (sign) => {
    expect(problemsOf(`rapidModel A${sign}B`)).toEqual(['syntax-error@1']);
  },
);

test('every name that is read can be written', () => {
  for (let code = 0x80; code < 0x3100; code++) {
    const { model, diagnostics } = parseDocument(`rapidModel A${String.fromCodePoint(code)}B`);
    if (diagnostics.length === 0) expect(parse(stringify(model))).toEqual(model);
  }
});
