import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource, structure } from '../support/models.js';

const user = (name) => `import Zoo.Animals from "../shared.rapid"\nrapidModel ${name}`;
const FILES = {
  'in/a.rapid': user('A'),
  'in/b.rapid': user('B'),
  'shared.rapid': structure('a : strng'),
};

test("a shared import's diagnostics print once, before a summary", () => {
  const { status, stdout } = folderWith(FILES).run('check in shared.rapid');
  expect(status).toBe(1);
  expect(stdout.match(/^shared.rapid:4:8: error unresolved-reference/gm)).toHaveLength(1);
  expect(stdout).toMatch(/\nChecked 3 files: 1 error, 0 warnings.\n$/);
});

test('--format json prints only JSON on stdout', () => {
  const { stdout, stderr } = folderWith(FILES).run('check in --format json');
  expect(JSON.parse(stdout)).toMatchObject([
    { code: 'unresolved-reference', file: 'shared.rapid' },
  ]);
  expect(stderr).toMatch(/^Checked 3 files/);
});

test("--format github keeps a model's text inside one annotation", () => {
  const { stdout } = folderWith({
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

test('warnings fail under --strict, and an unreadable input exits 2', () => {
  const { run } = folderWith({ 'a.rapid': resource('mediaTypes text/x-hay') });
  expect(
    ['check a.rapid', 'check a.rapid --strict', 'check b.rapid'].map((args) => run(args).status),
  ).toEqual([0, 1, 2]);
});

test('--require-docs reports each gap and the share', () => {
  const { run } = folderWith();
  const source = resource('/** Reads. */', 'method GET', 'method PUT');
  const { status, stdout } = run('check - --require-docs', source);
  expect(status).toBe(1);
  expect(stdout.match(/missing-documentation/g)).toHaveLength(7);
  expect(stdout).toContain('Documented: 1 of 8 (12%).');
  expect(run('check -', source).status).toBe(0);
});

test('json does not need the imports', () => {
  expect(folderWith({ 'a.rapid': user('A') }).run('a.rapid')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
