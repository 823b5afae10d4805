import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource, structure } from '../support/models.js';

const user = (name) => `import Zoo.Animals from "../shared.rapid"\nrapidModel ${name}`;
const FILES = {
  'in/a.rapid': user('A'),
  'in/b.rapid': user('B'),
  'shared.rapid': structure('a : strng'),
};

test("a shared import's diagnostics print once, before a summary", async () => {
  const { status, stdout } = await folderWith(FILES).run('check in shared.rapid');
  expect(status).toBe(1);
  expect(stdout.match(/^shared.rapid:4:8: error unresolved-reference/gm)).toHaveLength(1);
  expect(stdout).toMatch(/\nChecked 3 files: 1 error, 0 warnings.\n$/);
});

test('--format json prints only JSON on stdout', async () => {
  const { stdout, stderr } = await folderWith(FILES).run('check in --format json');
  expect(JSON.parse(stdout)).toMatchObject([
    { code: 'unresolved-reference', file: 'shared.rapid' },
  ]);
  expect(stderr).toMatch(/^Checked 3 files/);
});

test("--format github keeps a model's text inside one annotation", async () => {
  const { stdout } = await folderWith({
    'a,b.rapid': resource('only properties "%0A\\n::error::x"'),
  }).run('check a,b.rapid --format github');
  expect(stdout.split('\n')[0]).toBe(
    "::error file=a%2Cb.rapid,line=4,endLine=4,col=20,endColumn=37,title=unresolved-reference::'Pen' has no property named '%250A<U+000A>::error::x'.",
  );
});

test("--format github gives paths from the repository's root, even through a link", () => {
  const { shell } = folderWith({ 'repo/pkg/api/a.rapid': structure('a : strng') });
  const fileIn = (workspace, input) =>
    /file=(.*?),/.exec(
      shell(
        `ln -sfn repo link; export GITHUB_WORKSPACE="${workspace}"; cd repo/pkg; rapid check --format github ${input}`,
      ).stdout,
    )[1];
  expect(fileIn('$PWD/repo', './api/a.rapid')).toBe('pkg/api/a.rapid');
  expect(fileIn('$PWD/link', 'api')).toBe('pkg/api/a.rapid');
  expect(fileIn('$PWD/repo', '- < api/a.rapid')).toBe('<stdin>');
  expect(fileIn('', 'api/a.rapid')).toBe('api/a.rapid');
});

test('warnings fail under --strict, and an unreadable input exits 2', async () => {
  const { run } = folderWith({ 'a.rapid': resource('mediaTypes text/x-hay') });
  const statuses = [];
  for (const args of ['check a.rapid', 'check a.rapid --strict', 'check b.rapid'])
    statuses.push((await run(args)).status);
  expect(statuses).toEqual([0, 1, 2]);
});

test('--require-docs reports each gap and the share', async () => {
  const { run } = folderWith();
  const source = resource('/** Reads. */', 'method GET', 'method PUT');
  const { status, stdout } = await run('check - --require-docs', source);
  expect(status).toBe(1);
  expect(stdout.match(/missing-documentation/g)).toHaveLength(7);
  expect(stdout).toContain('Documented: 1 of 8 (12%).');
  expect((await run('check -', source)).status).toBe(0);
});

test('json does not need the imports', async () => {
  expect(await folderWith({ 'a.rapid': user('A') }).run('a.rapid')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
