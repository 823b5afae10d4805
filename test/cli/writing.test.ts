import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, cpSync, readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { COMMAND, ENV, folderWith } from '../support/folders.js';
import { structure } from '../support/models.js';
import { someOf } from '../support/mutations.js';
import { times } from '../support/projects.js';

describe.skipIf(process.platform === 'win32')('on a disk that fills up', () => {
  const large = structure(...times(300, (index) => `property${index} : int`));
  const files = {
    'm.rapid': large,
    'm.json': JSON.stringify(parse(large)),
    'bad.rapid': large.replaceAll('int', 'itn'),
  };

  const commands = [
    ...['json', 'resolve', 'openapi', 'html', 'fmt'].map((command) => `${command} m.rapid > out`),
    ...['text', 'json', 'github'].map((format) => `check bad.rapid --format ${format} > out`),
    'from-json m.json > out',
    'schema > out',
    'json --help > out',
    'm.rapid >> out',
    'm.rapid -o /dev/stdout > out',
    'm.rapid -o /dev/stderr 2> out',
    'm.rapid -o /dev/fd/3 3> out',
    'm.rapid -o out',
  ];

  test.each(someOf(commands, 5))('%s is exit 2', (command) => {
    // A limit of 1 KB on the size of files stands in for the disk.
    const { shell, root } = folderWith(files);
    expect(shell(`ulimit -f 1; rapid ${command}`).status).toBe(2);
    expect(readdirSync(root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

test.skipIf(process.platform === 'win32').each(someOf(['SIGINT', 'SIGTERM', 'SIGHUP'], 3))(
  '%s leaves the output folder as it was, and ends the run',
  async (signal) => {
    const models = times(1500, (index) => [[`in/m${index}.rapid`, 'rapidModel Zoo']]);
    const { root, path, read } = folderWith({
      ...Object.fromEntries(models),
      'out/m0.json': 'old',
    });
    const child = spawn(process.execPath, [COMMAND, 'in', '--out-dir', 'out'], {
      cwd: root,
      env: ENV,
    });
    const watcher = watch(path('out')).once('change', () => child.kill(signal));
    const ending = await once(child, 'exit');
    watcher.close();
    expect(ending).toEqual([null, signal]);
    // On a busy machine the signal can come so late that all the files are replaced.
    const count = read('out/m0.json') === 'old' ? 1 : models.length;
    expect(readdirSync(path('out'))).toHaveLength(count);
  },
);

test.each([
  [{ 'api/.git/HEAD': '' }, 'v1/m.rapid'],
  [{ 'api/.git': 'gitdir: elsewhere', '.git/HEAD': '' }, 'api/v1/m.rapid'],
  [{ 'api/v1/.git': 'gitdir: elsewhere', 'api/.git/HEAD': '' }, 'v1/m.rapid'],
  [{}, 'api/v1/m.rapid'],
])('an annotation names its file from the root of the repository: %j', (files, path) => {
  const { shell } = folderWith({ ...files, 'api/v1/m.rapid': structure('a : itn') });
  const script = 'export GITHUB_WORKSPACE="$PWD"; cd api/v1; rapid check --format github m.rapid';
  expect(shell(script).stdout).toContain(`file=${path},`);
});

test.each([
  ['is not set', '', 'm.rapid'],
  ['is inside a repository', '$PWD/api', 'v1/m.rapid'],
  ['is elsewhere', '$PWD/other', 'm.rapid'],
])('an annotation for a submodule, if the workspace %s', (_, workspace, path) => {
  const repositories = { '.git/HEAD': '', 'api/.git': '', 'api/v1/.git': '', 'other/.git': '' };
  const { shell } = folderWith({ ...repositories, 'api/v1/m.rapid': structure('a : itn') });
  const script = `GITHUB_WORKSPACE="${workspace}" rapid check --format github api/v1/m.rapid`;
  expect(shell(script).stdout).toContain(`file=${path},`);
});

test('--out-dir keeps the JSON of a model that is gone', async () => {
  const { run, read } = folderWith({ 'in/new.rapid': 'rapidModel Zoo', 'out/old.json': '{}' });
  expect((await run('in --out-dir out')).status).toBe(0);
  expect(read('out/old.json')).toBe('{}');
});

// Only an administrator can set up files of other users.
describe.runIf(process.getuid?.() === 0)('a replaced file', () => {
  const ownersOf = (path) => [statSync(path).uid, statSync(path).gid, statSync(path).mode & 0o777];
  const sharedFolder = () => {
    const folder = folderWith({ 'm.rapid': 'rapidModel   M', 'm.json': '' });
    for (const name of ['', 'm.rapid', 'm.json']) {
      chownSync(folder.path(name), 1234, 1235);
      chmodSync(folder.path(name), name ? 0o660 : 0o770);
    }
    return folder;
  };

  test.each([
    ['fmt --write m.rapid', 'm.rapid'],
    ['m.rapid -o m.json', 'm.json'],
  ])('keeps its owner and group under %s', async (command, name) => {
    const folder = sharedFolder();
    expect((await folder.run(command)).status).toBe(0);
    expect(folder.read(name)).toMatch(/rapidModel M|"M"/);
    expect(ownersOf(folder.path(name))).toEqual([1234, 1235, 0o660]);
  });

  test('keeps them if another member of that group writes it', () => {
    const folder = sharedFolder();
    // The other user may not be able to read the checkout, so the command is copied.
    const command = folderWith({
      'package.json': readFileSync('package.json'),
      'login.cjs': 'process.setgroups([1235]); process.setgid(2000); process.setuid(2000);',
    });
    cpSync('dist/cli', command.path('dist/cli'), { recursive: true });
    chmodSync(command.root, 0o755);
    const args = [
      '-r',
      command.path('login.cjs'),
      command.path('dist/cli/main.js'),
      'fmt',
      '--write',
      'm.rapid',
    ];
    expect(spawnSync(process.execPath, args, { cwd: folder.root, encoding: 'utf8' }).status).toBe(
      0,
    );
    expect(ownersOf(folder.path('m.rapid'))).toEqual([1234, 1235, 0o660]);
  });
});

test.each([
  '-o a.rapid b.rapid',
  '- -o a.rapid',
  '--out-dir A.ZEN b.rapid',
  ...['resolve', 'openapi', 'html', 'typescript'].map((command) => `${command} -o a.rapid b.rapid`),
  'from-json -o a.json b.json',
])('%s would replace an input, and is refused', async (args) => {
  const json = JSON.stringify(parse('rapidModel B'));
  const files = {
    'a.rapid': 'rapidModel A',
    'b.rapid': 'rapidModel B',
    'a.json': '{}',
    'b.json': json,
  };
  const { run, read, root } = folderWith(files);
  expect(await run(args, 'rapidModel A')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give the output another name'),
  });
  expect(Object.fromEntries(readdirSync(root).map((name) => [name, read(name)]))).toEqual(files);
});
