import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { RapidError } from '../diagnostics/error.js';
import type { RapidModel } from '../model/types.js';
import type { ParseOptions } from './options.js';
import { read } from './read.js';

/** The result of {@link parseDocument}. */
export interface ParseResult {
  /** With errors, this holds what could be read, or is absent. */
  readonly model?: RapidModel;
  /** Errors and warnings, in source order. */
  readonly diagnostics: Diagnostic[];
}

/** Parses one file's text or bytes, and returns its errors and warnings instead of throwing. */
export function parseDocument(
  source: string | Uint8Array,
  options: ParseOptions = {},
): ParseResult {
  const { file, locations, docTags, limits, ignore } = options;
  const { model, diagnostics } = read(source, { file, locations, docTags, limits, ignore });
  return model ? { model, diagnostics } : { diagnostics };
}

/**
 * Parses one file's text or bytes into its JSON model. Imports are listed, not followed.
 * Use {@link parseDocument} to see warnings too.
 *
 * @throws {RapidError} If the source has errors.
 */
export function parse(source: string | Uint8Array, options?: ParseOptions): RapidModel {
  const { model, diagnostics } = parseDocument(source, options);
  if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);
  return model;
}
