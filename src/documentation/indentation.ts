// People indent lists and paragraphs freely, but to CommonMark that turns a list into text, and
// text into code. This moves such lines back, with what is nested in them.

import { columnsOfMargin } from '../text/columns.js';
import { CodeTracker } from './code.js';
import { CODE_INDENT } from './commonmark.js';
import { indentOf, isBlank } from './margins.js';
import { isListItem } from './markdown.js';

/** A line's indentation as written and as kept. The lines under it move with it. */
interface Move {
  readonly from: string;
  readonly to: string;
}

const UNMOVED: Move = { from: '', to: '' };

/** Follows a description or a tag's text line by line. */
export class Indentation {
  private readonly code = new CodeTracker();
  private moves: Move[] = [];
  private previous = '';
  private hasText = false;
  private mayBeCode = false;

  constructor(private readonly isGuttered: boolean) {}

  /** The next line as it is kept, and whether it is in a fence or a `<pre>`. */
  take(line: string, hasLaterPreCloser: boolean): { kept: string; isCode: boolean } {
    const kept = isBlank(line) || this.code.isInPre ? line : this.moved(line);
    const kind = this.code.take(kept, hasLaterPreCloser);
    this.previous = kept;
    this.hasText ||= !isBlank(line);
    this.mayBeCode = this.isGuttered && (isBlank(line) || kind === 'indented');
    return { kept, isCode: kind === 'fenced' || kind === 'pre' };
  }

  private moved(line: string): string {
    const from = indentOf(line);
    if (from === '' && this.moves.length === 0) return line;
    const text = line.slice(from.length);
    let to = this.following(from);
    const { listColumn, isFenced, endsItem } = this.code.blocks.placeOf(to + text);
    const isItem = isListItem(text, this.previous, endsItem);
    const isTooDeep = columnsOfMargin(to) - listColumn >= CODE_INDENT.length;
    const isCode = isFenced || (isTooDeep && this.mayBeCode && this.hasText);
    // Behind a gutter, only a list moves.
    const isMovable = !isCode && (isItem || !this.isGuttered);
    if (isMovable && (isTooDeep || listColumn === 0)) to = ' '.repeat(listColumn);
    if (!isMovable && !isFenced && listColumn === 0) this.moves = [];
    else if (from !== to && from !== this.moves.at(-1)?.from) this.moves.push({ from, to });
    return this.hasText ? to + text : text;
  }

  /** The indentation of a line once it has moved with the lines that it is under. */
  private following(indent: string): string {
    const columns = columnsOfMargin(indent);
    let left: Move | undefined;
    while (columnsOfMargin(this.moves.at(-1)?.from ?? '') > columns) left = this.moves.pop();
    const { from, to } = this.moves.at(-1) ?? UNMOVED;
    const moved = indent.startsWith(from)
      ? to + indent.slice(from.length)
      : to + ' '.repeat(columns - columnsOfMargin(from));
    // It must not end up under a line that was deeper than it.
    return left && columnsOfMargin(moved) > columnsOfMargin(left.to) ? left.to : moved;
  }
}

/** Whether some Markdown has a line that would be moved. */
export function hasStrayIndentation(markdown: string): boolean {
  const indentation = new Indentation(true);
  return markdown.split('\n').some((line) => indentation.take(line, false).kept !== line);
}
