import { expect, onTestFinished, test, vi } from 'vitest';
import { parse, parseDocument } from '../../src/index.js';
import { Context } from '../../src/syntax/construct/context.js';

test("the parser's own output is checked against the schema", () => {
  // No input is known to give invalid JSON, so this breaks a stage.
  const broken = vi.spyOn(Context.prototype, 'documentation').mockReturnValue(' Not trimmed. ');
  onTestFinished(() => broken.mockRestore());
  const source = '/** Not trimmed. */ rapidModel Zoo';
  expect(parseDocument(source).diagnostics).toMatchObject([
    {
      code: 'invalid-model',
      message: expect.stringContaining('/documentation must be normalized'),
    },
  ]);
  expect(() => parse(source)).toThrow('invalid-model');
});
