import { linkSync, readFileSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { fileIdentityOf } from '../../src/files/identity.js';
import { locateByURI } from '../../src/service/storage.js';
import { Workspace } from '../../src/service/workspace.js';
import { edited, editorWith, marked } from '../support/editor.js';
import { folderWith } from '../support/folders.js';
import { data, structure } from '../support/models.js';

const FARM = `import Base.Animals from "../../base.rapid"\n${data('structure Cow extends Beast').replace('Zoo', 'Farm')}`;
const importing = (name, ...paths) =>
  paths.map(([model, path]) => `import ${model}.Animals from "${path}"\n`).join('') +
  data('structure Calf extends Cow').replace('Zoo', name);
const TREE = {
  'real/base.rapid': data('structure Beast').replace('Zoo', 'Base'),
  'real/app/lib/farm.rapid': FARM,
  'real/app/direct.rapid': importing('Direct', ['Farm', 'lib/farm.rapid']),
  'real/app/by-folder.rapid': importing('ByFolder', ['Farm', 'linked/farm.rapid']),
  'real/app/by-file.rapid': importing('ByFile', ['Farm', 'alias.rapid']),
  'real/app/by-case.rapid': importing('ByCase', ['Farm', 'lib/FARM.rapid']),
  // If Cow were two structures, its heirs would not fit together here.
  'real/app/both.rapid': `import Farm.Animals from "linked/farm.rapid" as f
import Direct.Animals from "direct.rapid" as d
${data('structure A', '\ta : reference f.Cow', 'structure B extends A', '\trestrict a : reference d.Calf')}`,
  'real/app/broken.rapid': importing('Broken', ['Farm', 'nowhere.rapid']),
};
const IMPORTERS = ['direct', 'by-folder', 'by-file', 'by-case'].map((name) => `root/${name}.rapid`);

async function editorOnLinkedTree() {
  const editor = await editorWith(TREE, { root: 'root', settings: { lint: false } });
  const { path } = editor.folder;
  symlinkSync(path('real/app'), path('root'));
  symlinkSync('lib', path('real/app/linked'));
  symlinkSync('lib/farm.rapid', path('real/app/alias.rapid'));
  try {
    // A second name for the same file, as a disk that ignores case has by itself.
    linkSync(path('real/app/lib/farm.rapid'), path('real/app/lib/FARM.rapid'));
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  return editor;
}

test('the server and check agree on a tree with links, a linked root and letter case', async () => {
  const editor = await editorOnLinkedTree();
  const found = {};
  const others = ['both', 'broken', 'alias', 'linked/farm'].map((name) => `root/${name}.rapid`);
  for (const name of [...IMPORTERS, ...others]) {
    const { stdout } = await editor.folder.run(`check --format json ${name}`);
    const codes = JSON.parse(stdout).map(({ code }) => code);
    await editor.type(name, editor.folder.read(name));
    await editor.expectCodes(name, codes);
    if (codes.length > 0) found[name] = codes;
  }
  expect(found).toEqual({ 'root/broken.rapid': ['import-unloadable'] });
});

test('an unsaved file is felt through every way to it', async () => {
  const editor = await editorOnLinkedTree();
  await editor.type('real/app/lib/farm.rapid', FARM.replace('Cow', 'Ox'));
  for (const name of IMPORTERS) {
    await editor.type(name, editor.folder.read(name));
    await editor.expectCodes(name, ['unresolved-reference']);
  }
});

test('a rename reaches every importer, and edits each file once', async () => {
  const editor = await editorOnLinkedTree();
  const { text, position } = marked(FARM.replace('Cow', 'C|ow'));
  await editor.type('root/alias.rapid', text);
  await editor.type('root/linked/farm.rapid', text);
  const { changes } = await editor.ask('rename', 'root/linked/farm.rapid', {
    position,
    newName: 'Ox',
  });
  expect(Object.keys(changes)).toContain(editor.uriOf('root/linked/farm.rapid'));
  const paths = Object.keys(changes).map((uri) => realpathSync(fileURLToPath(uri)));
  expect(new Set(paths).size).toBe(6);
  expect(paths).toHaveLength(6);
  for (const [uri, edits] of Object.entries(changes))
    expect(edited(readFileSync(new URL(uri), 'utf8'), edits)).not.toContain('Cow');
});

test('names that differ in case are two files where the disk says so', async () => {
  const folder = folderWith({ 'a.rapid': 'small', 'A.rapid': 'large' });
  const [small, large] = await Promise.all(
    ['a.rapid', 'A.rapid'].map((name) => fileIdentityOf(folder.path(name))),
  );
  expect(small === large).toBe(folder.read('a.rapid') === 'large');
});

test('folders are watched, and a renamed one is noticed', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await editorWith(TREE, { capabilities, starts: false });
  const registered = new Promise((resolve) =>
    editor.connection.onRequest('client/registerCapability', resolve),
  );
  await editor.start();
  const { watchers } = (await registered).registrations[0].registerOptions;
  expect(watchers).toContainEqual({ globPattern: '**/*', kind: 5 });
  expect(watchers).toContainEqual({ globPattern: '**/rapid-ml.config.json' });

  await editor.type('real/app/direct.rapid', TREE['real/app/direct.rapid']);
  await editor.expectCodes('real/app/direct.rapid', []);
  renameSync(editor.folder.path('real/app/lib'), editor.folder.path('real/app/old'));
  await editor.touch('real/app/lib');
  await editor.expectCodes('real/app/direct.rapid', ['import-unloadable']);
});

test('a search reuses its analysis until a file changes, and stops at its checkpoint', async () => {
  const files = { 'file:///a.rapid': structure(), 'file:///b.rapid': structure() };
  const reads = [];
  const workspace = new Workspace({
    read: async (uri) => reads.push(uri) && files[uri],
    list: async () => Object.keys(files),
    locate: locateByURI,
    identify: (uri) => uri,
    settingsOf: async () => new Map(),
  });
  const stop = () => {
    if (reads.length > 0) throw new Error('Stop.');
  };
  await expect(workspace.everything(stop)).rejects.toThrow('Stop.');
  expect(reads).toEqual(['file:///a.rapid']);

  const first = await workspace.everything();
  expect(await workspace.everything()).toBe(first);
  files['file:///b.rapid'] = structure('a : int');
  const second = await workspace.everything();
  expect(second.files.map(({ model }, index) => model === first.files[index].model)).toEqual([
    true,
    false,
  ]);
});
