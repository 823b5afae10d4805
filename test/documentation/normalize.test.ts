import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalizeDocumentation, parse, validate } from '../../src/index.js';
import { readComment } from '../../src/syntax/scan/comments.js';

// Written from the specification, and sharing nothing with the grammar.
function bySpecification(text) {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t\n]+|[ \t\n]+$/g, '')
    .replace(/[ \t]*\n[ \t\n]*/g, (run) => (/\n.*\n/.test(run) ? '\n\n' : ' '));
}

function* everyString(alphabet, longest, prefix = '') {
  yield prefix;
  if (prefix.length === longest) return;
  for (const character of alphabet) yield* everyString(alphabet, longest, prefix + character);
}

const SHORT = [...everyString(' \t\r\na', 7)];

test('agrees with the specification on every short string', () => {
  expect(SHORT).toHaveLength(97_656);
  expect(SHORT.filter((text) => normalizeDocumentation(text) !== bySpecification(text))).toEqual(
    [],
  );
});

test('parsing agrees with it on every short comment', () => {
  const documentationOf = (text) => parse(`/**${text}*/rapidModel Zoo`).documentation ?? '';
  const texts = [...everyString(' \t\r\nx', 6)];
  expect(texts.filter((text) => documentationOf(text) !== bySpecification(text))).toEqual([]);
});

test('agrees with it on long comments, which are matched in parts', () => {
  const unit = fc.constantFrom(
    ' ',
    '\t',
    '\n',
    '\n',
    '\r\n',
    'x',
    'word',
    '*/',
    '/*',
    '$&',
    '\u00a0',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 80, size: 'max' }), (text) => {
      expect(normalizeDocumentation(text)).toBe(bySpecification(text));
      expect(readComment(`/** ${text}*/`).documentation).toBe(bySpecification(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the schema accepts just the texts that normalization leaves as they are', () => {
  const model = parse('rapidModel Zoo');
  const disagreements = SHORT.filter((text) => {
    const isNormal = text !== '' && bySpecification(text) === text;
    return validate({ ...model, documentation: text }).valid !== isNormal;
  });
  expect(disagreements).toEqual([]);
});

test('is idempotent', () => {
  const unit = fc.oneof(
    fc.constantFrom(' ', '\t', '\r', '\n', '\u00a0', '*'),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const once = normalizeDocumentation(text);
      expect(normalizeDocumentation(once)).toBe(once);
    }),
    { seed: 1, numRuns: 500 },
  );
});
