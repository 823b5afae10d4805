import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { example } from '../support/models.js';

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

function expectWorkingInstall(specifier) {
  const app = folderWith({
    'package.json': '{ "type": "module", "private": true }',
    'notes.rapid': example('notes'),
    'use.ts': readFileSync('test/package/consumer.ts'),
  });
  exec(app.root, 'npm', 'install', '--prefer-offline', '--no-audit', specifier);
  const command = app.path('node_modules/.bin/rapid-ml');
  expect(JSON.parse(exec(app.root, command, 'notes.rapid')).name).toBe('Notes');
  expect(JSON.parse(exec(app.root, command, 'schema')).title).toBe('RapidModel');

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

test('the tarball passes publint, and gives a command and a typed library', () => {
  const output = folderWith();
  const name = exec('.', 'npm', 'pack', '--silent', '--pack-destination', output.root).trim();
  exec('.', resolve('node_modules/.bin/publint'), 'run', '--strict', output.path(name));
  expectWorkingInstall(output.path(name));
});

test('so does an install from git', { timeout: 600_000 }, () => {
  expectWorkingInstall(`git+${pathToFileURL(cleanCopy())}`);
});
