// Doxygen and Rust let a comment document the element before it. RAPID-ML does not.
import { marginBelow } from '../../syntax/scan/margin.js';
import type { Comment } from '../../syntax/scan/tokens.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { hasLineBreak } from '../../text/lines.js';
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
  const isOnItsLine = !hasLineBreak(text.slice(previous.span.end, comment.start));
  // After code, a documentation comment gets misplaced-doc-comment already.
  if (comment.documentation !== undefined) return isOnItsLine ? undefined : pointer;
  if (previous.doc) return undefined;
  return pointer ?? (isOnItsLine && previous.template.takesDocumentation ? trailer : undefined);
}

/** Moves a comment above its statement, if nothing else stands in the way or would be left behind. */
function moveAbove(comment: Comment, opener: string, statement: Statement): Edit | undefined {
  const { tokens, span, doc, template } = statement;
  const { text } = tokens;
  const end = comment.end - (opener.startsWith('/*') ? '*/'.length : 0);
  const content = text.slice(comment.start + opener.length, end).trim();
  const isAdjacent = text.slice(span.end, comment.start).trim() === '';
  const goesOn = /^\s*\/\/[/!]</.test(text.slice(comment.end, comment.end + 200));
  const endsItsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(comment.end, comment.end + 200));
  if (doc || !template.takesDocumentation || content.includes('*/')) return undefined;
  if (!isAdjacent || goesOn || !endsItsLine) return undefined;
  const moved = `/** ${content} */${marginBelow(text, span.start, 0)}`;
  return { start: span.start, end: comment.end, text: moved + text.slice(span.start, span.end) };
}

export const documentationComesFirst: Rule = ({ elements, reportAt }) => ({
  rapidModel(model) {
    const { file } = elements.of(model);
    const statements: Statement[] = [];
    file.tree?.forEachBelow((statement) => statements.push(statement));
    let next = 0;
    let reported: Statement | undefined;
    for (const comment of file.tree?.tokens.comments ?? []) {
      while ((statements[next]?.span.start ?? comment.end) < comment.start) next++;
      const previous = statements[next - 1];
      const opener = previous && previous !== reported && openerOf(comment, previous);
      if (!previous || !opener) continue;
      reported = previous;
      reportAt(
        'slash-doc-comment',
        file,
        comment,
        comment.documentation === undefined
          ? `A comment that starts with ${opener} is a code comment, so it does not document the element before it.`
          : `A comment that starts with ${opener} documents the next element, not the one before it.`,
        'Write /** … */ on the line above the element that it describes. For a code comment, write //.',
        moveAbove(comment, opener, previous),
      );
    }
  },
});
