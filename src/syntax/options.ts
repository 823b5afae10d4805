/** Bounds on the input. Past one, the result is the error `limit-exceeded`. */
export interface Limits {
  /** The size of a file in bytes, or the length of a string. The default is 32 MiB. */
  readonly maxBytes?: number;
  /** How many levels deep statements may nest. The default is 100. */
  readonly maxDepth?: number;
  /** How many words, strings and signs one statement may have. The default is 10,000. */
  readonly maxTokens?: number;
  /**
   * How varied a file's statements may be. Each different shape of statement, which is a statement
   * without its names and values, counts once: its tokens, plus five. The default is 60,000.
   */
  readonly maxVariety?: number;
  /**
   * How many lines a file's comments may have in all, where they are read line by line: for tags,
   * checks, formatting and editing. The default is 100,000.
   */
  readonly maxCommentLines?: number;
  /**
   * How many properties an export may repeat, in heirs and payloads. A hundred characters of
   * repeated text count as one. Checks may look at twenty times as many inherited things.
   * The default is 250,000.
   */
  readonly maxExpansion?: number;
}

/** Options for parsing. */
export interface ParseOptions {
  /** The name to give in diagnostics. */
  readonly file?: string;
  /** Adds a `location` to every object that has a `kind`, and a `documentationLocation` to each that has a comment. */
  readonly locations?: boolean;
  /** Reads Javadoc and Swift-style comments as meant: gutters go, and tags become `docTags`. */
  readonly docTags?: boolean;
  /** The codes of warnings to leave out, and of ignorable errors to accept. Other codes have no effect. */
  readonly ignore?: readonly string[];
  /** Changes the bounds on the input. */
  readonly limits?: Limits;
}

/** Towards `maxExpansion`, so many characters of repeated text count as one property. */
export const CHARACTERS_FOR_EACH_PROPERTY = 100;

const NONE = Number.POSITIVE_INFINITY;

export const NO_LIMITS: Required<Limits> = {
  // JavaScript can hold no longer text.
  maxBytes: 500 * 1024 * 1024,
  maxDepth: NONE,
  maxTokens: NONE,
  maxVariety: NONE,
  maxCommentLines: NONE,
  maxExpansion: NONE,
};

export function limitsOf({ limits }: ParseOptions): Required<Limits> {
  return {
    maxBytes: limits?.maxBytes ?? 32 * 1024 * 1024,
    maxDepth: limits?.maxDepth ?? 100,
    maxTokens: limits?.maxTokens ?? 10_000,
    maxVariety: limits?.maxVariety ?? 60_000,
    maxCommentLines: limits?.maxCommentLines ?? 100_000,
    maxExpansion: limits?.maxExpansion ?? 250_000,
  };
}

/** The hint of a `limit-exceeded`, for users of the command and of the library alike. */
export function limitHint(remedy: string, limit: keyof Limits): string {
  return `${remedy}, or lift the limit with --no-limits (limits.${limit} in the library).`;
}
