import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { load } from '../../src/node.js';
import { folderWith } from '../support/folders.js';
import { codesAndLines, example, structure } from '../support/models.js';
import { projectOf } from '../support/projects.js';

const FARM = 'rapidModel Farm\n\tdataModel Stock\n\t\tstructure Cow\n';
const main = (from, ...more) =>
  `import Farm.Stock from "${from}"\n${structure('a : reference Cow', ...more)}`;
const placesOf = ({ diagnostics }) =>
  diagnostics.map(({ file, code, range }) => `${basename(file)}:${range.start.line} ${code}`);

test('loads the example with its import, and leaves the models as parsed', async () => {
  const project = await load('examples/bikeshare.rapid');
  expect(project.diagnostics).toEqual([]);
  expect(project.files.map(({ model }) => model)).toStrictEqual([
    parse(example('bikeshare')),
    parse(example('common')),
  ]);
  expect(project.model).toBe(project.files[0].model);
});

test('each file is read once, through cycles, escapes and links', async () => {
  const folder = folderWith({
    'main.rapid': main('my%20lib/farm.rapid'),
    'my lib/farm.rapid': `import Zoo.Animals from "../main.rapid"\nimport Farm.Stock from "loop/farm.rapid"\n${FARM}`,
  });
  symlinkSync('.', folder.path('my lib/loop'));
  const project = await load(folder.path('main.rapid'));
  expect(project.diagnostics).toEqual([]);
  expect(project.files).toHaveLength(2);
});

test.each([
  ['none.rapid', /no such file/],
  ['folder', /not a regular file/],
  ['pipe', /not a regular file/],
  ['https://models.example/farm.rapid', /only local files/],
  ['http://[', /Invalid URL/],
])('importing %s is one error', async (from, message) => {
  const folder = folderWith({ 'main.rapid': main(from), 'folder/a': '' });
  execFileSync('mkfifo', [folder.path('pipe')]);
  expect((await load(folder.path('main.rapid'))).diagnostics).toMatchObject([
    {
      code: 'import-unloadable',
      message: expect.stringMatching(message),
      range: { start: { line: 1 } },
    },
  ]);
});

test('a broken import is reported in both files, and the rest is still checked', async () => {
  const project = await projectOf({
    'main.rapid': main('farm.rapid', 'b : reference Hen', 'c : reference Yak'),
    'farm.rapid': `${FARM}\t\t\ta : nope\n\t\tstructur Hen`,
  });
  expect(placesOf(project)).toEqual([
    'main.rapid:1 import-unloadable',
    'main.rapid:7 unresolved-reference',
    'farm.rapid:4 unresolved-reference',
    'farm.rapid:5 syntax-error',
  ]);
});

test('a mistyped import line causes no follow-on errors', async () => {
  const { diagnostics } = await projectOf(main('farm.rapid').replace('from', 'form'));
  expect(codesAndLines(diagnostics)).toEqual(['syntax-error@1']);
});

test('visibility is not transitive', async () => {
  const project = await projectOf({
    'main.rapid': `import Mid.Way from "mid.rapid"\n${structure('a : reference Farm.Stock.Cow')}`,
    'mid.rapid': 'import Farm.Stock from "farm.rapid"\nrapidModel Mid\n\tdataModel Way',
    'farm.rapid': FARM,
  });
  expect(placesOf(project)).toEqual(['main.rapid:5 unresolved-reference']);
});

test('a reader can supply remote files, whose imports are relative to their URL', async () => {
  const remote = {
    'https://models.example/a/farm.rapid': `import Far.Away from "../far.rapid"\n${FARM}`,
    'https://models.example/far.rapid': 'rapidModel Far\n\tdataModel Away',
  };
  const readFile = async (path) => remote[path] ?? main('https://models.example/a/farm.rapid');
  const project = await load('main.rapid', { readFile, locations: true });
  expect(project.diagnostics).toEqual([]);
  expect(project.files[2].model).toMatchObject({ name: 'Far', location: {} });
});

test('an entry that cannot be read is a diagnostic', async () => {
  expect(await load('no/such.rapid')).toMatchObject({
    model: undefined,
    files: [],
    diagnostics: [{ code: 'file-unreadable' }],
  });
});
