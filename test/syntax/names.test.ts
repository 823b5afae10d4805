import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { keywords } from '../../src/generated/grammar.js';
import { parse, parseDocument } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { data, problemsOf, VALID_SOURCES } from '../support/models.js';
import { isSoak } from '../support/mutations.js';

const NAME_RULES = /^(?:name|id|qname|typeName|scopeName|relation|extensionName|media)$/;

/** The keyword that leads up to a name, or else its position. All beyond the third are alike. */
function leadOf(statement, { first }) {
  const before = statement.tokens.textOf(statement.firstToken + first - 1);
  return first > 0 && keywords.includes(before) ? before : Math.min(first, 3);
}

/** For each kind of place that takes a name, the shortest source's text before it and after it. */
function placesForNames() {
  const places = new Map();
  for (const source of VALID_SOURCES.toSorted((a, b) => a.length - b.length)) {
    const path = [];
    read(source, { isTreeOnly: true }).tree.forEachBelow((statement, level) => {
      path[level] = statement.rule;
      for (const [part, phrases] of statement.template.parts) {
        if (!NAME_RULES.test(part)) continue;
        for (const [index, { span }] of statement.parts(part).entries()) {
          const { rule } = statement;
          const lead = leadOf(statement, phrases[index]);
          const kind = JSON.stringify({ parent: path[level - 1], rule, part, lead });
          const [before, after] = [source.slice(0, span.start), source.slice(span.end)];
          if (!places.has(kind)) places.set(kind, { rule, before, after });
        }
      }
    });
  }
  return [...places.values()];
}

const KEYWORDS = isSoak ? keywords : ['this', 'with', 'type', 'key', 'extensions', 'URI'];

test('a keyword in place of any name is kept, or is an error, or is an optional word there', () => {
  const lost = new Set();
  const places = placesForNames();
  for (const { rule, before, after } of places) {
    for (const keyword of KEYWORDS) {
      const { model, diagnostics } = parseDocument(before + keyword + after);
      const asName = parseDocument(`${before}^${keyword}${after}`).model;
      const isSame = JSON.stringify(model) === JSON.stringify(asName);
      if (!isSame && diagnostics.length === 0) lost.add(`${rule} ${keyword}`);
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
  for (let code = 0x80; code < 0x3100; code += isSoak ? 1 : 11) {
    const { model, diagnostics } = parseDocument(`rapidModel A${String.fromCodePoint(code)}B`);
    if (diagnostics.length === 0) expect(parse(stringify(model))).toEqual(model);
  }
});
