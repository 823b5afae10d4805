import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { diskHost } from '../files/disk.js';
import { checkedProjectOf, type LoadOptions } from '../loading/load-project.js';
import { SourceSet } from '../loading/source-set.js';
import type { Project } from '../semantics/project.js';
import type { Rule } from '../semantics/rules/rule.js';
import { limitsOf } from '../syntax/options.js';
import { type Input, readInput } from './inputs.js';
import { printDiagnostics } from './print.js';

/** Loads inputs as one project, so that an import which they share is read and checked once. */
export async function loadInputs(
  inputs: readonly Input[],
  options: LoadOptions,
  rules: readonly Rule[] = [],
): Promise<Project> {
  const sources = new SourceSet(diskHost(options));
  for (const input of inputs)
    await sources.add(input.name, await readInput(input, limitsOf(options).maxBytes));
  return checkedProjectOf(await sources.complete(), options, rules);
}

export function printWithSources(
  { files }: Pick<Project, 'files'>,
  diagnostics: readonly Diagnostic[],
  to: 'stdout' | 'stderr',
): Promise<void> {
  const texts = new Map<string | undefined, string>(files.map(({ path, text }) => [path, text]));
  return printDiagnostics(diagnostics, (file) => texts.get(file), to);
}
