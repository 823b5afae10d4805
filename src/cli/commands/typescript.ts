import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { FILE_NAMES, toTypeScript } from '../../emit/typescript/files.js';
import { RegionError } from '../../emit/typescript/markers.js';
import { mergeRegions } from '../../emit/typescript/regions.js';
import { HEADER } from '../../emit/typescript/writer.js';
import { codeOf } from '../../files/reason.js';
import { attempt, BAD_MODEL, BAD_USAGE, type ExitCode, FINE } from '../exit.js';
import { type ExportOptions, loadForExport, passes } from '../export.js';
import { complain } from '../print.js';
import { writeFiles } from '../write.js';

export interface TypeScriptOptions extends ExportOptions {
  readonly output: string;
  readonly check?: boolean;
}

/** What a file should become. Without content, it is one that the model no longer needs. */
interface Change {
  readonly path: string;
  readonly content?: Buffer;
  readonly madeFrom?: Buffer;
  readonly refusal?: string;
}

export async function run(input: string, options: TypeScriptOptions): Promise<ExitCode> {
  const loaded = await loadForExport(input, options);
  if (!loaded) return BAD_MODEL;
  const { project, settings } = loaded;
  const code = toTypeScript(project, settings);
  const warnings = code.flatMap(({ diagnostics = [] }) => diagnostics);
  if (!(await passes(loaded, warnings, options))) return BAD_MODEL;
  const generated = new Map(code.map(({ path, content }) => [path, content]));
  const planned = await Promise.all(
    FILE_NAMES.map((name) => changeOf(join(options.output, name), generated.get(name))),
  );
  const changes = planned.filter((change) => change !== undefined);

  if (options.check) {
    await complain(
      changes.map(
        ({ path, refusal }) => `${path} is out of date${refusal ? `, and ${refusal}` : ''}.`,
      ),
    );
    return changes.length > 0 ? BAD_MODEL : FINE;
  }
  const refusals = changes.flatMap(({ path, refusal }) =>
    refusal ? `Cannot replace ${path}: ${refusal}.` : [],
  );
  if (refusals.length > 0) {
    await complain([...refusals, 'Nothing was written.']);
    return BAD_USAGE;
  }
  const files = changes.flatMap(({ path, content, madeFrom }) =>
    content ? { path, content, madeFrom } : [],
  );
  const skipped = await writeFiles(
    files,
    project.files.map(({ path }) => path),
  );
  for (const { path, content } of changes)
    if (!content) await attempt(`remove ${path}`, () => rm(path));
  return skipped.length > 0 ? BAD_MODEL : FINE;
}

async function changeOf(path: string, code: string | undefined): Promise<Change | undefined> {
  const generated = Buffer.from(code ?? '');
  const existing = await attempt(`read ${path}`, () => bytesAt(path));
  if (existing === undefined) return code === undefined ? undefined : { path, content: generated };
  // Someone else's file is in no one's way if we have nothing to write there.
  if (code === undefined && !existing.includes(HEADER)) return undefined;
  try {
    const merged = mergeRegions(generated.toString('latin1'), existing);
    if (code === undefined) return { path };
    if (merged === existing) return undefined;
    return {
      path,
      content: Buffer.from(merged, 'latin1'),
      madeFrom: Buffer.from(existing, 'latin1'),
    };
  } catch (error) {
    if (!(error instanceof RegionError)) throw error;
    return { path, refusal: Buffer.from(error.message, 'latin1').toString() };
  }
}

/** A file with one character for each byte. A folder or device counts as someone else's file. */
async function bytesAt(path: string): Promise<string | undefined> {
  try {
    return (await stat(path)).isFile() ? await readFile(path, 'latin1') : '';
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
