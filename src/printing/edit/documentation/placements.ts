// Where a section's new source can start: where the old one did, or else on another line.
import { hasGutter } from '../../../documentation/gutter.js';
import { hasLineBreak, startOfLine } from '../../../text/lines.js';
import type { Edit } from '../../../text/span.js';
import { startsWithBlock } from '../../blocks.js';
import type { SectionLayout } from './patch.js';
import type { Section, SectionedComment } from './sections.js';

/** The edits that could put a section's new source in the comment, best first. */
export function placementsOf(
  source: string,
  comment: SectionedComment,
  section: Section,
  { margin, lineBreak }: SectionLayout,
): Edit[] {
  const { content } = comment;
  const start = comment.endOfWordBefore(section.start);
  const gap = content.slice(start, section.start);
  const below = hasLineBreak(gap) ? gap : lineBreak + margin;
  const editOf = (text: string): Edit => ({ start, end: section.end, text });

  if (section.tag) {
    const old = content.slice(section.start, section.end);
    const startsBlock = hasLineBreak(source) && startsWithBlock(source) && !startsWithBlock(old);
    const inPlace = section.value.text ? gap : ' ';
    // A hyphen or a colon after a tag's name is dropped, so it protects one that starts the text.
    const gaps = new Set([startsBlock ? below : inPlace, below, inPlace, ' ', ' - ', `:${below}`]);
    return [...gaps].map((each) => editOf(each + source));
  }

  // A first description pushes the first tag down to the next line.
  const after = section.value.text ? '' : lineBreak + below.slice(startOfLine(below, below.length));
  const edits = [...new Set([gap, below, ' '])].map((each) => editOf(each + source + after));
  if (!source.includes('*')) return edits;
  // A gutter that is lost turns into a list, and stars that look like a new one get a warning or are removed.
  const hadGutter = hasGutter(content);
  const changesGutter = ({ text }: Edit): number =>
    Number(hasGutter(text + content.slice(section.end)) !== hadGutter);
  return edits.sort((a, b) => changesGutter(a) - changesGutter(b));
}
