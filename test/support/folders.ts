import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

export const COMMAND = resolve('dist/cli/main.js');

// The command needs nothing else, and some variables slow every start of Node.
export const ENV = { PATH: process.env.PATH };

export const hasCurl = spawnSync('curl', ['--version']).status === 0;
export const hasPython = spawnSync('python3', ['--version']).status === 0;

async function runIn(folder, args, input = '') {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const written = [text(stdout), text(stderr)];
  const home = process.cwd();
  process.chdir(folder);
  try {
    const status = await run(args, { stdin: Readable.from([Buffer.from(input)]), stdout, stderr });
    stdout.end();
    stderr.end();
    return { status, stdout: await written[0], stderr: await written[1] };
  } finally {
    process.chdir(home);
  }
}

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
    /** Runs the command here, within this process. */
    run: (args, input?) => runIn(root, args.split(' ').filter(Boolean), input),
    /** Runs the built command here, as a process of its own. */
    spawn: (args, input?) =>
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
