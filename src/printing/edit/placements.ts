// Where a part's new source can start: where the old one did, or else on another line.
import { hasGutter } from '../../documentation/gutter.js';
import { hasLineBreak, startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import { startsWithBlock } from '../blocks.js';
import type { CommentSource, Part } from './parts.js';
import type { PartLayout } from './patch.js';

/** The edits that could put a part's new source in the comment, best first. */
export function placementsOf(
  source: string,
  comment: CommentSource,
  part: Part,
  { margin, lineBreak }: PartLayout,
): Edit[] {
  const { content } = comment;
  const start = comment.endOfWordBefore(part.start);
  const gap = content.slice(start, part.start);
  const below = hasLineBreak(gap) ? gap : lineBreak + margin;
  const editOf = (text: string): Edit => ({ start, end: part.end, text });

  if (part.tag) {
    const old = content.slice(part.start, part.end);
    const startsBlock = hasLineBreak(source) && startsWithBlock(source) && !startsWithBlock(old);
    const inPlace = part.documentation ? gap : ' ';
    // A hyphen or a colon after a tag's name is dropped, so it protects one that starts the text.
    const gaps = new Set([startsBlock ? below : inPlace, below, inPlace, ' ', ' - ', `:${below}`]);
    return [...gaps].map((each) => editOf(each + source));
  }

  // A first description pushes the first tag down to the next line.
  const after = part.documentation ? '' : lineBreak + below.slice(startOfLine(below, below.length));
  const edits = [...new Set([gap, below, ' '])].map((each) => editOf(each + source + after));
  if (!source.includes('*') || hasGutter(content)) return edits;
  // Stars that look like a gutter would get a warning, or be removed.
  const looksGuttered = ({ text }: Edit): number =>
    Number(hasGutter(text + content.slice(part.end)));
  return edits.sort((a, b) => looksGuttered(a) - looksGuttered(b));
}
