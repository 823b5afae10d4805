// Proves that written source says what a model does: no text was altered, or became a statement.
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { stretchesOf } from '../documentation/code.js';
import { hasStrayIndentation } from '../documentation/indentation.js';
import { normalizeDocumentation } from '../documentation/normalize.js';
import type { DocTag, RapidModel } from '../model/types.js';
import { NO_LIMITS } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { readBack } from './blocks.js';
import { firstDifference, type Tolerance } from './compare.js';

// `ownCardinality` follows from the cardinality, which a program may have changed.
const UNWRITTEN_KEYS = ['location', 'documentationLocation', 'file', 'ownCardinality'];

/**
 * Release 0.2 derived `markdown` for other comments than today, and left <pre> in it. Up to 0.6,
 * a list kept its indentation. Up to 0.7, a {@code} with nested braces was left as it was.
 */
const isDerived: Tolerance = (key, { kind, statusCode, markdown, documentation, text }) => {
  // Up to 0.3, `@error 200` did not document a response that gives no status.
  if (key === 'documentation') return kind === 'response' && !statusCode && !documentation;
  if (key !== 'markdown') return UNWRITTEN_KEYS.includes(key);
  return (
    typeof markdown !== 'string' ||
    normalizeDocumentation(markdown) === (documentation ?? text) ||
    hasStrayIndentation(markdown) ||
    (markdown.includes('{@code') && readBack(markdown).markdown !== markdown) ||
    stretchesOf(markdown).some(({ kind }) => kind === 'pre')
  );
};

/** The source's first error, or else a JSON Pointer to the first value that it says differently. */
export function findMisreading(
  source: string,
  model: RapidModel,
  docTags: boolean,
): Diagnostic | string | undefined {
  // Stored JSON may have any text, and some texts get these errors in every layout.
  const ignore = ['comment-inside-comment', 'merge-conflict'];
  const reading = read(source, { docTags, ignore, limits: NO_LIMITS });
  return reading.diagnostics.find(isError) ?? firstDifference(model, reading.model, isDerived);
}

// Earlier releases read these as plain text: <pre> up to 0.2, the JSDoc type or the brackets after
// @param up to 0.4, and nested brackets up to 0.8. So JSON that they stored may have them where today's parser would not.
const NEWER_MARKUP = [/<(?=pre>)|(?<=@param[ \t]{0,20})[{[]/gi, /(?<=@param[ \t]{0,20})[{[]/gi];
const INERT = '\u2039';

/** Whether the source says what a stored model does, when it is read as its release read it. */
export function readsBackAsBefore(source: string, model: RapidModel): boolean {
  return NEWER_MARKUP.some((markup) => {
    const stored = JSON.parse(JSON.stringify(model), function (this: Partial<DocTag>, key, value) {
      if (typeof value !== 'string') return value;
      const isParamName = key === 'name' && this.tag === 'param';
      return value.replace(isParamName ? /^[{[]/ : markup, INERT);
    }) as RapidModel;
    return findMisreading(source.replace(markup, INERT), stored, true) === undefined;
  });
}
