import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDiagnostic, parseDocument, validate } from '../../src/index.js';
import { decode } from '../../src/text/decode.js';
import { example, VALID_SOURCES } from '../support/models.js';
import { fuzz, mutantsOf } from '../support/mutations.js';

const texts = fc.oneof(mutantsOf(VALID_SOURCES), mutantsOf([example('bikeshare')]));
const bytes = fc
  .tuple(texts, fc.constantFrom('latin1', 'utf16le', 'utf8'), fc.nat(1))
  .map(([text, encoding, lost]) => Buffer.from(text, encoding).subarray(lost));

test('mutated models give sound results', { timeout: 700_000 }, async () => {
  const property = fc.property(fc.oneof({ arbitrary: texts, weight: 9 }, bytes), (source) => {
    const { model, diagnostics } = parseDocument(source, { locations: true });
    const { text } = decode(source);
    for (const diagnostic of diagnostics) {
      const { start, end } = diagnostic.range;
      expect(0 <= start.offset && start.offset <= end.offset && end.offset <= text.length).toBe(
        true,
      );
      expect(diagnostic.fix?.text ?? '').not.toContain('§');
      expect(diagnostic.code).not.toBe('invalid-model');
      expect(formatDiagnostic(diagnostic, source)).not.toMatch(/undefined|[^\P{Cc}\n]/u);
    }
    if (model) expect(validate(model).errors).toEqual([]);
    else expect(diagnostics.map(({ severity }) => severity)).toContain('error');
  });
  await fuzz(property, 2000);
});
