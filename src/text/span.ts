/** A stretch of source text, in UTF-16 offsets. `end` is just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span, and the text that is to replace it. */
export interface Edit extends Span {
  readonly text: string;
}
