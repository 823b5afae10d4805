import type { Range } from '../generated/model.js';
import { printable } from '../text/printable.js';
import { columnsOf } from '../text/width.js';

const MOST_BEFORE = 60;
const MOST_SHOWN = 120;

/** A source line as a terminal shows it, and the columns of the part at fault. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

export function excerptOf(text: string, { start, end }: Range): Excerpt {
  const lineStart = start.offset - (start.column - 1);
  const from = wholeCharacter(text, Math.max(lineStart, start.offset - MOST_BEFORE));
  const limit = wholeCharacter(text, from + MOST_SHOWN);
  const rest = text.slice(start.offset, limit).split(/[\r\n]/, 1)[0] ?? '';
  const isClipped = start.offset + rest.length === limit && /[^\r\n]/.test(text.charAt(limit));

  const before = (from > lineStart ? '…' : '') + visible(text.slice(from, start.offset));
  const atFault = visible(rest.slice(0, end.offset - start.offset));
  return {
    text: before + visible(rest) + (isClipped ? '…' : ''),
    indent: columnsOf(before),
    width: Math.max(1, columnsOf(atFault)),
  };
}

function wholeCharacter(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? Math.max(0, offset - 1) : offset;
}

function visible(text: string): string {
  return printable(text.replaceAll('\t', '    '));
}
