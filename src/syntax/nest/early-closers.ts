// The first star and slash close a comment, even in the middle of a glob or of cron text. The rest
// of the comment is then read as code, and in an enum that can even be valid.

import { endOfLine } from '../../text/lines.js';
import type { Problem } from '../explain/problem.js';
import { type Comment, endsInPath, touchesText } from '../scan/comments.js';
import type { Line } from '../scan/line.js';
import { endsItsLine } from '../scan/margin.js';

export const CLOSER_HINT =
  "A comment cannot contain '*/'. Write '*&#47;', which Markdown shows as '*/', or write '* /'.";

// The closer that an author meant ends a word, and is not itself part of a path.
const OPENER_OR_CLOSER = /(?<=\s)\/\*(?![./])|(?<!\/)\*\/(?!\S)/g;

export function explainEarlyCloser(comment: Comment, text: string): Problem {
  const start = comment.content.end;
  // Where the closer that was meant is on the same line, the comment cannot be meant to end here.
  const end = endOfMeantCloser(comment, text) ?? text.length + 1;
  const escaped = (): string => text.slice(start, end).replace(/\*\/(?!$)/g, '*&#47;');
  return {
    span: { start, end: comment.end },
    message: "This '*/' closes the comment too early, so the text after it is read as code.",
    hint: CLOSER_HINT,
    fix: end <= endOfLine(text, start) ? { start, end, text: escaped() } : undefined,
  };
}

/** The comment that a pattern closed, even if what is left of it makes a valid statement. */
export function findEarlyCloser(
  { tightComments, lastComment }: Line,
  text: string,
): Comment | undefined {
  if (!tightComments || !lastComment) return undefined;
  // A later star in the pattern opens another comment, which takes the closer that was meant.
  const reopens =
    /\S/.test(text.charAt(lastComment.start - 1)) && endsItsLine(text, lastComment.end);
  return tightComments.find((comment) => {
    const isReopened = reopens && comment.end < lastComment.start;
    if (endsInPath(comment, text)) return isReopened || touchesText(comment, text);
    // Without a slash before the closer, only one unbroken word between the two comments is suspect.
    const isWord = comment.documentation !== undefined && text[comment.end] !== '/';
    return isReopened && isWord && !/\s/.test(text.slice(comment.end, lastComment.start));
  });
}

/** The end of the closer that was meant for a comment, if one follows before any other comment opens. */
export function endOfMeantCloser(comment: Comment, text: string): number | undefined {
  OPENER_OR_CLOSER.lastIndex = comment.end;
  const found = OPENER_OR_CLOSER.exec(text);
  if (found?.[0] !== '*/') return undefined;
  // On a later line, a comment such as int/* a */ may have opened without a space.
  const laterLines = text.slice(endOfLine(text, comment.end), found.index);
  return endsInPath(comment, text) || !laterLines.includes('/*') ? found.index + 2 : undefined;
}
