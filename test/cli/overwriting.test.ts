// An existing file is overwritten in place, while a complete copy of its new content exists.
import { spawnSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

const [UNTIDY, TIDY] = ['rapidModel      M\n', 'rapidModel M\n'];
const hasACLs = spawnSync('setfacl', ['--version']).status === 0;

/** Runs the command with some code in front of one of Node's file functions. `args` are that function's. */
function runWith(folder, command, name, code) {
  const { write, path } = folderWith();
  write(
    'hook.cjs',
    `const fs = require('node:fs');
    const real = { ...fs };
    fs.${name} = (...args) => { ${code}; return real.${name}(...args); };
    require('node:module').syncBuiltinESMExports();`,
  );
  return folder.shell(`NODE_OPTIONS='-r ${path('hook.cjs')}' rapid ${command}`);
}
const ON_COPY = "if (String(args[0]).endsWith('.tmp'))";

test('hard links get the new content, and may all be inputs', async () => {
  const { run, read, path, root } = folderWith({ 'a.rapid': UNTIDY });
  linkSync(path('a.rapid'), path('b.rapid'));
  linkSync(path('a.rapid'), path('c.txt'));
  expect(await run('fmt --write .')).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(root).map(read)).toEqual([TIDY, TIDY, TIDY]);
});

test.runIf(hasACLs)('an ACL stays', async ({ skip }) => {
  const { run, read, shell } = folderWith({ 'a.rapid': UNTIDY });
  skip(
    shell('chmod 600 a.rapid && setfacl -m u:1234:rw a.rapid').status !== 0,
    'This disk has no ACLs.',
  );
  const before = shell('getfacl a.rapid').stdout;
  await run('fmt --write a.rapid');
  expect([read('a.rapid'), shell('getfacl a.rapid').stdout]).toEqual([TIDY, before]);
});

test('if overwriting fails, a private copy is kept and named', () => {
  const folder = folderWith({ 'a.rapid': UNTIDY, 'b.rapid': UNTIDY });
  chmodSync(folder.path('a.rapid'), 0o640);
  const fail = "throw Object.assign(new Error(), { code: 'ENOSPC' })";
  const { status, stderr } = runWith(folder, 'fmt --write .', 'ftruncateSync', fail);
  const [, copy] = /Cannot write a.rapid: the disk is full. Its new content is in (.*)\.\n/.exec(
    stderr,
  );
  expect([status, folder.read(copy), folder.read('b.rapid')]).toEqual([2, TIDY, UNTIDY]);
  expect(statSync(folder.path(copy)).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder.root)).toEqual([copy, 'a.rapid', 'b.rapid']);
});

test('a signal in the middle of a write ends the run once every file is whole', () => {
  const folder = folderWith({ 'a.rapid': UNTIDY, 'b.rapid': UNTIDY });
  const { status } = runWith(
    folder,
    'fmt --write .; exit $?',
    'ftruncateSync',
    "process.kill(process.pid, 'SIGTERM')",
  );
  expect([status, readdirSync(folder.root).map(folder.read)]).toEqual([143, [TIDY, TIDY]]);
});

test.each([
  ["real.writeFileSync('a.rapid', 'rapidModel Saved')", ['rapidModel Saved', TIDY]],
  ["real.rmSync('a.rapid', { force: true })", [TIDY]],
])('fmt leaves a file that is changed while it runs: %s', (change, contents) => {
  const folder = folderWith({ 'a.rapid': UNTIDY, 'b.rapid': UNTIDY });
  expect(runWith(folder, 'fmt --write .', 'writeFileSync', `${ON_COPY} ${change}`)).toMatchObject({
    status: 1,
    stdout: 'b.rapid\n',
    stderr: 'rapid-ml: a.rapid changed during this run, so it was left alone.\n',
  });
  expect(readdirSync(folder.root).map(folder.read)).toEqual(contents);
});

test('so does typescript, whose regions someone may be editing', async () => {
  const folder = folderWith({ 'm.rapid': TIDY });
  await folder.run('typescript m.rapid -o api');
  folder.write('m.rapid', `${TIDY}\tdataModel D\n\t\tstructure S\n`);
  const save = `${ON_COPY} real.writeFileSync('api/types.ts', '// saved')`;
  expect(runWith(folder, 'typescript m.rapid -o api', 'writeFileSync', save).status).toBe(1);
  expect(folder.read('api/types.ts')).toBe('// saved');
});
