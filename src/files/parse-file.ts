import { fileURLToPath } from 'node:url';
import type { RapidModel } from '../model/types.js';
import { limitsOf, type ParseOptions } from '../syntax/options.js';
import { parse } from '../syntax/parse.js';
import { readBytes } from './read.js';

/**
 * Reads and parses one file. Imports are listed, not followed.
 *
 * @throws {RapidError} If the file has errors. If it cannot be read, Node's error is passed on.
 */
export async function parseFile(
  path: string | URL,
  options: ParseOptions = {},
): Promise<RapidModel> {
  const bytes = await readBytes(path, limitsOf(options).maxBytes);
  const file = options.file ?? (typeof path === 'string' ? path : fileURLToPath(path));
  return parse(bytes, { ...options, file });
}
