import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { attempt, UsageError } from './exit.js';

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/**
 * Writes every file beside its target first, and renames them into place only when all are written.
 * `sources` are files that must not be overwritten.
 */
export async function writeFiles(
  files: readonly OutputFile[],
  sources: readonly string[],
): Promise<void> {
  const protectedFiles = new Set(await Promise.all(sources.map(identityOf)));
  const staged = new Map<string, string>();
  try {
    for (const file of files) {
      const identity = await identityOf(file.path);
      if (identity && protectedFiles.has(identity)) {
        throw new UsageError(`Cannot write ${file.path}: it is one of the inputs.`);
      }
      await attempt(`write ${file.path}`, () => stage(file, staged));
    }
    for (const [temporary, target] of staged) {
      await attempt(`write ${target}`, () => rename(temporary, target));
      staged.delete(temporary);
    }
  } finally {
    for (const temporary of staged.keys()) await rm(temporary, { force: true });
  }
}

async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

async function stage({ path, content }: OutputFile, staged: Map<string, string>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or pipe, such as /dev/stdout, must not be replaced. A folder makes this fail.
  if (existing && !existing.isFile()) return writeFile(path, content);

  const target = existing ? await realpath(path) : path;
  await mkdir(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.rapid-ml-${process.pid}-${staged.size}.tmp`);
  staged.set(temporary, target);
  await writeFile(temporary, content);
  if (existing) await chmod(temporary, existing.mode);
}
