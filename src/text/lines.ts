import type { Position, Range } from '../generated/model.js';
import type { Span } from './span.js';

/** Turns offsets into lines and columns. A clean parse never asks, so the index is built late. */
export class Lines {
  private starts: number[] | undefined;

  constructor(private readonly text: string) {}

  positionAt(offset: number): Position {
    this.starts ??= lineStarts(this.text);
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1, offset };
  }

  /** The offset of a place, counting from 0. One past the end of its line is at that end. */
  offsetAt(line: number, column: number): number {
    this.starts ??= lineStarts(this.text);
    const start = this.starts[Math.max(0, line)] ?? this.text.length;
    return Math.min(start + Math.max(0, column), endOfLine(this.text, start));
  }

  rangeOf(span: Span): Range {
    return { start: this.positionAt(span.start), end: this.positionAt(span.end) };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

const NEXT_BREAK = /[\r\n]/g;

/** The offset of the first line break at or after `offset`, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  NEXT_BREAK.lastIndex = offset;
  return NEXT_BREAK.test(text) ? NEXT_BREAK.lastIndex - 1 : text.length;
}

export function countLines(text: string): number {
  const lineBreak = /\r\n?|\n/g;
  let count = 1;
  while (lineBreak.test(text)) count++;
  return count;
}

export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The offset of the start of the line that `offset` is on. */
export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The same, if line breaks inside these spans do not count. They are in order, and none is after `offset`. */
export function startOfLogicalLine(text: string, offset: number, spans: readonly Span[]): number {
  let start = startOfLine(text, offset);
  for (const span of spans.toReversed()) {
    if (span.end <= start) break;
    if (span.start < start) start = startOfLine(text, span.start);
  }
  return start;
}

/** The kind of line end that a text has first. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
