import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND, folderWith } from '../support/folders.js';

const MODELS = { 'a.rapid': 'rapidModel A', 'b.rapid': 'rapidModel B' };

test.each([1, 3])('a link to descriptor %i adds to the file that it is redirected to', (fd) => {
  const folder = folderWith({ ...MODELS, log: 'before\n' });
  symlinkSync(`/dev/fd/${fd}`, folder.path('out'));
  const script = `(node "${COMMAND}" a.rapid --compact -o out; echo after >&${fd}) ${fd}>>log`;
  spawnSync('bash', ['-c', script], { cwd: folder.root });
  expect(folder.read('log')).toMatch(/^before\n\{.*\}\nafter\n$/);
});

test('a dangling link is written through', async () => {
  const folder = folderWith(MODELS);
  symlinkSync('new/a.json', folder.path('out'));
  expect((await folder.run('a.rapid -o out')).status).toBe(0);
  expect(lstatSync(folder.path('out')).isSymbolicLink()).toBe(true);
  expect(JSON.parse(folder.read('new/a.json')).name).toBe('A');
});

test('a read-only file is refused', async () => {
  const folder = folderWith({ ...MODELS, out: 'mine' });
  chmodSync(folder.path('out'), 0o444);
  expect(await folder.run('a.rapid -o out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('read-only'),
  });
  expect(folder.read('out')).toBe('mine');
});

test('a pattern is expanded, unless a file has that name', async () => {
  const { run } = folderWith({ ...MODELS, '[a].rapid': 'rapidModel C' });
  expect((await run('?.rapid')).stdout).toMatch(/"A".*\n.*"B"/);
  expect(JSON.parse((await run('[a].rapid')).stdout).name).toBe('C');
  expect((await run('*.zen')).stderr).toContain('No file matches *.zen.');
  expect((await run('html *.rapid')).stderr).toContain('matches 3 files');
});

test.each([
  'api (old)/*.rapid',
  '[v1] {a}/*.{rapid,zen}',
  '* (old)/M.rapid',
  './api (old)/../api (old)/**/*.Rapid',
])('the pattern %s is not misled by brackets or by the case of an extension', (pattern) => {
  const { root } = folderWith({
    'api (old)/M.RAPID': 'rapidModel M',
    '[v1] {a}/M.Zen': 'rapidModel M',
  });
  for (const given of [pattern, `${root}/${pattern}`]) {
    const { stdout } = spawnSync(process.execPath, [COMMAND, given], {
      cwd: root,
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout).name).toBe('M');
  }
});

test('a value may look like a flag', async () => {
  const folder = folderWith(MODELS);
  expect((await folder.run('html a.rapid --title --version')).stdout).toContain('<title>--version');
  await folder.run('a.rapid -o -V');
  expect(JSON.parse(folder.read('-V')).name).toBe('A');
});
