import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, extname, join, relative, resolve } from 'node:path';
import { readBytes, readStream } from '../files/read.js';
import { SETTINGS_FILE } from '../settings/settings.js';
import { listOf } from '../text/printable.js';
import { attempt, UsageError } from './exit.js';
import { filesMatching } from './patterns.js';
import { streams } from './streams.js';

export const STDIN = '-';

export interface Input {
  readonly path: string;
  /** The name to give in messages. */
  readonly name: string;
  /** Its path within the folder that was given, or else its base name. */
  readonly relativePath: string;
  readonly isFromFolder: boolean;
}

/** Turns arguments into files, each once. Folders are searched in name order. */
export async function findInputs(paths: readonly string[], extensions: string[]): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const path of paths) {
    for (const input of await attempt(`read ${path}`, () => inputsAt(path, extensions))) {
      const key = input.path === STDIN ? STDIN : resolve(input.path);
      if (!inputs.has(key)) inputs.set(key, input);
    }
  }
  return [...inputs.values()];
}

export async function findOneInput(path: string, extensions: string[]): Promise<Input> {
  const [input, ...others] = await findInputs([path], extensions);
  if (!input || input.isFromFolder)
    throw new UsageError(`${path} is a folder. This command takes one file.`);
  if (others.length > 0)
    throw new UsageError(`${path} matches ${others.length + 1} files. This command takes one.`);
  return input;
}

async function inputsAt(path: string, extensions: string[]): Promise<Input[]> {
  if (/[*?[{]/.test(path) && !existsSync(path)) return inputsMatching(path);
  if (path === STDIN || !(await stat(path)).isDirectory()) return [namedInput(path)];
  const files = await filesUnder(path, extensions);
  if (files.length === 0) throw new UsageError(`${path} has no ${listOf(extensions, 'or')} file.`);
  return files.map((file) => ({
    path: file,
    name: file,
    relativePath: relative(path, file),
    isFromFolder: true,
  }));
}

async function inputsMatching(pattern: string): Promise<Input[]> {
  const files = await filesMatching(pattern);
  if (files.length === 0) throw new UsageError(`No file matches ${pattern}.`);
  return files.map(namedInput);
}

function namedInput(path: string): Input {
  const name = path === STDIN ? '<stdin>' : path;
  return { path, name, relativePath: basename(path), isFromFolder: false };
}

// Links to folders are not followed, so the search always ends. tinyglobby cannot do this job: it follows
// all links or none, and passes over a folder that it cannot read, so a check would miss models in silence.
export async function filesUnder(
  folder: string,
  extensions: string[],
  skipsUnreadable = false,
): Promise<string[]> {
  const orSkip = (error: unknown): undefined => {
    if (!skipsUnreadable) throw error;
  };
  const entries = (await readdir(folder, { withFileTypes: true }).catch(orSkip)) ?? [];
  let files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith('.') || ['node_modules', SETTINGS_FILE].includes(entry.name))
      continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      files = files.concat(await filesUnder(path, extensions, skipsUnreadable));
    } else if (extensions.includes(extname(path).toLowerCase())) {
      if ((await attempt(`read ${path}`, () => stat(path)).catch(orSkip))?.isFile())
        files.push(path);
    }
  }
  return files;
}

export function readInput({ path, name }: Input, maxBytes: number): Promise<Uint8Array> {
  return attempt(`read ${name}`, () =>
    path === STDIN ? readStream(streams.stdin, maxBytes) : readBytes(path, maxBytes),
  );
}
