import type { PartName, StatementRule } from '../../generated/grammar.js';
/** What one grammar rule or keyword matched. Token numbers count from the statement's first. */
export interface Phrase {
  readonly rule: PartName;
  readonly first: number;
  readonly last: number;
  /** The phrases inside it at any depth, in source order, by rule name or keyword. */
  readonly parts: ReadonlyMap<PartName, readonly Phrase[]>;
}

/** A matched statement. It holds no text, so it fits every statement of its shape. */
export interface Template extends Phrase {
  readonly rule: StatementRule;
  readonly isOnce: boolean;
  readonly takesDocumentation: boolean;
  readonly startsWithKeyword: boolean;

  readonly hasIntegers: boolean;
}

/** Why a statement did not match. */
export interface Mismatch {
  /** The token at which matching could go no further, or the token count if it ran out. */
  readonly token: number;
  /** Keywords and signs that could have stood there. */
  readonly words: readonly string[];
  /** Kinds of token that could have, such as "a name". */
  readonly descriptions: readonly string[];
  readonly couldEnd: boolean;
}
