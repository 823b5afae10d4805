import { warningCodes } from '../diagnostics/codes.js';
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { RapidError } from '../diagnostics/error.js';
import type { ParseOptions } from '../syntax/options.js';
import { type Reading, type ReadOptions, read } from '../syntax/read.js';
import { marksOf } from '../text/decode.js';
import { Layout } from './layout.js';

/** A new layout would erase the only sign that the text may not mean what it seems to. */
const SHOWN_BY_LAYOUT = [
  'misleading-indentation',
  'indented-doc-comment',
  'comment-in-path',
  'comment-closed-early',
];

export function preventsFormatting(diagnostic: Diagnostic): boolean {
  return isError(diagnostic) || SHOWN_BY_LAYOUT.includes(diagnostic.code);
}

/** Reads without the warnings that are no concern of a formatter's, lest they crowd out one that is. */
export function readToFormat(source: string | Uint8Array, options: ReadOptions): Reading {
  const ignore = warningCodes().filter((code) => !SHOWN_BY_LAYOUT.includes(code));
  return read(source, { ...options, ignore });
}

/**
 * Gives a model's source the one standard layout. Only whitespace changes, and a byte-order mark stays.
 * A source with `misleading-indentation`, `indented-doc-comment`, `comment-in-path` or
 * `comment-closed-early` is returned as it is.
 *
 * @throws {RapidError} If the source has errors.
 */
export function format(source: string | Uint8Array, { file, limits }: ParseOptions = {}): string {
  const { text, tree, diagnostics } = readToFormat(source, { file, limits, isTreeOnly: true });
  if (!tree || diagnostics.some(isError)) throw new RapidError(diagnostics);
  const formatted = diagnostics.some(preventsFormatting) ? text : new Layout(tree).text();
  return marksOf(source).slice(0, 1) + formatted;
}
