import { NO_LIMITS, type ParseOptions } from '../syntax/options.js';

/** The flags of every command that reads models. */
export interface ReadingFlags {
  readonly strict?: boolean;
  readonly docTags?: boolean;
  /** False under --no-limits. */
  readonly limits?: boolean;
}

export function parseOptionsOf({ docTags, limits }: ReadingFlags): ParseOptions {
  return { docTags, limits: limits === false ? NO_LIMITS : undefined };
}
