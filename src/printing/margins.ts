// Moves the lines of a comment together, so that what it says stays the same.

import { BLANK, hasGutter } from '../documentation/gutter.js';
import { commonMarginOf, indentOf, isBlank } from '../documentation/margins.js';
import { isSpace } from '../syntax/scan/characters.js';
import { withoutMarkers } from '../syntax/scan/comments.js';
import { columnsOfMargin } from '../text/columns.js';
import { meaningOf } from './blocks.js';

const MARGIN = new RegExp(`^${BLANK}+`);

const isDoc = (comment: string): boolean => comment.startsWith('/**');
const sayTheSame = (a: readonly string[], b: readonly string[]): boolean =>
  meaningOf(withoutMarkers(a.join('\n'))) === meaningOf(withoutMarkers(b.join('\n')));

/** In documentation, a no-break space is text. */
export function withoutTrailingSpace(line: string, isDocumentation = false): string {
  let end = line.length;
  const isDropped = (code: number): boolean => isSpace(code) && !(isDocumentation && code > 32);
  while (end > 0 && isDropped(line.charCodeAt(end - 1))) end--;
  return line.slice(0, end);
}

/** The lines of a comment, once the indentation of its first has changed `from` one `to` another. */
export function movedLines(comment: string, from: string, to: string): string[] {
  const plainSpaces = (text: string): string => text.replace(/[^\t]/g, ' ');
  const [first = '', ...rest] = trimmedLines(comment).map((line) =>
    isDoc(comment) ? line : line.replace(MARGIN, plainSpaces),
  );
  const isCloser = (line: string): boolean => line === `${indentOf(line)}*/`;
  const old = plainSpaces(from);
  const inner = rest.filter((line) => !isCloser(line) && !isBlank(line));
  const common = inner.length > 0 ? commonMarginOf(inner) : old;
  const gutter = hasGutter(withoutMarkers(comment)) ? ' ' : '';

  // Lines that are not under their opener go by their own margin, at the same distance if they can.
  const isUnderOpener = common.startsWith(old);
  const margin = isUnderOpener ? old : common;
  const distance = isUnderOpener
    ? ''
    : gutter || ' '.repeat(Math.max(0, columnsOfMargin(common) - columnsOfMargin(old)));
  const move = (line: string): string => {
    if (isBlank(line)) return '';
    if (isCloser(line) && !(isUnderOpener && line.startsWith(old))) return `${to}${gutter}*/`;
    return to + distance + line.slice(margin.length);
  };
  const moved = [first, ...rest.map(move)];
  const movesAsOne = isUnderOpener && rest.every((line) => isBlank(line) || line.startsWith(old));
  const isSafe =
    movesAsOne ||
    !isDoc(comment) ||
    !rest.some((line) => /^\s*\*(?!\/)/.test(line)) ||
    sayTheSame(moved, [first, ...rest]);
  if (isSafe) return moved;
  // The closer's column can decide whether there is a gutter, so it moves with the other lines.
  const shared = commonMarginOf(rest).length;
  return [first, ...rest.map((line) => (isBlank(line) ? '' : to + line.slice(shared)))];
}

// In Markdown, spaces at the end of a line can be a line break, or part of some code.
function trimmedLines(comment: string): string[] {
  const lines = comment.split(/\r\n?|\n/);
  const trimmed = lines.map((line) => withoutTrailingSpace(line, isDoc(comment)));
  const isStarred = hasGutter(withoutMarkers(comment));
  // The one space after a gutter's star is no part of the text.
  const isBareStar = (line = ''): boolean => isStarred && /^\s*\* $/.test(line);
  const isSame = trimmed.every(
    (line, index) => line === lines[index] || (index > 0 && isBareStar(lines[index])),
  );
  return isSame || !isDoc(comment) || sayTheSame(lines, trimmed) ? trimmed : lines;
}
