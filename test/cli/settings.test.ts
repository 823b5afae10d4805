import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../src/node.js';
import { folderWith } from '../support/folders.js';
import { structure } from '../support/models.js';

const FILE = 'rapid-ml.config.json';
const TAGS = '{ "docTags": true }';
const tagged = (name) =>
  `rapidModel ${name}\n\tdataModel D\n\t\t/** Old.\n\t\t@deprecated Use T. */\n\t\tstructure S\n`;
const codesOf = ({ stdout }) => JSON.parse(stdout).map(({ file, code }) => `${file} ${code}`);

test('each input takes the nearest file, and a flag wins over it', async () => {
  const folder = folderWith({
    [FILE]: TAGS,
    'a/b/m.rapid': tagged('A'),
    [`plain/${FILE}`]: '{}',
    'plain/m.rapid': tagged('B'),
  });
  const areTagged = async (...args) =>
    (await folder.run(...args)).stdout
      .trim()
      .split('\n')
      .map((line) => line.includes('"docTags"'));
  expect(await areTagged('a plain')).toEqual([true, false]);
  expect(await areTagged('a plain --no-doc-tags')).toEqual([false, false]);
  expect(await areTagged('a plain --doc-tags')).toEqual([true, true]);
  expect(await areTagged('- --compact', tagged('C'))).toEqual([true]);
  expect((await folder.run('openapi a/b/m.rapid')).stdout).toContain('"deprecated": true');
  folder.write(FILE, '{ "docTags": false }');
  expect((await folder.run('openapi a/b/m.rapid')).stdout).not.toContain('"deprecated": true');
  expect(JSON.stringify((await load(folder.path('a/b/m.rapid'))).model)).toContain('docTags');
});

test("--require-docs wins over the file's false", async () => {
  const { run } = folderWith({ [FILE]: '{ "requireDocs": false }', 'm.rapid': structure() });
  expect([
    (await run('check m.rapid')).status,
    (await run('check m.rapid --require-docs')).status,
  ]).toEqual([0, 1]);
});

test('a link from outside a project finds its settings', async () => {
  const folder = folderWith({ [`p/${FILE}`]: TAGS, 'p/m.rapid': tagged('A') });
  symlinkSync('p/m.rapid', folder.path('link.rapid'));
  expect((await folder.run('link.rapid')).stdout).toContain('"docTags"');
});

test("check takes every key, and an import takes its importer's", async () => {
  const importing = (name) => `import Lib.D from "../lib/l.rapid"\nrapidModel ${name}\n`;
  const folder = folderWith({
    'lib/l.rapid': tagged('Lib'),
    [`a/${FILE}`]: '{ "docTags": false }',
    'a/m.rapid': importing('A'),
    [`b/${FILE}`]: '{ "denyTags": ["deprecated"] }',
    'b/m.rapid': importing('B'),
    [`c/${FILE}`]: '{ "requireDocs": true, "lint": true }',
    'c/m.rapid': `${importing('C')}\tdataModel E\n\t\tstructure T\n`,
  });
  const check = (args) => folder.run(`check --format json ${args}`);
  expect(codesOf(await check('a --no-lint'))).toEqual([]);
  expect(codesOf(await check('b --deny-tag other'))).toEqual([]);
  const all = await check('.');
  expect(codesOf(all)).toEqual([
    'lib/l.rapid unread-tag',
    'lib/l.rapid denied-tag',
    'c/m.rapid missing-documentation',
  ]);
  expect(all.stderr).toBe('Checked 4 files: 2 errors, 1 warning. Documented: 1 of 2 (50%).\n');
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from('\ufeff{\r\n "docTags": true\r\n}\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${TAGS}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TAGS}`, 'utf16le').swap16()],
  ['$schema', '{ "$schema": "x", "docTags": true }'],
])('the file may have %s', async (_, content) => {
  const folder = folderWith({ [FILE]: content, 'm.rapid': tagged('A') });
  expect((await folder.run('m.rapid')).stdout).toContain('"docTags"');
});

test.each([
  ['{\n  "doctags": true }', /:2:3: There is no setting 'doctags'. Did you mean 'docTags'\?/],
  ['{ "__proto__": {} }', /no setting '__proto__'. The settings are 'docTags', /],
  ['{ "lint": "yes" }', /:1:3: 'lint' must be of type boolean/],
  ['{ "denyTags": [1] }', /Each item of 'denyTags' must be of type string/],
  ['{\n"lint": true,\n}', /:3:1: This is not JSON/],
  ['', /This is not JSON/],
  ['null', /must be an object/],
])('%j is exit 2, before anything is printed', async (content, message) => {
  const folder = folderWith({
    'a.rapid': tagged('A'),
    [`b/${FILE}`]: content,
    'b/m.rapid': tagged('B'),
  });
  const { status, stdout, stderr } = await folder.run('.');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(`b/${FILE}:`);
  expect(stderr).toMatch(message);
});

test('a file that cannot be read is exit 2', async () => {
  const folder = folderWith({ 'm.rapid': tagged('A') });
  mkdirSync(folder.path(FILE));
  expect(await folder.run('check m.rapid')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it is not a regular file'),
  });
});

test('validate does not take the file for a model', async () => {
  const folder = folderWith({ [FILE]: TAGS, 'm.rapid': tagged('A') });
  await folder.run('m.rapid -o m.json');
  expect(await folder.run('validate .')).toMatchObject({ status: 0, stdout: 'm.json: valid\n' });
});

test('the hints that ask for tags name the file, and following them ends the warnings', async () => {
  const folder = folderWith({
    'm.rapid': '/**\n * A:\n * - b\n * @deprecated\n */\nrapidModel A\n',
    [FILE]: '{ "docTags": false }',
  });
  const check = async () => JSON.parse((await folder.run('check . --lint --format json')).stdout);
  const found = await check();
  expect(found.map(({ code }) => code).sort()).toEqual([
    'doc-comment-gutter',
    'flattened-markdown',
    'unread-tag',
  ]);
  const [advice, ...others] = new Set(found.map(({ hint }) => /set (.*) in (\S+),/.exec(hint)[0]));
  expect(others).toEqual([]);
  const [, setting, file] = /set (.*) in (\S+),/.exec(advice);
  folder.write(file, `{ ${setting} }`);
  expect(await check()).toEqual([]);
  expect(JSON.parse((await folder.run('m.rapid')).stdout)).toMatchObject({
    markdown: 'A:\n- b',
    docTags: [{ tag: 'deprecated' }],
  });
});
