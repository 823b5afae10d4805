import type { Span } from '../../text/span.js';
import { CARET } from './characters.js';
import { stringKindAt, valueOfString } from './strings.js';

/** A file's words, strings and signs, by number. They are offsets in one array, to spare the heap. */
export class Tokens {
  count = 0;
  private offsets = new Int32Array(1024);

  constructor(readonly text: string) {}

  add(start: number, end: number): void {
    if (this.count * 2 === this.offsets.length) {
      const larger = new Int32Array(this.offsets.length * 2);
      larger.set(this.offsets);
      this.offsets = larger;
    }
    this.offsets[this.count * 2] = start;
    this.offsets[this.count * 2 + 1] = end;
    this.count++;
  }

  startOf(token: number): number {
    return this.offsets[token * 2] ?? 0;
  }

  endOf(token: number): number {
    return this.offsets[token * 2 + 1] ?? 0;
  }

  spanOf(first: number, last: number = first): Span {
    return { start: this.startOf(first), end: this.endOf(last) };
  }

  /** The token as it is written. */
  textOf(token: number): string {
    return this.text.slice(this.startOf(token), this.endOf(token));
  }

  /** What the token adds to a value: a string loses its quotes, and a caret is nothing. */
  unquotedOf(token: number): string {
    const start = this.startOf(token);
    if (this.text.charCodeAt(start) === CARET) return '';
    const kind = stringKindAt(this.text, start);
    return kind ? valueOfString(this.textOf(token), kind) : this.textOf(token);
  }
}
