import { expect, test, vi } from 'vitest';
import { parse, parseDocument } from '../../src/index.js';

// No input is known to give invalid JSON, so this test breaks a stage.
vi.mock('../../src/documentation/normalize.js', () => ({ normalizeDocumentation: (text) => text }));

test("the parser's own output is checked against the schema", () => {
  const source = '/** Not trimmed. */ rapidModel Zoo';
  expect(parseDocument(source).diagnostics).toMatchObject([
    {
      code: 'invalid-model',
      message: expect.stringContaining('/documentation must be normalized'),
    },
  ]);
  expect(() => parse(source)).toThrow('invalid-model');
});
