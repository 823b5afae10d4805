import type { Code } from '../../diagnostics/codes.js';
import type { Edit, Span } from '../../text/span.js';

/** Why a statement is skipped. The code is `syntax-error` unless it says otherwise. */
export interface Problem {
  readonly code?: Code;
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
  /** The corrected statement, in place of the one that was written. */
  readonly fix?: Edit;
  /** Whether the message only says what the grammar expected. */
  readonly isGeneric?: boolean;
  /** Whether the line would be right if it were indented further. */
  readonly belongsDeeper?: boolean;
  /** The keyword that was probably meant. */
  readonly meant?: string;
}
