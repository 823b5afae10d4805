import type { Span } from '../../text/span.js';
import type { Comment } from './comments.js';
import type { Tokens } from './tokens.js';

/** Something that kept the scanner from finding the end of a statement. */
export interface Fault extends Span {
  readonly cause: 'open-comment' | 'open-text' | 'open-string' | 'too-many-tokens';
}

/** One statement's text. It spans several lines if a comment or a string in it does. */
export class Line {
  /** The offset at which its indentation starts. */
  start = 0;
  firstToken = 0;
  /** Zero at the end of the file. */
  tokenCount = 0;
  shape = '';
  /** The shape of its first token, such as a keyword. */
  firstWord = '';
  /** The documentation comment just before it. */
  doc: Comment | undefined;
  /** Any others between the previous statement and that one. */
  earlyDocs: Comment[] | undefined;
  /** Documentation comments that follow code on this line. */
  lateDocs: Comment[] | undefined;
  /** The block comments of either kind that have a line break, since the previous statement. */
  multilineComments: Comment[] | undefined;
  /** The block comments whose closer may be part of their text, since the previous statement. */
  tightComments: Comment[] | undefined;
  /** The first quoted string with a line break in it, which may have lost its closing quote. */
  multilineString: Span | undefined;
  /** The last block comment before the statement's end, wherever it is. */
  lastComment: Comment | undefined;
  fault: Fault | undefined;

  reset(start: number, firstToken: number): void {
    this.start = start;
    this.firstToken = firstToken;
    this.tokenCount = 0;
    this.shape = '';
    this.firstWord = '';
    this.doc = undefined;
    this.earlyDocs = undefined;
    this.lateDocs = undefined;
    this.multilineComments = undefined;
    this.tightComments = undefined;
    this.multilineString = undefined;
    this.fault = undefined;
  }
}

export function lastTokenOf(line: Line): number {
  return line.firstToken + line.tokenCount - 1;
}

export function spanOfLine(line: Line, tokens: Tokens): Span {
  return tokens.spanOf(line.firstToken, lastTokenOf(line));
}
