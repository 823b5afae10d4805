import { isIgnored } from '../../diagnostics/codes.js';
import { SettingsFinder } from '../../files/find-settings.js';
import { firstDifference } from '../../printing/compare.js';
import { formatReading, readToFormat } from '../../printing/format.js';
import { limitsOf, type ParseOptions } from '../../syntax/options.js';
import { type Reading, read } from '../../syntax/read.js';
import { charsetOf } from '../../text/decode.js';
import { printable } from '../../text/printable.js';
import { BAD_MODEL, type ExitCode, FINE, UsageError } from '../exit.js';
import { MODEL_EXTENSIONS } from '../extensions.js';
import { findInputs, readInput, STDIN } from '../inputs.js';
import { complain, print, printDiagnostics, printSource } from '../print.js';
import { parseOptionsOf, type ReadingFlags, settingsOf } from '../reading.js';
import type { OutputFile } from '../temporary-files.js';
import { writeFiles } from '../write.js';

export interface FmtOptions extends ReadingFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export async function run(paths: string[], options: FmtOptions): Promise<ExitCode> {
  if (options.write && paths.includes(STDIN))
    throw new UsageError('--write needs a file, and cannot replace standard input.');
  const changed: OutputFile[] = [];
  const finder = new SettingsFinder();
  let hasFailed = false;
  for (const input of await findInputs(paths, MODEL_EXTENSIONS)) {
    const { limits, ignore } = parseOptionsOf(options, await settingsOf(input, finder));
    const parseOptions = { limits, ignore, file: input.name };
    const bytes = await readInput(input, limitsOf(parseOptions).maxBytes);
    const before = readToFormat(bytes, parseOptions);
    const text = (await isLeftAlone(before, parseOptions))
      ? undefined
      : await formatted(bytes, before, parseOptions);
    hasFailed ||= text === undefined;
    if (text === undefined) continue;
    const content = encodeLike(bytes, text);
    if (!options.write && !options.check) await printSource(text, content);
    else if (!content.equals(bytes)) changed.push({ path: input.name, content, madeFrom: bytes });
  }
  const skipped = options.write ? await writeFiles(changed, []) : [];
  hasFailed ||= skipped.length > 0;
  const listed = changed.filter((file) => !skipped.includes(file));
  await print(listed.map(({ path }) => `${printable(path)}\n`).join(''));
  return hasFailed || (options.check && changed.length > 0) ? BAD_MODEL : FINE;
}

/** Says why a file must be left alone, if it must. */
async function isLeftAlone(
  { diagnostics, text }: Reading,
  { file, ignore }: ParseOptions,
): Promise<boolean> {
  const [first] = diagnostics;
  if (!first) return false;
  const reported = diagnostics.filter(({ code }) => !isIgnored(code, ignore));
  await printDiagnostics(reported, () => text);
  const cause = `, because that would hide the ignored ${first.code} on line ${first.range.start.line}`;
  await complain([`${file} was not formatted${reported.length > 0 ? '' : cause}.`]);
  return true;
}

/** The formatted text, unless it would be another model. */
async function formatted(
  bytes: Uint8Array,
  before: Reading,
  options: ParseOptions,
): Promise<string | undefined> {
  const text = formatReading(bytes, before);
  const isSameModel = (docTags: boolean): boolean => {
    const [old, now] = [bytes, text].map((source) => read(source, { ...options, docTags }).model);
    return firstDifference(old, now) === undefined;
  };
  if (text === before.text || (isSameModel(false) && isSameModel(true))) return text;
  await complain([
    `${options.file} was not formatted, because its model would change. Please report this.`,
  ]);
  return undefined;
}

function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = charsetOf(original);
  if (encoding === 'utf-8') return Buffer.from(text);
  return encoding === 'utf-16le'
    ? Buffer.from(text, 'utf16le')
    : Buffer.from(text, 'utf16le').swap16();
}
