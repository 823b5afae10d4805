import * as portablePaths from 'pathe';
import { createDiagnostic } from '../diagnostics/diagnostic.js';
import { analyse } from '../semantics/analysis.js';
import { createProject } from '../semantics/create-project.js';
import type { Project } from '../semantics/project.js';
import type { Rule } from '../semantics/rules/rule.js';
import { type Failure, SourceFile } from '../semantics/source-file.js';
import type { ParseOptions } from '../syntax/options.js';
import { Lines } from '../text/lines.js';
import { isURL, locate } from './locate.js';
import { type Host, type Source, SourceSet } from './source-set.js';

/** Options for `load` and `loadProject`. */
export interface LoadOptions extends Omit<ParseOptions, 'file'> {
  /** Reads Javadoc and Swift-style comments as meant. Unlike `parse`, a project does so by default. */
  readonly docTags?: boolean;
  /** Also warns of what is legal, but probably not what was meant. */
  readonly lint?: boolean;
  /**
   * Supplies files, by their path or the URL of a remote import. Throw if one cannot be read.
   * `undefined` means that there is no such file, except to `load`, which then uses the disk.
   * `load` always passes absolute paths.
   */
  readonly readFile?: (path: string) => Source | undefined | Promise<Source | undefined>;
}

/**
 * Reads a model and its imports through `readFile`, resolves their names and checks them. It never
 * throws on bad input: a missing or broken file is among the project's `diagnostics`.
 */
export function loadProject(
  path: string,
  options: LoadOptions & Required<Pick<LoadOptions, 'readFile'>>,
): Promise<Project> {
  const read = async (file: string): Promise<Source> => {
    const source = await options.readFile(file);
    if (source === undefined) throw new Error('there is no such file');
    return source;
  };
  const host: Host = {
    locate: (reference, from) => locate(reference, from, portablePaths),
    identify: (file) => (isURL(file) ? file : portablePaths.normalize(file)),
    open: async (file) => sourceFileOf(file, await read(file), options),
    probe: read,
    explain: failureOf,
  };
  return loadFrom(host, path, options);
}

export async function loadFrom(host: Host, path: string, options: LoadOptions): Promise<Project> {
  const sources = new SourceSet(host);
  const entry = await sources.add(path);
  const project = await checkedProjectOf(await sources.complete(), options);
  if (entry instanceof SourceFile) return project;

  const place = { file: path, range: new Lines('').rangeOf({ start: 0, end: 0 }) };
  const message = `Cannot read the file: ${entry.reason}.`;
  return {
    ...project,
    diagnostics: [createDiagnostic('file-unreadable', place, message, entry.hint)],
  };
}

/** Checks files. Lint is loaded only if it is asked for, and its regex engine only if it has work to do. */
export async function checkedProjectOf(
  files: readonly SourceFile[],
  { lint }: LoadOptions,
  rules: readonly Rule[] = [],
): Promise<Project> {
  const analysis = analyse(files);
  if (!lint) return createProject(files, rules, analysis);
  const { lintRules, needsRegexEngine } = await import('../semantics/lint/lint.js');
  const { matches } = needsRegexEngine(analysis.elements)
    ? await import('../semantics/samples/patterns.js')
    : { matches: () => undefined };
  return createProject(files, [...rules, ...lintRules(matches)], analysis);
}

export function sourceFileOf(
  path: string,
  source: Source,
  { locations, docTags = true, limits, ignore }: ParseOptions,
): SourceFile {
  return SourceFile.parse(path, source, { locations, docTags, limits, ignore });
}

export function failureOf(error: unknown): Failure {
  return { reason: error instanceof Error ? error.message : String(error) };
}
