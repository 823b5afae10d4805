import { constants, writeFileSync } from 'node:fs';
import { access, mkdir, readFile, readlink, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { codeOf } from '../files/reason.js';
import { attempt, UsageError } from './exit.js';
import { complain, writeWhole } from './print.js';
import { streams } from './streams.js';
import { type OutputFile, TemporaryFiles } from './temporary-files.js';

interface Staging {
  readonly temporaries: TemporaryFiles;
  /** Writes that cannot be taken back, by path. */
  readonly direct: Map<string, () => Promise<void>>;
}

/**
 * Writes a copy of every file beside its target first, and changes the targets only when all are written.
 * `sources` are files that must not be overwritten. It reports and returns the files that were left alone,
 * because someone else changed them during the run.
 */
export async function writeFiles(
  files: readonly OutputFile[],
  sources: readonly string[],
): Promise<OutputFile[]> {
  const protectedFiles = new Set(await Promise.all(sources.map(inodeOf)));
  const staging: Staging = { temporaries: new TemporaryFiles(), direct: new Map() };
  try {
    for (const file of files) {
      const inode = await inodeOf(file.path);
      if (inode && protectedFiles.has(inode)) {
        throw new UsageError(`Cannot write ${file.path}: it is one of the inputs.`);
      }
      await attempt(`write ${file.path}`, () => stage(file, staging));
    }
    for (const [path, write] of staging.direct) await attempt(`write ${path}`, write);
    const changed = staging.temporaries.putInPlace();
    await complain(
      changed.map(({ path }) => `${path} changed during this run, so it was left alone.`),
    );
    return changed;
  } finally {
    await staging.temporaries.close();
  }
}

async function inodeOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

async function stage(file: OutputFile, { temporaries, direct }: Staging): Promise<void> {
  const { path, content } = file;
  const existing = await stat(path).catch((error: unknown): undefined => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
  const target = await destinationOf(path);
  if (target === 1 || target === 2) {
    direct.set(path, () => writeWhole(content, target === 1 ? streams.stdout : streams.stderr));
  } else if (existing && !existing.isFile()) {
    // A device or pipe must not be replaced. A folder makes this fail.
    direct.set(path, () => writeFile(path, content));
  } else if (typeof target === 'number') {
    direct.set(path, async () => writeFileSync(target, content));
  } else if (!existing || !(await holds(target, existing.size, content))) {
    if (existing) await requireWritable(target, existing.mode);
    await mkdir(dirname(target), { recursive: true });
    temporaries.write(file, target, existing?.mode);
  }
}

/** Replacing a file that is up to date would make build tools run again. */
async function holds(path: string, size: number, content: string | Uint8Array): Promise<boolean> {
  if (size !== Buffer.byteLength(content)) return false;
  return (await readFile(path).catch(() => undefined))?.equals(Buffer.from(content)) === true;
}

/** Where a path's links end: at a file that may not exist yet, or at one of our own descriptors. */
async function destinationOf(path: string): Promise<string | number> {
  const folder = await realpath(dirname(path)).catch(() => dirname(path));
  if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`) return Number(basename(path));
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : destinationOf(resolve(folder, link));
}

// This stops the run before any file has changed. An administrator is never refused, so the mode counts too.
async function requireWritable(path: string, mode: number): Promise<void> {
  if ((mode & 0o222) === 0) throw new Error('it is read-only');
  await access(path, constants.W_OK);
}
