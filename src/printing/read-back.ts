// Proves that written source says what a model does: no text was altered, or became a statement.
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { stretchesOf } from '../documentation/code.js';
import { normalizeDocumentation } from '../documentation/normalize.js';
import type { RapidModel } from '../model/types.js';
import { NO_LIMITS } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { firstDifference, type Tolerance } from './compare.js';

// `ownCardinality` follows from the cardinality, which a program may have changed.
const UNWRITTEN_KEYS = ['location', 'file', 'ownCardinality'];

/** Release 0.2 derived `markdown` for other comments than today, and left <pre> in it. */
const isDerived: Tolerance = (key, { kind, statusCode, markdown, documentation, text }) => {
  // Up to 0.3, `@error 200` did not document a response that gives no status.
  if (key === 'documentation') return kind === 'response' && !statusCode && !documentation;
  if (key !== 'markdown') return UNWRITTEN_KEYS.includes(key);
  return (
    typeof markdown !== 'string' ||
    normalizeDocumentation(markdown) === (documentation ?? text) ||
    stretchesOf(markdown).some(({ kind }) => kind === 'pre')
  );
};

/** The source's first error, or else a JSON Pointer to the first value that it says differently. */
export function findMisreading(
  source: string,
  model: RapidModel,
  docTags: boolean,
): Diagnostic | string | undefined {
  const reading = read(source, { docTags, limits: NO_LIMITS });
  return reading.diagnostics.find(isError) ?? firstDifference(model, reading.model, isDerived);
}

const withoutPre = (text: string): string => text.replace(/<(?=pre>)/gi, '\u2039');

/** To release 0.2, <pre> was text like any other, so JSON from it may have a tag inside one. */
export function readsBackWithPreAsText(source: string, model: RapidModel): boolean {
  const disarmed = JSON.parse(withoutPre(JSON.stringify(model))) as RapidModel;
  return findMisreading(withoutPre(source), disarmed, true) === undefined;
}
