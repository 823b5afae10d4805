import type { Span } from '../../text/span.js';

/** Something that kept the outline from finding the end of a statement. */
export interface Fault extends Span {
  readonly cause: 'open-comment' | 'open-text' | 'open-string' | 'too-many-tokens';
}

/** One statement's text. It spans several lines if a comment or a string in it does. */
export interface Line {
  /** The offset at which its indentation starts. */
  start: number;
  firstToken: number;
  /** Zero at the end of the file. */
  tokenCount: number;
  shape: string;
  /** The documentation comment just before it. */
  doc: Span | undefined;
  /** Any others between the previous statement and that one. */
  earlyDocs: Span[] | undefined;
  /** Documentation comments that follow code on this line. */
  lateDocs: Span[] | undefined;
  /** The first quoted string with a line break in it, which may have lost its closing quote. */
  multilineString: Span | undefined;
  /** The last block comment before the statement's end, wherever it is. */
  lastComment: Span | undefined;
  fault: Fault | undefined;
}

export function lastTokenOf(line: Line): number {
  return line.firstToken + line.tokenCount - 1;
}
