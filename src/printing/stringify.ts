import { isError } from '../diagnostics/diagnostic.js';
import { stretchesOf } from '../documentation/code.js';
import type { RapidModel } from '../model/types.js';
import { validate } from '../model/validate.js';
import { NO_LIMITS } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { printable } from '../text/printable.js';
import { firstDifference, pointerTo } from './compare.js';
import { SourceWriter } from './source-writer.js';
import { UnspellableValue } from './spelling.js';
import { writeModel } from './statements/model.js';

/** Thrown for JSON that is no model, or that has no spelling in source. */
export class UnwritableError extends TypeError {
  constructor(
    /** A JSON Pointer to the value at fault. */
    readonly path: string,
    problem: string,
  ) {
    super(printable(`${path || 'The model'} ${problem}.`));
  }
}

/**
 * Writes a model as formatted source, which parses to the same model, locations aside. One with
 * `docTags` or `markdown` does so under the `docTags` option.
 *
 * @throws {TypeError} If it is not valid, or has no spelling in source. Its `path` is a JSON Pointer.
 */
export function stringify(model: RapidModel): string {
  const [invalid] = validate(model).errors;
  if (invalid) throw new UnwritableError(invalid.path, invalid.message);
  const first = new SourceWriter(true);
  try {
    return writeChecked(model, first);
  } catch (error) {
    if (!first.needsDocTags || !(error instanceof UnwritableError)) throw error;
    // A tag documents only the nearest of several elements that it could.
    return writeChecked(model, new SourceWriter(false));
  }
}

/**
 * Keys that need not read back the same. JSON from an earlier release lacks some `markdown` that
 * is now derived, or has <pre> in it. `ownCardinality` outlives an edit of the cardinality.
 */
function isDerived(key: string, wanted: unknown): boolean {
  if (key !== 'markdown') return ['location', 'file', 'ownCardinality'].includes(key);
  return typeof wanted !== 'string' || stretchesOf(wanted).some(({ kind }) => kind === 'pre');
}

/** Reading the source back proves that no text of the model was altered, or became a statement. */
function writeChecked(model: RapidModel, out: SourceWriter): string {
  const pointerOf = (target: object | undefined): string =>
    pointerTo(model, (node) => node === target) ?? '';

  try {
    writeModel(model, out);
  } catch (error) {
    if (!(error instanceof UnspellableValue)) throw error;
    throw new UnwritableError(`${pointerOf(error.holder)}/${error.key}`, error.message);
  }

  const { text, needsDocTags: docTags } = out;
  const reading = read(text, { docTags, limits: NO_LIMITS });
  const fault = reading.diagnostics.find(isError);
  if (fault) {
    throw new UnwritableError(
      pointerOf(out.ownerAt(fault.range.start.offset)),
      `cannot be written. ${fault.message.slice(0, -1)}`,
    );
  }
  const difference = firstDifference(model, reading.model, isDerived);
  if (difference === undefined) return text;
  throw new UnwritableError(difference, 'cannot be written so that it reads back the same');
}
