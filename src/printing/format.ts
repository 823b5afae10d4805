import { isError } from '../diagnostics/diagnostic.js';
import { RapidError } from '../diagnostics/error.js';
import type { ParseOptions } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { hasMark } from '../text/decode.js';
import { Layout } from './layout.js';

/**
 * Gives a model's source the one standard layout. Only whitespace changes, and a byte-order mark stays.
 *
 * @throws {RapidError} If the source has errors.
 */
export function format(source: string | Uint8Array, { file, limits }: ParseOptions = {}): string {
  const { tree, diagnostics } = read(source, { file, limits, isTreeOnly: true });
  if (!tree || diagnostics.some(isError)) throw new RapidError(diagnostics);
  return (hasMark(source) ? '\ufeff' : '') + new Layout(tree).text();
}
