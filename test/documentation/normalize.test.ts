import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalizeDocumentation, parse, validate } from '../../src/index.js';

function obviously(text) {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t\n]+|[ \t\n]+$/g, '')
    .replace(/[ \t\n]+/g, (run) => {
      const breaks = run.split('\n').length - 1;
      return [run, ' '][breaks] ?? '\n\n';
    });
}

function* everyString(alphabet, longest, prefix = '') {
  yield prefix;
  if (prefix.length === longest) return;
  for (const character of alphabet) yield* everyString(alphabet, longest, prefix + character);
}

const SHORT = [...everyString(' \t\r\na', 7)];

test('agrees with the obvious version on every short string', () => {
  expect(SHORT).toHaveLength(97_656);
  expect(SHORT.filter((text) => normalizeDocumentation(text) !== obviously(text))).toEqual([]);
});

test('the schema accepts just the texts that normalization leaves as they are', () => {
  const model = parse('rapidModel Zoo');
  const disagreements = SHORT.filter((text) => {
    const isNormal = text !== '' && obviously(text) === text;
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
