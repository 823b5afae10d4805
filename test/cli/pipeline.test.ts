import { statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { data, structure } from '../support/models.js';

test('--with-file names the source of each line, and the line is still a model', async () => {
  const { run } = folderWith({
    'in/a.rapid': 'rapidModel A',
    'in/b.rapid': 'broken',
    'in/sub/c.rapid': 'rapidModel C',
  });
  const lines = (await run('in --with-file')).stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).file)).toEqual(['in/a.rapid', 'in/sub/c.rapid']);
  expect(await run('from-json -', lines[1])).toMatchObject({ status: 0, stdout: 'rapidModel C\n' });
});

const DENYING = {
  'rapid-ml.config.json': '{ "denyTags": ["temporary"] }',
  'farm.rapid': data('structure Cow').replace('Zoo', 'Farm'),
  'm.rapid': `import Farm.Animals from "farm.rapid"\n${structure('/** @temporary */', 'a : reference Cow')}`,
};

test.each([
  'rapid check <(cat m.rapid)',
  'cat m.rapid | rapid check /dev/stdin',
  'rapid check m.rapid --no-doc-tags',
])('%s finds the import and the denied tag', (script) => {
  const { stdout } = folderWith(DENYING).shell(`${script} --format json`);
  expect(JSON.parse(stdout).map(({ code }) => code)).toEqual(['denied-tag']);
});

test('only an output that changes is replaced', async () => {
  const folder = folderWith({ 'in/a.rapid': 'rapidModel A', 'in/b.rapid': 'rapidModel B' });
  const outputs = ['out/a.json', 'out/b.json'].map(folder.path);
  await folder.run('in --out-dir out');
  for (const path of outputs) utimesSync(path, 0, 0);
  folder.write('in/b.rapid', 'rapidModel C');
  await folder.run('in --out-dir out');
  expect(outputs.map((path) => statSync(path).mtimeMs > 0)).toEqual([false, true]);
});

test('a pattern flattens folders, and a clash suggests giving the folder', async () => {
  const { run } = folderWith({ 'in/a/m.rapid': 'rapidModel A', 'in/b/m.rapid': 'rapidModel B' });
  expect((await run('in/**/*.rapid --out-dir out')).stderr).toMatch(
    /out.m\.json\. .* give the folder/,
  );
});
