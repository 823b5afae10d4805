// Takes a description or whole tags out of a comment that has something else left.
import { hasLineBreak, startOfLine } from '../../../text/lines.js';
import type { Edit, Span } from '../../../text/span.js';
import type { Action } from './changes.js';
import type { SectionedComment } from './sections.js';

export function removalsOf(comment: SectionedComment, actions: readonly Action[]): Edit[] {
  const spans: Span[] = [];
  for (const [index, { tag, start: textStart, end }] of comment.sections.entries()) {
    const start = tag?.start ?? textStart;
    if (actions[index]?.action !== 'remove' || start === end) continue;
    const previous = spans.at(-1);
    const adjoins = previous !== undefined && comment.nextWordAt(previous.end) === start;
    if (adjoins) spans.pop();
    spans.push({ start: adjoins ? previous.start : start, end });
  }
  return spans.map((span) => removalOf(span, comment));
}

/** The whitespace on the two sides of a span becomes one, so that no empty line is left in its place. */
function removalOf({ start, end }: Span, comment: SectionedComment): Edit {
  const { content } = comment;
  const [previousEnd, nextStart] = [comment.endOfWordBefore(start), comment.nextWordAt(end)];
  if (nextStart === content.length) return { start: previousEnd, end, text: '' };
  if (!hasLineBreak(content.slice(previousEnd, start))) return { start, end: nextStart, text: '' };

  const [lineStart, nextLineStart] = [startOfLine(content, start), startOfLine(content, nextStart)];
  const keepsLinesBelow = previousEnd > 0 && nextLineStart - end > lineStart - previousEnd;
  return keepsLinesBelow
    ? { start: previousEnd, end, text: '' }
    : { start: lineStart, end: nextLineStart, text: '' };
}
