import { isError } from '../../diagnostics/diagnostic.js';
import type { Project } from '../../semantics/project.js';
import { tagsAreAllowed } from '../../semantics/rules/denied-tags.js';
import { type Coverage, everythingIsDocumented } from '../../semantics/rules/documentation.js';
import { toJSONText } from '../../text/json.js';
import { countOf } from '../../text/printable.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { toAnnotation } from '../github.js';
import { findInputs, MODEL_EXTENSIONS } from '../inputs.js';
import { loadInputs, printWithSources } from '../load.js';
import { fails, print } from '../print.js';
import { parseOptionsOf, type ReadingFlags } from '../reading.js';

export interface CheckOptions extends ReadingFlags {
  readonly format: 'text' | 'json' | 'github';
  readonly requireDocs?: boolean;
  readonly lint?: boolean;

  readonly denyTag?: string[];
}

export async function run(paths: string[], options: CheckOptions): Promise<ExitCode> {
  const coverage = options.requireDocs ? { documented: 0, total: 0 } : undefined;
  const rules = coverage ? [everythingIsDocumented(coverage)] : [];
  if (options.denyTag) rules.push(tagsAreAllowed(options.denyTag));

  const docTags = options.docTags || options.denyTag !== undefined;
  const inputs = await findInputs(paths, MODEL_EXTENSIONS);
  const project = await loadInputs(
    inputs,
    { ...parseOptionsOf(options), docTags, lint: options.lint },
    rules,
  );
  const { diagnostics } = project;

  if (options.format === 'text') await printWithSources(project, diagnostics, 'stdout');
  else if (options.format === 'json') await print(toJSONText(diagnostics));
  else await print(diagnostics.map(toAnnotation).join(''));
  // Beside JSON, the summary would spoil the output for its reader.
  await print(
    summaryOf(project, coverage),
    options.format === 'json' ? process.stderr : process.stdout,
  );
  return fails(diagnostics, options) ? BAD_MODEL : FINE;
}

function summaryOf({ files, diagnostics }: Project, coverage: Coverage | undefined): string {
  const errors = diagnostics.filter(isError).length;
  const counts = `${countOf(errors, 'error')}, ${countOf(diagnostics.length - errors, 'warning')}`;
  const summary = `Checked ${countOf(files.length, 'file')}: ${counts}.`;
  if (!coverage) return `${summary}\n`;
  const { documented, total } = coverage;
  const share = total === 0 ? 100 : Math.floor((100 * documented) / total);
  return `${summary} Documented: ${documented} of ${total} (${share}%).\n`;
}
