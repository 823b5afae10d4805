// Breaks the long lines of a comment.
import { readAlike, readBack } from './blocks.js';

const WIDTH = 100;

// A new line starts with a word, so that it cannot look like a gutter, a tag or a list.
const BREAKABLE_SPACE = /(?<=\S) (?=[\p{L}("])/u;

/** The room for text after a margin. Even a very deep comment gets half a line. */
export function widthAfter(columns: number): number {
  return Math.max(WIDTH - columns, WIDTH / 2);
}

/** Joins pieces with a space, or with a line break where the next one would not fit. */
function fillLines(pieces: readonly string[], width: number): string {
  let text = '';
  let column = 0;
  for (const piece of pieces) {
    if (text) {
      const fits = column + 1 + piece.length <= width;
      text += fits ? ' ' : '\n';
      column = fits ? column + 1 : 0;
    }
    text += piece;
    column += piece.length;
  }
  return text;
}

/** Wraps each paragraph that reads back the same when it is wrapped. */
export function wrap(text: string, width: number): string {
  if (text.length <= width) return text;
  const wrapParagraph = (paragraph: string): string => {
    if (paragraph.length <= width) return paragraph;
    const wrapped = fillLines(paragraph.split(BREAKABLE_SPACE), width);
    const isSame = wrapped === paragraph || readAlike(readBack(wrapped), readBack(paragraph));
    return isSame ? wrapped : paragraph;
  };
  return text.split('\n\n').map(wrapParagraph).join('\n\n');
}
