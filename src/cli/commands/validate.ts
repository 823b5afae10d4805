import { constants } from 'node:buffer';
import { reasonOf } from '../../files/reason.js';
import { validate as findResolvedErrors } from '../../generated/resolved-validator.js';
import { faultsOf } from '../../model/faults.js';
import { validate } from '../../model/validate.js';
import { printable } from '../../text/printable.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { JSON_EXTENSIONS } from '../extensions.js';
import { findInputs, readInput } from '../inputs.js';
import { jsonTextOf } from '../json-input.js';
import { print } from '../print.js';
import { streams } from '../streams.js';

export async function run(paths: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = FINE;
  for (const input of await findInputs(paths, JSON_EXTENSIONS)) {
    const bytes = await readInput(input, constants.MAX_STRING_LENGTH);
    const isTooLarge = bytes.length > constants.MAX_STRING_LENGTH;
    const faults = isTooLarge ? ['too large to read'] : faultsOfFile(bytes);
    const linesOf = (texts: string[]): string =>
      texts.map((text) => `${printable(`${input.name}: ${text}`)}\n`).join('');
    if (faults.length === 0) {
      await print(linesOf(['valid']));
    } else {
      await print(linesOf(faults), streams.stderr);
      exitCode = BAD_MODEL;
    }
  }
  return exitCode;
}

function faultsOfFile(bytes: Uint8Array): string[] {
  const { text, fault } = jsonTextOf(bytes);
  if (fault) return [fault];
  const lines = text.trimEnd().split('\n');
  const isJsonLines = lines.length > 1 && lines.every((line) => /^\{.*\}\r?$/s.test(line));
  if (!isJsonLines) return faultsOfDocument(text);
  return lines.flatMap((line, index) =>
    faultsOfDocument(line).map((each) => `line ${index + 1}: ${each}`),
  );
}

function faultsOfDocument(text: string): string[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return [`not JSON: ${reasonOf(error)}`];
  }
  const isResolved = (json as { kind?: unknown } | null)?.kind === 'resolvedModel';
  const errors = isResolved ? faultsOf(json, findResolvedErrors) : validate(json).errors;
  return errors.map(({ path, message }) => `${path || 'the model'} ${message}`);
}
