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

test('10,000 edits fit a small heap', async () => {
  const editor = await editorWith({}, { nodeFlags: ['--max-old-space-size=64'] });
  // A server that kept each version would need 200 MB.
  const padding = `// ${'x'.repeat(20_000)}\n`;
  for (let edit = 0; edit < 10_000; edit++) {
    const { contents } = await editor.askAt('hover', `${padding}rapidModel |Zoo${edit}`);
    if (edit % 1000 === 0) expect(contents.value).toContain(`Zoo${edit}`);
  }
});

test('requests that make no sense do not end the server', async () => {
  const editor = await editorWith();
  editor.server.stdin.write('Content-Length: 3\r\n\r\n{{{');
  await editor.connection.sendNotification('textDocument/didOpen', {});
  await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {});
  await expect(editor.connection.sendRequest('textDocument/hover', {})).rejects.toThrow();
  expect(
    await editor.ask('hover', 'nowhere:%', { position: { line: -1, character: 9 } }),
  ).toBeNull();
  expect(await editor.askAt('hover', 'rapidModel |Zoo')).not.toBeNull();
});
