import { reasonOf } from '../../files/reason.js';
import type { RapidModel } from '../../model/types.js';
import { stringify, UnwritableError } from '../../printing/stringify.js';
import { NO_LIMITS } from '../../syntax/options.js';
import { decode } from '../../text/decode.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { findOneInput, readInput } from '../inputs.js';
import { complain, printSource } from '../print.js';
import { writeFiles } from '../write.js';

export async function run(path: string, { output = '-' }: { output?: string }): Promise<ExitCode> {
  const input = await findOneInput(path, ['.json']);
  const { text, problem } = decode(await readInput(input, NO_LIMITS.maxBytes));
  let source: string;
  try {
    if (problem) throw new SyntaxError('it is not UTF-8 or UTF-16 text');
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
