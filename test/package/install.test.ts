import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { example, structure } from '../support/models.js';

const exec = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A git repository of the files that a commit of the working tree would hold. */
function cleanCopy() {
  const { root, path } = folderWith();
  const files = exec('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, path(file));
  exec(root, 'git', 'init', '--quiet');
  exec(root, 'git', 'add', '.');
  exec(
    root,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  return root;
}

/** Ohm, the other commands and the server are files of their own, which load only when needed. */
async function expectWorkingParts(app, command) {
  const run = (args) => spawnSync(command, args.split(' '), { cwd: app.root, encoding: 'utf8' });
  app.write('slip.rapid', structure('a : int = 3'));
  expect(run('slip.rapid').stderr).toContain('syntax-error');
  expect(run('check slip.rapid').stdout).toContain('syntax-error');
  expect(run('check --lint *.rapid').stdout).toContain('syntax-error');
  expect(run('fmt notes.rapid').stdout).toBe(example('notes'));
  expect(run('openapi notes.rapid').stdout).toContain('Note');
  expect(run('html notes.rapid').stdout).toContain('<!doctype html>');

  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  const server = spawn(command, ['lsp', '--stdio']);
  onTestFinished(() => void server.kill());
  let answer = '';
  server.stdout.on('data', (chunk) => {
    answer += chunk;
  });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  await expect.poll(() => answer, { timeout: 30_000 }).toContain('hoverProvider');
}

async function expectWorkingInstall(specifier) {
  const app = folderWith({
    'package.json': '{ "type": "module", "private": true }',
    'notes.rapid': example('notes'),
    'use.ts': readFileSync('test/package/consumer.ts'),
  });
  exec(app.root, 'npm', 'install', '--prefer-offline', '--no-audit', specifier);
  const command = app.path('node_modules/.bin/rapid-ml');
  expect(JSON.parse(exec(app.root, command, 'notes.rapid')).name).toBe('Notes');
  expect(JSON.parse(exec(app.root, command, 'schema')).title).toBe('RapidModel');
  await expectWorkingParts(app, command);

  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  exec(app.root, resolve('node_modules/.bin/tsc'), ...options, 'use.ts');
  expect(exec(app.root, 'node', 'use.js')).toBe('all entry points work\n');

  // This resolution ignores `exports`, and finds the types through `typesVersions`.
  const subpaths = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter(([, target]) => target.types)
    .map(
      ([subpath]) =>
        `export * as ${subpath.replace(/\W+/, '_')} from 'rapid-ml${subpath.slice(1)}';`,
    );
  app.write('old.ts', subpaths.join('\n'));
  const oldOptions = ['--strict', '--noEmit', '--module', 'commonjs', '--target', 'es2022'];
  exec(app.root, resolve('node_modules/.bin/tsc'), ...oldOptions, 'old.ts');
}

test('the tarball passes publint, and gives a command and a typed library', async () => {
  const output = folderWith();
  const name = exec('.', 'npm', 'pack', '--silent', '--pack-destination', output.root).trim();
  exec('.', resolve('node_modules/.bin/publint'), 'run', '--strict', output.path(name));
  await expectWorkingInstall(output.path(name));
});

test('so does an install from git', { timeout: 600_000 }, async () => {
  await expectWorkingInstall(`git+${pathToFileURL(cleanCopy())}`);
});
