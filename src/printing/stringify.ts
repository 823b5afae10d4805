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
 * `docTags` or `markdown` does so under the `docTags` option.
 *
 * @throws {TypeError} If it is not valid, or has no spelling in source. Its `path` is a JSON Pointer.
 */
export function stringify(model: RapidModel): string {
  const [invalid] = validate(model).errors;
  if (invalid) throw new UnwritableError(invalid.path, invalid.message);
  const documentedByTags = findDocumentedByTags(model);
  try {
    return writeChecked(model, documentedByTags);
  } catch (error) {
    if (documentedByTags.size === 0 || !(error instanceof UnwritableError)) throw error;
    // A tag can have an element's text, but other Markdown.
    return writeChecked(model, new Set());
  }
}

/** The parser knows which element a tag documents, so it reads the model without the texts that tags have. */
function findDocumentedByTags(model: RapidModel): Set<object> {
  const tagTexts = new Set<string>();
  const documented: Documented[] = [];
  walk(model, (node) => {
    if (!takesDocumentation(node)) return;
    if (node.documentation) documented.push(node);
    for (const { text } of node.docTags ?? []) tagTexts.add(text);
  });
  const found = new Set(documented.filter(({ documentation = '' }) => tagTexts.has(documentation)));
  if (found.size === 0) return found;

  const trial = read(write(model, found).text, { docTags: true, limits: NO_LIMITS });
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

function write(model: RapidModel, documentedByTags: ReadonlySet<object>): SourceWriter {
  const out = new SourceWriter(documentedByTags);
  try {
    writeModel(model, out);
  } catch (error) {
    if (!(error instanceof UnspellableValue)) throw error;
    throw new UnwritableError(`${pointerOf(error.holder, model)}/${error.key}`, error.message);
  }
  return out;
}

function writeChecked(model: RapidModel, documentedByTags: ReadonlySet<object>): string {
  const out = write(model, documentedByTags);
  const { text, needsDocTags } = out;
  const fault = findMisreading(text, model, needsDocTags);
  if (fault === undefined || (needsDocTags && readsBackAsBefore(text, model))) return text;
  if (typeof fault === 'string')
    throw new UnwritableError(fault, 'cannot be written so that it reads back the same');
  throw new UnwritableError(
    pointerOf(out.ownerAt(fault.range.start.offset), model),
    `cannot be written. ${fault.message.slice(0, -1)}`,
  );
}
