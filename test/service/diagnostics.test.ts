import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edited, editorWith } from '../support/editor.js';
import { data, resource, structure } from '../support/models.js';

const FARM = data('structure Cow').replace('Zoo', 'Farm');
const USER = `import Farm.Animals from "my farm (2).rapid"\n${structure('a : reference Cow')}`;

test('an import that changes, closes or goes updates its importer', async () => {
  const editor = await editorWith({ 'my farm (2).rapid': FARM });
  const farm = editor.uriOf('my farm (2).rapid').replace('(', '%28');
  await editor.type('main.rapid', USER);
  await editor.expectCodes('main.rapid', []);
  await editor.type(farm, `${FARM.replace('Cow', 'Pig')}\t\tstructure Pig`);
  await editor.expectCodes('main.rapid', ['unresolved-reference']);
  await editor.expectCodes(farm, ['duplicate-name']);
  await editor.close(farm);
  await editor.expectCodes(farm, []);
  await editor.expectCodes('main.rapid', []);
  rmSync(editor.folder.path('my farm (2).rapid'));
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: farm, type: 3 }],
  });
  await editor.expectCodes('main.rapid', ['import-unloadable']);
});

test.each(['untitled:Untitled-1', 'file:///c%3A/a.rapid'])(
  '%s has UTF-16 positions and hints',
  async (uri) => {
    const editor = await editorWith();
    await editor.type(uri, '\ufeff/** 🦓 */ zenModel Zoo\r\n\t/* 🦓 */ datamodel A');
    await editor.expectCodes(uri, ['legacy-keyword', 'syntax-error']);
    expect(editor.published.get(uri)).toMatchObject([
      { range: { start: { line: 0, character: 11 } } },
      {
        range: { start: { line: 1, character: 10 } },
        message: expect.stringContaining('Write: dataModel A'),
      },
    ]);
  },
);

test('the settings turn lint and tags off', async () => {
  const editor = await editorWith();
  await editor.type('a.rapid', resource('/**', ' * Goes.', ' */', 'method DELETE'));
  await editor.expectCodes('a.rapid', ['implied-body']);
  await editor.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { 'rapid-ml': { docTags: false, lint: false } },
  });
  await editor.expectCodes('a.rapid', ['doc-comment-gutter']);
});

test.each([
  [structure('a?: int[]'), structure('a : int*')],
  [structure('a : strng'), structure('a : string')],
  [resource('URI /:no'), resource('URI /{no}')],
])('a quick fix fixes %j', async (wrong, right) => {
  const editor = await editorWith();
  await editor.type('a.rapid', wrong);
  const position = { line: 3, character: 0 };
  const [{ edit }] = await editor.ask('codeAction', 'a.rapid', {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  expect(edited(wrong, edit.changes[editor.uriOf('a.rapid')])).toBe(right);
});
