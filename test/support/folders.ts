import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve('dist/cli/main.js');

// The command needs nothing else, and some variables slow every start of Node.
export const ENV = { PATH: process.env.PATH };

export const hasCurl = spawnSync('curl', ['--version']).status === 0;
export const hasPython = spawnSync('python3', ['--version']).status === 0;

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'rapid-ml-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    },
    /** Runs the built command here. */
    run: (args, input?) =>
      spawnSync(process.execPath, [COMMAND, ...args.split(' ').filter(Boolean)], {
        cwd: root,
        env: ENV,
        input,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
      }),
    /** Runs a Bash script here, in which `rapid` is the built command. */
    shell: (script) =>
      spawnSync(
        'bash',
        ['--norc', '-c', `rapid() { "${process.execPath}" "${COMMAND}" "$@"; }; ${script}`],
        {
          cwd: root,
          env: ENV,
          encoding: 'utf8',
        },
      ),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
