import type { StatementRule } from '../../generated/grammar.js';
import type { Matcher } from '../match/matcher.js';
import type { Declared } from '../repair/repair.js';
import type { Line } from '../scan/line.js';
import type { Tokens } from '../scan/tokens.js';

/** A line that its block does not accept. */
export interface RejectedLine {
  readonly line: Line;
  readonly tokens: Tokens;
  /** Tries other readings of it. */
  readonly matcher: Matcher;
  /** Looks a name up in the file's imports, once they are loaded. */
  readonly imported: ((name: string) => Declared) | undefined;
  /** The rule of the statement that it stands under. */
  readonly parent: StatementRule;
  /** The rules of the statements around that one. */
  readonly outer: readonly StatementRule[];
  /** The rules of the statements just above it, under which it would stand if it were deeper. */
  readonly inner: readonly StatementRule[];
}
