import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { COMMAND, folderWith } from '../support/folders.js';
import { example, structure } from '../support/models.js';

const GOOD = example('notes');
const BAD = structure('a int');
const LARGE = structure(...Array.from({ length: 5000 }, (_, index) => `p${index} : int`));
const namesIn = (jsonLines) =>
  jsonLines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).name);

test('prints JSON, with or without the word json, from a file or stdin', async () => {
  const { run } = folderWith({ 'a.rapid': GOOD });
  const expected = { status: 0, stderr: '', stdout: `${JSON.stringify(parse(GOOD), null, 2)}\n` };
  expect(await run('a.rapid')).toMatchObject(expected);
  expect(await run('json a.rapid')).toMatchObject(expected);
  expect(await run('-', GOOD)).toMatchObject(expected);
  expect((await run('--compact --locations a.rapid')).stdout).toBe(
    `${JSON.stringify(parse(GOOD, { locations: true }))}\n`,
  );
});

test('an error gives its place and excerpt, exit 1 and no JSON', async () => {
  const result = await folderWith({ 'a.rapid': BAD }).run('a.rapid');
  expect(result).toMatchObject({ status: 1, stdout: '' });
  expect(result.stderr).toMatch(/^a.rapid:4:4: error syntax-error: .*\n 4 \| +a int\n +\| +\^\n/);
});

test('warnings fail only under --strict', async () => {
  const { run } = folderWith({ 'a.zen': 'zenModel Old' });
  expect(await run('a.zen')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('legacy-keyword'),
  });
  expect(await run('a.zen --strict')).toMatchObject({ status: 1, stdout: '' });
});

test('a folder gives JSON Lines, or a tree of files', async () => {
  const folder = folderWith({
    'in/b.rapid': 'rapidModel B',
    'in/a/c.zen': 'rapidModel C',
    'in/notes.txt': '',
    'in/node_modules/d.rapid': BAD,
  });
  expect(namesIn((await folder.run('in in/b.rapid')).stdout)).toEqual(['C', 'B']);
  expect((await folder.run('in --out-dir out')).status).toBe(0);
  expect(readdirSync(folder.path('out'), { recursive: true }).sort()).toEqual([
    'a',
    'a/c.json',
    'b.json',
  ]);
  await folder.run('in -o all.jsonl');
  expect(namesIn(folder.read('all.jsonl'))).toEqual(['C', 'B']);
});

test('a failed run leaves output files as they were', async () => {
  const folder = folderWith({
    'a.rapid': GOOD,
    'b.rapid': BAD,
    'c.rapid': GOOD,
    'out/a.json': 'old',
    'out/c.json/x': '',
  });
  expect((await folder.run('b.rapid -o out/a.json')).status).toBe(1);
  expect((await folder.run('a.rapid b.rapid --out-dir out')).status).toBe(1);
  expect((await folder.run('a.rapid c.rapid --out-dir out')).status).toBe(2);
  expect(folder.read('out/a.json')).toBe('old');
  expect(readdirSync(folder.path('out'))).toEqual(['a.json', 'c.json']);
});

test('an output keeps its link and permissions', async () => {
  const folder = folderWith({ 'a.rapid': GOOD, 'real.json': '' });
  chmodSync(folder.path('real.json'), 0o600);
  symlinkSync('real.json', folder.path('link.json'));
  await folder.run('a.rapid -o link.json');
  expect(lstatSync(folder.path('link.json')).isSymbolicLink()).toBe(true);
  expect(statSync(folder.path('real.json')).mode & 0o777).toBe(0o600);
  expect(JSON.parse(folder.read('real.json')).name).toBe('Notes');
});

test.each([
  ['', /Usage/],
  ['none.rapid', /Cannot read none.rapid: there is no such file/],
  ['a.rapid --wide', /unknown option/],
  ['a.rapid -o x --out-dir y', /cannot be used with/],
  ['a.rapid -o a.rapid', /one of the inputs/],
  ['a.rapid a.zen --out-dir out', /would both be written/],
  ['- --out-dir out', /no name/],
  ['empty', /no .rapid or .zen file/],
])('exits 2 for "%s"', async (args, message) => {
  const folder = folderWith({ 'a.rapid': GOOD, 'a.zen': GOOD, 'empty/x.txt': '' });
  expect(await folder.run(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(folder.read('a.rapid')).toBe(GOOD);
});

test('a slow pipe gets everything, and a closed one ends quietly', () => {
  const folder = folderWith({ 'a.rapid': LARGE });
  const pipe = (reader) =>
    spawnSync('bash', ['-o', 'pipefail', '-c', `node "${COMMAND}" a.rapid | ${reader}`], {
      cwd: folder.root,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
  expect(JSON.parse(pipe('(sleep 0.5; cat)').stdout)).toEqual(parse(LARGE));
  expect(pipe('head -c 1')).toMatchObject({ status: 0, stdout: '{', stderr: '' });
});

test('control characters are escaped in JSON', async () => {
  const { stdout } = await folderWith().run('-', '/** \x1b[2J\x9b */ rapidModel Zoo');
  expect(stdout).toContain('"\\u001b[2J\\u009b"');
});

test('--version, --help and schema', async () => {
  const { run } = folderWith();
  expect((await run('--version')).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
  expect(await run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
  expect((await run('schema')).stdout).toBe(readFileSync('schema/rapid-model.schema.json', 'utf8'));
});

test('a mistyped command is corrected, unless a file has that name', async () => {
  const { run } = folderWith({ chek: GOOD });
  expect(await run('opnapi chek')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean openapi?'),
  });
  expect((await run('chek')).status).toBe(0);
});

test.each(['convert', 'parse'])('the guess "%s" is told the name of the command', async (guess) => {
  const { run } = folderWith({ 'm.rapid': GOOD });
  const { status, stderr } = await run(`${guess} m.rapid`);
  expect(status).toBe(2);
  expect((await run(`${/Did you mean (.*)\?/.exec(stderr)[1]} m.rapid`)).stdout).toContain(
    '"rapidModel"',
  );
});

test('only the list of commands points to the help of json', async () => {
  const { run } = folderWith();
  expect((await run('--help')).stdout).toContain('json --help');
  expect((await run('json --help')).stdout).not.toContain('json --help');
});

test('validate reads JSON and JSON Lines, and names each fault', async () => {
  const json = JSON.stringify(parse(GOOD));
  const { run } = folderWith({
    'good.json': Buffer.from(`\ufeff${json}`, 'utf16le'),
    'mixed.jsonl': `${json}\n${json.replace('"Note"', '7')}\n`,
    'broken.json': '{',
  });
  expect(await run('validate good.json')).toMatchObject({
    status: 0,
    stdout: 'good.json: valid\n',
  });
  expect(await run('validate mixed.jsonl')).toMatchObject({
    status: 1,
    stderr: 'mixed.jsonl: line 2: /dataModels/0/types/0/name must be of type string\n',
  });
  expect(await run('validate broken.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not JSON'),
  });
});
