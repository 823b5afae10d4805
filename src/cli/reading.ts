import type { ParseOptions } from '../syntax/options.js';

/** The flags of every command that reads models. */
export interface ReadingFlags {
  readonly strict?: boolean;
  readonly docTags?: boolean;
  /** False under --no-limits. */
  readonly limits?: boolean;
}

const NONE = Number.POSITIVE_INFINITY;
// Node can hold no longer text.
const MOST_BYTES = 500 * 1024 * 1024;

export function parseOptionsOf({ docTags, limits }: ReadingFlags): ParseOptions {
  const lifted = {
    maxBytes: MOST_BYTES,
    maxDepth: NONE,
    maxTokens: NONE,
    maxVariety: NONE,
    maxExpansion: NONE,
  };
  return { docTags, limits: limits === false ? lifted : undefined };
}
