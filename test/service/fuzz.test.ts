import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editorWith } from '../support/editor.js';
import { example, VALID_SOURCES } from '../support/models.js';
import { fuzz, mutantsOf } from '../support/mutations.js';

const METHODS = [
  'hover',
  'completion',
  'definition',
  'references',
  'prepareRename',
  'rename',
  'codeAction',
  'documentSymbol',
  'foldingRange',
  'formatting',
  'semanticTokens/full',
];
const REFUSED = -32803;

test('every request is answered, anywhere in any text', { timeout: 700_000 }, async () => {
  const editor = await editorWith(
    { 'common.rapid': example('common') },
    { settings: { docTags: true } },
  );
  const sources = fc.oneof(mutantsOf(VALID_SOURCES), mutantsOf([example('bikeshare')]));
  const property = fc.asyncProperty(
    sources,
    fc.noBias(fc.nat()),
    fc.noBias(fc.nat(40)),
    async (text, line, character) => {
      await editor.type('main.rapid', text);
      const position = { line: line % (text.split('\n').length + 1), character };
      const params = {
        position,
        range: { start: position, end: position },
        newName: 'Other',
        context: {},
      };
      for (const method of METHODS) {
        await editor
          .ask(method, 'main.rapid', params)
          .catch((error) => expect(error.code, error.message).toBe(REFUSED));
      }
    },
  );
  await fuzz(property, 200);
});
