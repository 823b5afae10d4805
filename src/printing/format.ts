import { type Code, isIgnored, SEVERITIES } from '../diagnostics/codes.js';
import { RapidError } from '../diagnostics/error.js';
import type { ParseOptions } from '../syntax/options.js';
import { type Reading, read } from '../syntax/read.js';
import { marksOf } from '../text/decode.js';
import { Layout } from './layout.js';

/** A new layout would erase the only sign that the text may not mean what it seems to. */
const SHOWN_BY_LAYOUT = [
  'misleading-indentation',
  'indented-doc-comment',
  'comment-in-path',
  'comment-closed-early',
];

const WARNINGS = Object.keys(SEVERITIES).filter((code) => SEVERITIES[code as Code] === 'warning');

/**
 * Reads a source to format it. Each of its diagnostics stands in the way of that, even an ignored one.
 * Warnings are left out.
 */
export function readToFormat(source: string | Uint8Array, options: ParseOptions): Reading {
  const ignored = options.ignore?.filter((code) => !SHOWN_BY_LAYOUT.includes(code)) ?? [];
  return read(source, { ...options, ignore: [...WARNINGS, ...ignored], isTreeOnly: true });
}

/** The text that `readToFormat` read, in the standard layout unless a diagnostic stands in the way. */
export function formatReading(
  source: string | Uint8Array,
  { text, tree, diagnostics }: Reading,
): string {
  return (
    marksOf(source).slice(0, 1) +
    (tree && diagnostics.length === 0 ? new Layout(tree).text() : text)
  );
}

/**
 * Gives a model's source the one standard layout. Only whitespace changes, and a byte-order mark stays.
 * A source is returned as it is if a new layout would hide an error that is ignored.
 *
 * @throws {RapidError} If the source has errors that are not ignored.
 */
export function format(
  source: string | Uint8Array,
  { file, limits, ignore }: ParseOptions = {},
): string {
  const reading = readToFormat(source, { file, limits, ignore });
  const errors = reading.diagnostics.filter(({ code }) => !isIgnored(code, ignore));
  if (errors.length > 0) throw new RapidError(errors);
  return formatReading(source, reading);
}
