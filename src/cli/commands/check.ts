import { resolve } from 'node:path';
import { type Diagnostic, isError } from '../../diagnostics/diagnostic.js';
import { SettingsFinder } from '../../files/find-settings.js';
import { memo } from '../../semantics/memo.js';
import type { Project } from '../../semantics/project.js';
import type { Coverage } from '../../semantics/rules/documentation.js';
import { rulesOnRequest } from '../../settings/rules.js';
import { forChecking, preferring, type Settings } from '../../settings/settings.js';
import { toJSONText } from '../../text/json.js';
import { countOf } from '../../text/printable.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { MODEL_EXTENSIONS } from '../extensions.js';
import { toAnnotation } from '../github.js';
import { findInputs, type Input } from '../inputs.js';
import { loadInputs, printWithSources } from '../load.js';
import { fails, print } from '../print.js';
import { parseOptionsOf, type ReadingFlags, settingsOf } from '../reading.js';
import { streams } from '../streams.js';

export interface CheckOptions extends ReadingFlags {
  readonly format: 'text' | 'json' | 'github';
  readonly requireDocs?: boolean;
  readonly lint?: boolean;
  readonly denyTag?: string[];
}

export async function run(paths: string[], options: CheckOptions): Promise<ExitCode> {
  const groups = await groupedBySettings(await findInputs(paths, MODEL_EXTENSIONS), options);
  const coverage: Coverage | undefined = groups.some(({ settings }) => settings.requireDocs)
    ? new Map()
    : undefined;
  const projects: Project[] = [];
  for (const { inputs, settings } of groups) {
    const { docTags, lint = true, ignore } = settings;
    const loadOptions = { ...parseOptionsOf(options), docTags, lint, ignore };
    projects.push(await loadInputs(inputs, loadOptions, rulesOnRequest(settings, coverage)));
  }
  const files = projects.flatMap((project) => project.files);
  const diagnostics = withoutRepeats(projects);

  if (options.format === 'text') await printWithSources({ files }, diagnostics, 'stdout');
  else if (options.format === 'json') await print(toJSONText(diagnostics));
  else await print(diagnostics.map(toAnnotation).join(''));
  // Beside JSON, the summary would spoil the output for its reader.
  await print(
    summaryOf(new Set(files.map(({ path }) => resolve(path))).size, diagnostics, coverage),
    options.format === 'json' ? streams.stderr : streams.stdout,
  );
  return fails(diagnostics, options) ? BAD_MODEL : FINE;
}

interface Group {
  readonly inputs: Input[];
  readonly settings: Settings;
}

async function groupedBySettings(inputs: readonly Input[], flags: CheckOptions): Promise<Group[]> {
  const ofFlags = forChecking({ ...flags, denyTags: flags.denyTag });
  const groups = new Map<string, Group>();
  const finder = new SettingsFinder();
  for (const input of inputs) {
    const settings = preferring(ofFlags, forChecking(await settingsOf(input, finder)));
    memo(groups, JSON.stringify(settings), () => ({ inputs: [], settings })).inputs.push(input);
  }
  return [...groups.values()];
}

/** A file that several groups import is checked in each, and each finding is given once. */
function withoutRepeats(projects: readonly Project[]): Diagnostic[] {
  const keyOf = ({ file = '', range, code, message }: Diagnostic): string =>
    [resolve(file), range.start.offset, code, message].join('\n');
  return projects.reduce((earlier: Diagnostic[], { diagnostics }) => {
    const known = new Set(earlier.map(keyOf));
    return earlier.concat(diagnostics.filter((each) => !known.has(keyOf(each))));
  }, []);
}

function summaryOf(files: number, diagnostics: readonly Diagnostic[], coverage?: Coverage): string {
  const errors = diagnostics.filter(isError).length;
  const counts = `${countOf(errors, 'error')}, ${countOf(diagnostics.length - errors, 'warning')}`;
  const summary = `Checked ${countOf(files, 'file')}: ${counts}.`;
  if (!coverage) return `${summary}\n`;
  const documented = [...coverage.values()].filter(Boolean).length;
  const share = coverage.size === 0 ? 100 : Math.floor((100 * documented) / coverage.size);
  return `${summary} Documented: ${documented} of ${coverage.size} (${share}%).\n`;
}
