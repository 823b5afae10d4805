import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editorWith } from '../support/editor.js';
import { example, resource, structure } from '../support/models.js';

const FILE = 'rapid-ml.config.json';
const TAGGED = resource('/** Goes.', '@deprecated Soon. */', 'method DELETE');

test('the nearest file wins over the editor, and a change to it is noticed', async () => {
  const editor = await editorWith(
    { [FILE]: '{ "docTags": true }', [`old/${FILE}`]: '{ "lint": false }' },
    { settings: { docTags: false } },
  );
  await editor.type('a.rapid', TAGGED);
  await editor.type('old/a.rapid', TAGGED);
  await editor.expectCodes('a.rapid', ['implied-body']);
  await editor.expectCodes('old/a.rapid', []);
  rmSync(editor.folder.path(FILE));
  await editor.touch(FILE);
  await editor.expectCodes('a.rapid', ['unread-tag', 'implied-body']);
});

test('a broken file gets a diagnostic until it is mended, and is never read as a model', async () => {
  const editor = await editorWith({ [FILE]: '{\n  "doctags": true }' });
  await editor.type(FILE, '{}');
  await editor.type('a.rapid', TAGGED);
  await editor.expectCodes(FILE, ['invalid-settings']);
  expect(editor.published.get(editor.uriOf(FILE))).toMatchObject([
    { range: { start: { line: 1, character: 2 } }, message: expect.stringContaining("'docTags'") },
  ]);
  await editor.expectCodes('a.rapid', ['implied-body']);
  editor.folder.write(FILE, Buffer.from('\ufeff{ "lint": false }\r\n', 'utf16le'));
  await editor.touch(FILE);
  await editor.expectCodes(FILE, []);
  await editor.expectCodes('a.rapid', []);
});

test('denied tags and missing documentation show as in check, and stop no preview', async () => {
  const source = structure('/** @temporary */', 'a : int');
  const editor = await editorWith({
    [FILE]: '{ "requireDocs": true, "denyTags": ["temporary"] }',
    'a.rapid': source,
  });
  const codes = JSON.parse((await editor.folder.run('check --format json a.rapid')).stdout).map(
    ({ code }) => code,
  );
  expect(codes).toContain('denied-tag');
  await editor.type('a.rapid', source);
  await editor.expectCodes('a.rapid', codes);
  const preview = await editor.connection.sendRequest('rapid-ml/preview', {
    textDocument: { uri: editor.uriOf('a.rapid') },
    kind: 'html',
  });
  expect(preview.content).toMatch(/temporary/i);
});

test.each([[{}], [null], [{ lint: 'yes' }]])(
  'the answer %j leaves the initialization options',
  async (answer) => {
    const editor = await editorWith(
      {},
      {
        capabilities: { workspace: { configuration: true } },
        settings: { docTags: true, lint: false },
        starts: false,
      },
    );
    const asked = new Promise((resolve) =>
      editor.connection.onRequest('workspace/configuration', () => {
        setImmediate(resolve);
        return [answer];
      }),
    );
    await editor.start();
    await asked;
    await editor.type('a.rapid', TAGGED);
    await editor.expectCodes('a.rapid', []);
  },
);

test('an ignored warning does not show, but still keeps the formatter away', async () => {
  const source = 'rapidModel M\n\tdataModel A\n\t\t/** About A. */\n\tdataModel B\n';
  const editor = await editorWith({ [FILE]: '{}' });
  await editor.type('a.rapid', source);
  await editor.expectCodes('a.rapid', ['indented-doc-comment']);
  editor.folder.write(FILE, '{ "ignore": ["indented-doc-comment"] }');
  await editor.touch(FILE);
  await editor.expectCodes('a.rapid', []);
  const edits = await editor.connection.sendRequest('textDocument/formatting', {
    textDocument: { uri: editor.uriOf('a.rapid') },
    options: {},
  });
  expect(edits).toEqual([]);
});

test.each(['html', 'openapi', 'typescript'])('the %s preview takes shortNames', async (kind) => {
  const editor = await editorWith({
    [FILE]: '{ "shortNames": true }',
    'a.rapid': example('clinic'),
  });
  const { content } = await editor.connection.sendRequest('rapid-ml/preview', {
    textDocument: { uri: editor.uriOf('a.rapid') },
    kind,
  });
  expect([content.includes('PetPage'), content.includes('_response200')]).toEqual([true, false]);
});

test.each([{}, { docTags: true }, { docTags: false }])(
  "with the settings %j, a preview is its command's output",
  async (settings) => {
    const source = resource('URI /a', '/**', ' * Goes.', ' * @deprecated', ' */', 'method GET');
    // VS Code always sends its own settings, with their defaults.
    const editor = await editorWith(
      { [FILE]: JSON.stringify(settings), 'a.rapid': source },
      { settings: { docTags: true } },
    );
    await editor.type('a.rapid', source);
    const previewOf = (kind) =>
      editor.connection.sendRequest('rapid-ml/preview', {
        textDocument: { uri: editor.uriOf('a.rapid') },
        kind,
      });
    for (const [kind, flags] of [
      ['json', ''],
      ['html', ''],
      ['openapi', '--format yaml'],
    ])
      expect((await previewOf(kind)).content).toBe(
        (await editor.folder.run(`${kind} a.rapid ${flags}`)).stdout,
      );
    await editor.type('a.rapid', resource('URI /a', 'method GET', 'method GET'));
    expect((await previewOf('openapi')).problem).toContain('same path and verb');
  },
);
