import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { obstaclesOf } from '../emit/sound-model.js';
import type { Project } from '../semantics/project.js';
import { preferring, type Settings } from '../settings/settings.js';
import { MODEL_EXTENSIONS } from './extensions.js';
import { findOneInput } from './inputs.js';
import { loadInputs, printWithSources } from './load.js';
import { fails, print } from './print.js';
import { parseOptionsOf, type ReadingFlags, settingsOf } from './reading.js';
import { writeFiles } from './write.js';

export interface ExportOptions extends ReadingFlags {
  readonly output?: string;
  readonly shortNames?: boolean;
}

/** A model that is fit to export, and the settings that hold for it. */
export interface Loaded {
  readonly project: Project;
  readonly settings: Settings;
}

/** Prints diagnostics, and says whether an export may go on. */
export async function passes(
  { project }: Loaded,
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
): Promise<Loaded | undefined> {
  const input = await findOneInput(path, MODEL_EXTENSIONS);
  const ofFile = await settingsOf(input);
  const project = await loadInputs([input], parseOptionsOf(options, ofFile));
  const loaded = { project, settings: preferring(options, ofFile) };
  const diagnostics = [...new Set([...project.diagnostics, ...obstaclesOf(project)])];
  return (await passes(loaded, diagnostics, options)) ? loaded : undefined;
}

export async function deliver(
  content: string,
  project: Project,
  { output = '-' }: ExportOptions,
): Promise<void> {
  if (output === '-') return print(content);
  await writeFiles(
    [{ path: output, content }],
    project.files.map(({ path }) => path),
  );
}
