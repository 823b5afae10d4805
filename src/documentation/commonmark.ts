// As much of CommonMark's block structure as it takes to tell which lines are code. A test checks it
// against markdown-it, which is too large for the main entry.
import { FENCE, HEADING, ITEM, QUOTE, RULE, UNDERLINE } from './markers.js';

// markdown-it, which draws the page, lets a quote go on at any indentation.
const QUOTE_GOING_ON = /^ *>(?!=) ?/;
const CLOSING_FENCE = /^ {0,3}(`+|~+) *$/;
export const CODE_INDENT = '    ';
const DEEPEST = 20;

/** A block quote, or a list item with the indentation of its content. */
type Container = 'quote' | number;

export type LineKind = 'fenced' | 'indented' | 'text';

/** Where a line stands among the blocks that are open above it. */
interface Place {
  /** The column at which the text of its list item starts. */
  readonly listColumn: number;
  readonly isFenced: boolean;
  /** Whether it is not indented enough to stay in the item above, as the next item of that list is not. */
  readonly endsItem: boolean;
}

// No marker of a block starts like this.
const PLAIN_START = /^[a-z@]/i;

const isBlank = (text: string): boolean => /^ *$/.test(text);

function withoutTabs(line: string): string {
  if (!line.includes('\t')) return line;
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = 4 - ((offset + added) % 4);
    added += width - 1;
    return ' '.repeat(width);
  });
}

/** Follows a text line by line. */
export class CodeBlocks {
  /** The fence that is open after the last line. */
  fence: string | undefined;
  /** The last line of text, without the markers of its quotes and list items. */
  content = '';
  private containers: Container[] = [];
  private isInParagraph = false;
  private isItemEmpty = false;

  /** The kind of the next line. A block's fences count as `fenced`. */
  take(line: string): LineKind {
    const isAtTop = this.containers.length === 0;
    if (isAtTop && this.fence !== undefined && !line.includes(this.fence)) return 'fenced';
    // Most lines are prose outside any list, and need none of the steps below.
    if (isAtTop && this.fence === undefined && (line === '' || PLAIN_START.test(line))) {
      this.content = withoutTabs(line);
      this.isInParagraph = line !== '';
      this.isItemEmpty = false;
      return 'text';
    }

    const [kept, inside] = this.continueContainers(withoutTabs(line));
    const isInAll = kept.length === this.containers.length;
    if (this.fence !== undefined && isInAll) {
      if (CLOSING_FENCE.exec(inside)?.[1]?.startsWith(this.fence)) this.fence = undefined;
      return 'fenced';
    }

    const followsText = this.isInParagraph && isInAll;
    const [opened, rest] = openContainers(inside, followsText, DEEPEST - kept.length);
    this.content = rest;
    const isDeep = rest.startsWith(CODE_INDENT);
    this.fence = isDeep ? undefined : FENCE.exec(rest)?.[1];
    this.isItemEmpty = typeof opened.at(-1) === 'number' && isBlank(rest);
    const isUnderline = followsText && opened.length === 0 && UNDERLINE.test(rest);
    const isMarked = this.fence || isUnderline || RULE.test(rest) || HEADING.test(rest);
    const isText = !isBlank(rest) && (isDeep || !isMarked);
    // Text goes on with an open paragraph however it is indented, and its containers stay open.
    if (isText && this.isInParagraph && opened.length === 0) return 'text';

    this.containers = [...kept, ...opened];
    const isIndented = isText && isDeep;
    this.isInParagraph = isText && !isIndented;
    if (this.fence) return 'fenced';
    return isIndented ? 'indented' : 'text';
  }

  placeOf(line: string): Place {
    const [kept] = this.continueContainers(withoutTabs(line));
    let listColumn = 0;
    for (const container of kept) {
      if (container === 'quote') break;
      listColumn += container;
    }
    const isFenced = this.fence !== undefined && kept.length === this.containers.length;
    return { listColumn, isFenced, endsItem: typeof this.containers[kept.length] === 'number' };
  }

  /** The open containers that a line stays in, and the line without their markers. */
  private continueContainers(line: string): [kept: Container[], rest: string] {
    let rest = line;
    const left = this.containers.findIndex((container, index) => {
      const width = container === 'quote' ? QUOTE_GOING_ON.exec(rest)?.[0].length : container;
      if (width === undefined) return true;
      if (container !== 'quote' && !isBlank(rest.slice(0, width))) return true;
      // An item may start with one blank line, but not with two.
      if (this.isItemEmpty && index === this.containers.length - 1 && isBlank(rest)) return true;
      rest = rest.slice(width);
      return false;
    });
    return [left < 0 ? this.containers : this.containers.slice(0, left), rest];
  }
}

/** The containers that a line opens, and what follows their markers. */
function openContainers(
  line: string,
  followsText: boolean,
  most: number,
): [opened: Container[], rest: string] {
  const opened: Container[] = [];
  let rest = line;
  while (opened.length < most && !rest.startsWith(CODE_INDENT) && !RULE.test(rest)) {
    const quote = QUOTE.exec(rest)?.[0];
    const width = quote?.length ?? itemWidthOf(rest, followsText && opened.length === 0);
    if (width === undefined) break;
    opened.push(quote ? 'quote' : width);
    rest = rest.slice(width);
  }
  return [opened, rest];
}

/** Where the content starts, if a line opens a list item. */
function itemWidthOf(line: string, interruptsText: boolean): number | undefined {
  const [whole, marker = '', number = '1', spaces = ''] = ITEM.exec(line) ?? [];
  if (whole === undefined) return undefined;
  const isEmpty = whole === line;
  if (interruptsText && (isEmpty || Number(number) !== 1)) return undefined;
  return isEmpty || spaces.length > CODE_INDENT.length ? marker.length + 1 : whole.length;
}
