// Doxygen and Rust let a comment document the element before it. RAPID-ML does not.

import { moveAbove } from '../../syntax/nest/comment-fixes.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { endsItsLine } from '../../syntax/scan/margin.js';
import { commentsAfterEach } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import type { Edit } from '../../text/span.js';
import type { Rule } from '../rules/rule.js';

// The < points back at the element, unless it opens an HTML tag.
const POINTS_BACK = /^(?:\/\/\/|\/\/!|\/\*\*|\/\*!)<(?!\/?[a-z][^<>]*>|!--)/i;
const TRAILS = /^(?:\/\/\/(?!\/)|\/\/!(?!!))/;

/** The opener of a comment that is meant for the statement before it. */
function openerOf(comment: Comment, previous: Statement): string | undefined {
  const { text } = previous.tokens;
  const written = text.slice(comment.start, comment.end);
  const pointer = POINTS_BACK.exec(written)?.[0];
  const trailer = TRAILS.exec(written)?.[0];
  if (!(pointer || trailer) || !/[\p{L}\d]/u.test(written)) return undefined;
  const isOnItsLine = comment.start <= (previous.trailing.at(-1)?.start ?? -1);
  // After code, a documentation comment gets trailing-doc-comment already.
  if (comment.documentation !== undefined) return isOnItsLine ? undefined : pointer;
  if (previous.doc) return undefined;
  return pointer ?? (isOnItsLine && previous.template.takesDocumentation ? trailer : undefined);
}

/** Moves a comment above its statement, if nothing else stands in the way or would be left behind. */
function fixOf(
  comment: Comment,
  opener: string,
  statement: Statement,
  next: Comment | undefined,
): Edit | undefined {
  const { tokens, span } = statement;
  const { text } = tokens;
  const content = text.slice(comment.start + opener.length, comment.content.end);
  const isAdjacent = text.slice(span.end, comment.start).trim() === '';
  const goesOn = next && POINTS_BACK.test(text.slice(next.start, next.end));
  if (content.includes('*/') || !isAdjacent || goesOn) return undefined;
  return endsItsLine(text, comment.end) ? moveAbove(comment, content, statement) : undefined;
}

export const documentationComesFirst: Rule = ({ elements, reportAt }) => ({
  rapidModel(model) {
    const { file } = elements.of(model);
    for (const [statement, comments] of file.tree ? commentsAfterEach(file.tree) : []) {
      const index = comments.findIndex((each) => openerOf(each, statement));
      const comment = comments[index];
      const opener = comment && openerOf(comment, statement);
      if (!comment || !opener) continue;
      reportAt(
        'slash-doc-comment',
        file,
        comment,
        comment.documentation === undefined
          ? `A comment that starts with ${opener} is a code comment, so it does not document the element before it.`
          : `A comment that starts with ${opener} documents the next element, not the one before it.`,
        'Write /** … */ on the line above the element that it describes. For a code comment, write //.',
        fixOf(comment, opener, statement, comments[index + 1]),
      );
    }
  },
});
