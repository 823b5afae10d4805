import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { format } from '../../src/format.js';
import { edited, editorOverStdio } from '../support/editor.js';
import { data, structure } from '../support/models.js';

const START = { line: 0, character: 0 };
const codeOf = (request) =>
  request.then(
    () => 'answered',
    ({ code }) => code,
  );

test('requests are refused before initialize and after shutdown', async () => {
  const editor = await editorOverStdio({}, { starts: false });
  const ask = () =>
    Promise.all([
      codeOf(editor.ask('hover', 'a.rapid', { position: START })),
      codeOf(editor.connection.sendRequest('workspace/symbol', { query: '' })),
    ]);
  expect(await ask()).toEqual([-32002, -32002]);
  await editor.start();
  expect(await ask()).toEqual(['answered', 'answered']);
  expect(await codeOf(editor.start())).toBe(-32600);
  await editor.connection.sendRequest('shutdown');
  expect(await ask()).toEqual([-32600, -32600]);
  const exit = new Promise((resolve) => editor.server.on('exit', resolve));
  await editor.connection.sendNotification('exit');
  expect(await exit).toBe(0);
});

test('a client that declares nothing gets plain text, old kinds and no code actions', async () => {
  const editor = await editorOverStdio({}, { capabilities: {}, settings: { docTags: true } });
  const source = structure('/** A {@link Pen}.', '@since 2 */', '|a : string', '\tregex "b+"');
  const { contents } = await editor.askAt('hover', source);
  expect(contents.kind).toBe('plaintext');
  expect(contents.value).toMatch(/^a : string\n\nA Pen\.\n\nType string.*matches b\+.*Since: 2$/s);

  const symbols = await editor.askAt('documentSymbol', data('structure A', 'enum int B', '\tC'));
  const found = await editor.connection.sendRequest('workspace/symbol', { query: '' });
  for (const list of [symbols, found])
    expect(list.map(({ kind }) => kind)).toEqual([4, 2, 5, 10, 14]);

  const range = { start: START, end: { line: 9, character: 0 } };
  expect(await editor.askAt('codeAction', structure('a : strng'), { range })).toEqual([]);
});

test('a client gets the symbol kinds that it lists', async () => {
  const capabilities = { textDocument: { documentSymbol: { symbolKind: { valueSet: [23] } } } };
  const editor = await editorOverStdio({}, { capabilities });
  expect((await editor.askAt('documentSymbol', data('structure A'))).at(-1).kind).toBe(23);
});

test('a client without code actions applies a fix through a command', async () => {
  const editor = await editorOverStdio({}, { capabilities: { workspace: { applyEdit: true } } });
  let text = structure('a : strng');
  editor.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    text = edited(text, edit.changes[editor.uriOf('main.rapid')]);
    return { applied: true };
  });
  const range = { start: START, end: { line: 9, character: 0 } };
  const [command] = await editor.askAt('codeAction', text, { range });
  expect(editor.capabilities.executeCommandProvider.commands).toEqual([command.command]);
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect(text).toBe(structure('a : string'));
});

test.each([
  ['rapidModel A\n\tdataModel B\n\t\tstructure C\n\t\t\ta:int\n\t\t\tb : int\n', [3]],
  ['rapidModel A  \r\n\tdataModel B\r\n\t\tstructure C\r\n\t\t\t\ta : int\r\n', [0, 3]],
  ['\ufeffrapidModel  A\n\tdataModel B\r\n\t\tstructure C', [0, 1, 2]],
  ['rapidModel A\n\tdataModel B\n', []],
])('formatting %j starts edits only on the lines %j', async (source, lines) => {
  const editor = await editorOverStdio();
  const edits = await editor.askAt('formatting', source, { options: {} });
  expect(edited(source, edits)).toBe(format(source));
  expect([...new Set(edits.map(({ range }) => range.start.line))]).toEqual(lines);
});

test('a cancelled search is given up', async () => {
  const files = Array.from({ length: 200 }, (_, index) => [`${index}.rapid`, structure()]);
  const editor = await editorOverStdio(Object.fromEntries(files));
  const search = (...token) =>
    editor.connection.sendRequest('workspace/symbol', { query: 'Pen' }, ...token);
  const source = new CancellationTokenSource();
  const cancelled = codeOf(search(source.token));
  source.cancel();
  expect(await cancelled).toBe(-32800);
  expect(await search()).toHaveLength(200);
});

test('requests that make no sense do not end the server', async () => {
  const editor = await editorOverStdio();
  editor.server.stdin.write('Content-Length: 3\r\n\r\n{{{');
  await editor.connection.sendNotification('textDocument/didOpen', {});
  await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {});
  await expect(editor.connection.sendRequest('textDocument/hover', {})).rejects.toThrow();
  expect(
    await editor.ask('hover', 'nowhere:%', { position: { line: -1, character: 9 } }),
  ).toBeNull();
  expect(await editor.askAt('hover', 'rapidModel |Zoo')).not.toBeNull();
});
