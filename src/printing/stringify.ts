import type { RapidModel } from '../model/types.js';
import { validate } from '../model/validate.js';
import { printable } from '../text/printable.js';
import { pointerTo } from './compare.js';
import { findMisreading, readsBackAsBefore } from './read-back.js';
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

function writeChecked(model: RapidModel, out: SourceWriter): string {
  const pointerOf = (target: object | undefined): string =>
    pointerTo(model, (node) => node === target) ?? '';

  try {
    writeModel(model, out);
  } catch (error) {
    if (!(error instanceof UnspellableValue)) throw error;
    throw new UnwritableError(`${pointerOf(error.holder)}/${error.key}`, error.message);
  }

  const { text, needsDocTags } = out;
  const fault = findMisreading(text, model, needsDocTags);
  if (fault === undefined || (needsDocTags && readsBackAsBefore(text, model))) return text;
  if (typeof fault === 'string')
    throw new UnwritableError(fault, 'cannot be written so that it reads back the same');
  throw new UnwritableError(
    pointerOf(out.ownerAt(fault.range.start.offset)),
    `cannot be written. ${fault.message.slice(0, -1)}`,
  );
}
