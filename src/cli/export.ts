import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { obstaclesOf } from '../emit/sound-model.js';
import type { Project } from '../semantics/project.js';
import { findOneInput, MODEL_EXTENSIONS } from './inputs.js';
import { loadInputs, printWithSources } from './load.js';
import { fails, print } from './print.js';
import { parseOptionsOf, type ReadingFlags, settingsOf } from './reading.js';
import { writeFiles } from './write.js';

export interface ExportOptions extends ReadingFlags {
  readonly output?: string;
}

/** Prints diagnostics, and says whether an export may go on. */
export async function passes(
  project: Project,
  diagnostics: readonly Diagnostic[],
  options: ExportOptions,
): Promise<boolean> {
  await printWithSources(project, diagnostics, 'stderr');
  return !fails(diagnostics, options);
}

/** Loads the one model that an export takes, unless it has errors. */
export async function loadForExport(
  path: string,
  options: ExportOptions,
): Promise<Project | undefined> {
  const input = await findOneInput(path, MODEL_EXTENSIONS);
  const project = await loadInputs([input], parseOptionsOf(options, await settingsOf(input)));
  const diagnostics = [...new Set([...project.diagnostics, ...obstaclesOf(project)])];
  return (await passes(project, diagnostics, options)) ? project : undefined;
}

export function deliver(
  content: string,
  project: Project,
  { output = '-' }: ExportOptions,
): Promise<void> {
  if (output === '-') return print(content);
  return writeFiles(
    [{ path: output, content }],
    project.files.map(({ path }) => path),
  );
}
