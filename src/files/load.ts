import { fileURLToPath } from 'node:url';
import { createDiagnostic } from '../diagnostics/diagnostic.js';
import { createProject } from '../semantics/create-project.js';
import type { Project } from '../semantics/project.js';
import { SourceFile } from '../semantics/source-file.js';
import { Lines } from '../text/lines.js';
import { type LoadOptions, orFailure, SourceSet } from './source-set.js';

/**
 * Reads a model and its imports, resolves their names and checks them. It never throws on bad
 * input: a missing or broken file is among the project's `diagnostics`.
 */
export async function load(path: string | URL, options: LoadOptions = {}): Promise<Project> {
  const file =
    path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path);
  const sources = new SourceSet(options);
  const entry = await orFailure(() => sources.add(file));
  const rules = options.lint ? (await import('../semantics/lint/lint.js')).LINT_RULES : [];
  const project = createProject(await sources.complete(), rules);
  if (entry instanceof SourceFile) return project;

  const place = { file, range: new Lines('').rangeOf({ start: 0, end: 0 }) };
  const diagnostic = createDiagnostic(
    'file-unreadable',
    place,
    `Cannot read the file: ${entry.reason}.`,
    entry.hint,
  );
  return { ...project, diagnostics: [diagnostic] };
}
