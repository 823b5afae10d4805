import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { blocksOf } from '../support/manual.js';
import { example, structure } from '../support/models.js';

const exec = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const NODE_TYPES = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];

// 20.12 has the V8 of later Node 20 releases, and crashed on code that one of those had cached.
const EARLY_NODES = ['20.0.0', '20.12.2', '22.0.0', '24.0.0'];

/** Installs other versions of Node from npm, and returns their executables. */
function earlyNodes() {
  const { platform, arch } = process;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  const name = `${prefix}-${platform}-${arch}`;
  const folder = folderWith({ 'package.json': '{ "private": true }' });
  const aliases = EARLY_NODES.map((version) => `v${version}@npm:${name}@${version}`);
  exec(
    folder.root,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-bin-links',
    ...aliases,
  );
  return EARLY_NODES.map((version) => folder.path(`node_modules/v${version}/bin/node`));
}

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
async function expectWorkingParts(app, node) {
  const command = app.path('node_modules/rapid-ml/dist/cli/main.js');
  const run = (args, env?) =>
    spawnSync(node, [command, ...args.split(' ')], { cwd: app.root, encoding: 'utf8', env });
  expect(JSON.parse(run('notes.rapid').stdout).name).toBe('Notes');
  expect(JSON.parse(run('schema').stdout).title).toBe('RapidModel');
  expect(JSON.parse(run('schema --resolved').stdout).title).toBe('ResolvedModel');
  // Node cannot make its compile cache inside a file.
  const withoutCache = run('notes.rapid', { TMPDIR: app.path('notes.rapid') });
  expect(withoutCache).toMatchObject({ status: 0, stderr: '' });
  expect(exec(app.root, node, 'use.js')).toBe('all entry points work\n');

  app.write('mistake.rapid', structure('a : int = 3'));
  expect(run('mistake.rapid').stderr).toContain('syntax-error');
  expect(run('check mistake.rapid').stdout).toContain('syntax-error');
  expect(run('check --lint *.rapid').stdout).toContain('syntax-error');
  expect(run('fmt notes.rapid').stdout).toBe(example('notes'));
  expect(run('openapi notes.rapid').stdout).toContain('Note');
  expect(run('html notes.rapid').stdout).toContain('<!doctype html>');

  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  const server = spawn(node, [command, 'lsp', '--stdio']);
  onTestFinished(() => void server.kill());
  let answer = '';
  server.stdout.on('data', (chunk) => {
    answer += chunk;
  });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  await expect.poll(() => answer, { timeout: 30_000 }).toContain('hoverProvider');
}

/** The programs that write comments, compiled as TypeScript exactly as the docs have them. */
function expectWorkingRecipes(app, options) {
  const recipes = ['docs/api.md', 'CHANGELOG.md']
    .flatMap(blocksOf)
    .filter(({ label }) => /^(?:rename|fill)\./.test(label));
  const readme = blocksOf('README.md').find(({ language }) => language === 'js');
  const names = [...recipes, readme].map(({ code }, index) => {
    app.write(`recipe${index}.ts`, code);
    return `recipe${index}`;
  });
  exec(
    app.root,
    resolve('node_modules/.bin/tsc'),
    ...options,
    ...names.map((name) => `${name}.ts`),
  );
  app.write('notes.rapid', example('notes').replace('Short', 'Acme Cloud'));
  const printed = names.map((name) => exec(app.root, process.execPath, `${name}.js`));
  expect(app.read('notes.rapid')).toContain('/** Zenith Hub notes,\n    kept for later.');
  expect(app.read('notes.rapid')).toContain('/** Something to remember. */\n\t\tstructure Note');
  expect(printed.at(-1)).toMatch(
    /^text What it says\.\n\/\*\* Zenith Hub memos,\n {4}kept for later\./,
  );
}

async function expectWorkingInstall(specifier, nodes = [process.execPath]) {
  const app = folderWith({
    'package.json': '{ "type": "module", "private": true }',
    'notes.rapid': example('notes'),
    'use.ts': readFileSync('test/package/consumer.ts'),
  });
  exec(app.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--allow-git=root', specifier);
  const command = app.path('node_modules/.bin/rapid-ml');
  expect(JSON.parse(exec(app.root, command, 'notes.rapid')).name).toBe('Notes');

  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  exec(app.root, resolve('node_modules/.bin/tsc'), ...options, ...NODE_TYPES, 'use.ts');
  for (const node of nodes) await expectWorkingParts(app, node);
  expectWorkingRecipes(app, [...options, ...NODE_TYPES]);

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

test('the tarball passes publint, and gives each Node a command and a typed library', {
  timeout: 600_000,
}, async () => {
  const output = folderWith();
  const name = exec('.', 'npm', 'pack', '--silent', '--pack-destination', output.root).trim();
  exec('.', resolve('node_modules/.bin/publint'), 'run', '--strict', output.path(name));
  await expectWorkingInstall(output.path(name), [process.execPath, ...earlyNodes()]);
});

test('so does an install from git', { timeout: 600_000 }, async () => {
  await expectWorkingInstall(`git+${pathToFileURL(cleanCopy())}`);
});
