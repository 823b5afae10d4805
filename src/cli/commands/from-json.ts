import { reasonOf } from '../../files/reason.js';
import type { RapidModel } from '../../model/types.js';
import { stringify, UnwritableError } from '../../printing/stringify.js';
import { NO_LIMITS } from '../../syntax/options.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { findOneInput, readInput } from '../inputs.js';
import { jsonTextOf } from '../json-input.js';
import { complain, printSource } from '../print.js';
import { writeFiles } from '../write.js';

export async function run(path: string, { output = '-' }: { output?: string }): Promise<ExitCode> {
  const input = await findOneInput(path, ['.json']);
  const { text, fault } = jsonTextOf(await readInput(input, NO_LIMITS.maxBytes));
  if (fault) {
    await complain([`${input.name}: ${fault}`]);
    return BAD_MODEL;
  }
  let source: string;
  try {
    const json = JSON.parse(text) as { kind?: unknown } | null;
    if (json?.kind === 'resolvedModel') {
      await complain([
        `${input.name}: This is a resolved model. Only plain JSON can be written as source.`,
      ]);
      return BAD_MODEL;
    }
    source = stringify(json as RapidModel);
  } catch (error) {
    const isUnwritable = error instanceof UnwritableError;
    if (!isUnwritable && !(error instanceof SyntaxError)) throw error;
    const reason = isUnwritable
      ? reasonOf(error)
      : `This is not one JSON value: ${reasonOf(error)}.`;
    await complain([`${input.name}: ${reason}`]);
    return BAD_MODEL;
  }
  if (output === '-') await printSource(source);
  else await writeFiles([{ path: output, content: source }], [input.path]);
  return FINE;
}
