// Breaks the long lines of a comment.
import { columnsOfMargin } from '../text/columns.js';
import { readAlike, readBack } from './blocks.js';

const WIDTH = 100;

// A new line starts with a word, so that it cannot look like a gutter, a tag or a list.
const LINE_START = /^[\p{L}("]/u;
const BREAKABLE_SPACE = /(?<=\S) (?=[\p{L}("])/u;

export const canStartLine = (word: string): boolean => LINE_START.test(word);

/** The room for text after a margin. Even a very deep comment gets half a line. */
export function widthAfter(columns: number): number {
  return Math.max(WIDTH - columns, WIDTH / 2);
}

/** Where a text is wrapped. Columns are counted from the end of the margin. */
export interface Measure {
  readonly width: number;
  /** How much of the first line is already taken. */
  readonly used?: number;
  /** What each later line starts with. */
  readonly margin?: string;
}

/** Joins pieces with a space, or with a line break where the next one would not fit. */
export function fillLines(
  pieces: readonly string[],
  { width, used = 0, margin = '' }: Measure,
  lineBreak = '\n',
): string {
  let text = '';
  let column = used;
  for (const piece of pieces) {
    const lines = piece.split(/\r\n?|\n/);
    const { length } = lines[0] as string;
    if (text) {
      const fits = column + 1 + length <= width;
      text += fits ? ' ' : lineBreak + margin;
      column = fits ? column + 1 : 0;
    }
    text += piece;
    column += length;
    if (lines.length > 1)
      column = columnsOfMargin(lines.at(-1) as string) - columnsOfMargin(margin);
  }
  return text;
}

/** Wraps each paragraph that reads back the same when it is wrapped. Its own line breaks stay. */
export function wrap(text: string, width: number, used = 0): string {
  if (used + text.length <= width) return text;
  const wrapParagraph = (paragraph: string, index: number): string => {
    const measure = { width, used: index === 0 ? used : 0 };
    if (measure.used + paragraph.length <= width) return paragraph;
    const wrapped = fillLines(paragraph.split(BREAKABLE_SPACE), measure);
    const isSame = wrapped === paragraph || readAlike(readBack(wrapped), readBack(paragraph));
    return isSame ? wrapped : paragraph;
  };
  return text.split('\n\n').map(wrapParagraph).join('\n\n');
}
