import { type Documented, takesDocumentation } from '../model/documented.js';
import type { RapidModel } from '../model/types.js';
import { validate } from '../model/validate.js';
import { walk } from '../model/walk.js';
import { NO_LIMITS } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { printable } from '../text/printable.js';
import { firstDifference, pointerTo } from './compare.js';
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
 * `docTags` or `markdown` does so under the `docTags` option. A text that looks like a lost closer or a
 * merge conflict in every layout is written too, and then needs `ignore`.
 *
 * @throws {TypeError} If it is not valid, or has no spelling in source. Its `path` is a JSON Pointer.
 */
export function stringify(model: RapidModel): string {
  const [invalid] = validate(model).errors;
  if (invalid) throw new UnwritableError(invalid.path, invalid.message);
  const elements: Documented[] = [];
  walk(model, (node) => void (takesDocumentation(node) && elements.push(node)));
  const readsTags = elements.some(({ docTags, markdown }) => docTags ?? markdown !== undefined);
  const documentedByTags = findDocumentedByTags(model, elements);
  try {
    return writeChecked(model, readsTags, documentedByTags);
  } catch (error) {
    if (documentedByTags.size === 0 || !(error instanceof UnwritableError)) throw error;
    // A tag can have an element's text, but other Markdown.
    return writeChecked(model, readsTags, new Set());
  }
}

/** The parser knows which element a tag documents, so it reads the model without the texts that tags have. */
function findDocumentedByTags(model: RapidModel, elements: readonly Documented[]): Set<object> {
  const tagTexts = new Set(elements.flatMap(({ docTags = [] }) => docTags.map(({ text }) => text)));
  const found = new Set(
    elements.filter(({ documentation }) => documentation && tagTexts.has(documentation)),
  );
  if (found.size === 0) return found;

  const trial = read(write(model, true, found).text, { docTags: true, limits: NO_LIMITS });
  // Each difference is tolerated, so that all of them are visited.
  firstDifference(model, trial.model, (key, element) => {
    if (key === 'documentation') found.delete(element);
    return true;
  });
  return found;
}

function pointerOf(target: object | undefined, model: RapidModel): string {
  return pointerTo(model, (node) => node === target) ?? '';
}

function write(
  model: RapidModel,
  readsTags: boolean,
  documentedByTags: ReadonlySet<object>,
): SourceWriter {
  const out = new SourceWriter(readsTags, documentedByTags);
  try {
    writeModel(model, out);
  } catch (error) {
    if (!(error instanceof UnspellableValue)) throw error;
    throw new UnwritableError(`${pointerOf(error.holder, model)}/${error.key}`, error.message);
  }
  return out;
}

function writeChecked(
  model: RapidModel,
  readsTags: boolean,
  documentedByTags: ReadonlySet<object>,
): string {
  const out = write(model, readsTags, documentedByTags);
  const { text } = out;
  const fault = findMisreading(text, model, readsTags);
  if (fault === undefined || (readsTags && readsBackAsBefore(text, model))) return text;
  if (typeof fault === 'string')
    throw new UnwritableError(fault, 'cannot be written so that it reads back the same');
  throw new UnwritableError(
    pointerOf(out.ownerAt(fault.range.start.offset), model),
    `cannot be written. ${fault.message.slice(0, -1)}`,
  );
}
