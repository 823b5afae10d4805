import { dirname, extname, join, sep } from 'node:path';
import { SettingsFinder } from '../../files/find-settings.js';
import type { Settings } from '../../settings/settings.js';
import { limitsOf } from '../../syntax/options.js';
import { read } from '../../syntax/read.js';
import { toJSONText } from '../../text/json.js';
import { BAD_MODEL, type ExitCode, FINE, UsageError } from '../exit.js';
import { MODEL_EXTENSIONS } from '../extensions.js';
import { findInputs, type Input, readInput, STDIN } from '../inputs.js';
import { fails, print, printDiagnostics } from '../print.js';
import { parseOptionsOf, type ReadingFlags, settingsOf } from '../reading.js';
import type { OutputFile } from '../temporary-files.js';
import { writeFiles } from '../write.js';

export interface JsonOptions extends ReadingFlags {
  readonly output?: string;
  readonly outDir?: string;
  readonly compact?: boolean;
  readonly locations?: boolean;
  readonly withFile?: boolean;
}

export async function run(paths: string[], options: JsonOptions): Promise<ExitCode> {
  const { outDir } = options;
  const output = options.output === '-' ? undefined : options.output;
  const inputs = await findInputs(paths, MODEL_EXTENSIONS);
  const targets = outDir === undefined ? undefined : targetsOf(inputs, outDir);
  const isJsonLines = !targets && (inputs.length > 1 || inputs.some((input) => input.isFromFolder));

  // Broken settings end the run before anything is printed.
  const settingsByInput = new Map<Input, Settings>();
  const finder = new SettingsFinder();
  for (const input of inputs) settingsByInput.set(input, await settingsOf(input, finder));

  const files: OutputFile[] = [];
  let hasFailed = false;
  for (const [input, settings] of settingsByInput) {
    const content = await convert(input, settings, {
      ...options,
      compact: options.compact || isJsonLines,
    });
    const path = targets?.get(input) ?? output;
    if (content === undefined) hasFailed = true;
    else if (path === undefined) await print(content);
    else files.push({ path, content });
  }
  if (hasFailed) return BAD_MODEL;

  const joined = output && [{ path: output, content: files.map((file) => file.content).join('') }];
  if (files.length > 0)
    await writeFiles(
      joined || files,
      inputs.map((input) => input.path),
    );
  return FINE;
}

async function convert(
  input: Input,
  settings: Settings,
  options: JsonOptions,
): Promise<string | undefined> {
  const parseOptions = {
    ...parseOptionsOf(options, settings),
    file: input.name,
    locations: options.locations,
  };
  const bytes = await readInput(input, limitsOf(parseOptions).maxBytes);
  const { model, diagnostics, text } = read(bytes, parseOptions);
  await printDiagnostics(diagnostics, () => text);
  if (fails(diagnostics, options)) return undefined;
  const file = options.withFile ? input.name.replaceAll(sep, '/') : undefined;
  return toJSONText({ ...model, file }, options.compact);
}

function targetsOf(inputs: readonly Input[], outDir: string): Map<Input, string> {
  const targets = new Map<Input, string>();
  const owners = new Map<string, Input>();
  for (const input of inputs) {
    if (input.path === STDIN)
      throw new UsageError('Standard input has no name for --out-dir. Use -o.');
    const stem = input.relativePath.slice(0, -extname(input.relativePath).length || undefined);
    const target = join(outDir, `${stem}.json`);
    const key = process.platform === 'linux' ? target : target.toLowerCase();
    const owner = owners.get(key);
    if (owner) {
      const clash = `${owner.name} and ${input.name} would both be written to ${target}.`;
      const isFlattened = dirname(owner.path) !== dirname(input.path);
      const advice = ' To keep their folders apart, give the folder that holds them both.';
      throw new UsageError(isFlattened ? clash + advice : clash);
    }
    owners.set(key, input);
    targets.set(input, target);
  }
  return targets;
}
