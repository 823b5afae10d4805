/** Bounds on the input. Past one, the result is the error `limit-exceeded`. */
export interface Limits {
  /** The size of a file in bytes, or the length of a string. The default is 32 MiB. */
  readonly maxBytes?: number;
  /** How many levels deep statements may nest. The default is 100. */
  readonly maxDepth?: number;
  /** How many words, strings and signs one statement may have. The default is 10,000. */
  readonly maxTokens?: number;
}

/** Options for parsing. */
export interface ParseOptions {
  /** The name to give in diagnostics. */
  readonly file?: string;
  /** Adds a `location` to every object that has a `kind`. */
  readonly locations?: boolean;
  /** Reads Javadoc and Swift-style comments as meant: gutters go, and tags become `docTags`. */
  readonly docTags?: boolean;
  /** Changes the bounds on the input. */
  readonly limits?: Limits;
}

export function limitsOf({ limits }: ParseOptions): Required<Limits> {
  return {
    maxBytes: limits?.maxBytes ?? 32 * 1024 * 1024,
    maxDepth: limits?.maxDepth ?? 100,
    maxTokens: limits?.maxTokens ?? 10_000,
  };
}
