// Edits that put a documentation comment where it was meant to be.
import { startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import type { Comment } from '../scan/comments.js';
import { marginAt, marginBelow } from '../scan/margin.js';
import type { Statement } from '../tree/statement.js';

/** Makes a comment that follows a statement its documentation, unless it has some or takes none. */
export function moveAbove(
  comment: Comment,
  content: string,
  statement: Statement,
): Edit | undefined {
  const { tokens, span, doc, template } = statement;
  if (doc || !template.takesDocumentation) return undefined;
  const code = tokens.text.slice(span.start, comment.start);
  // A comment in the middle of a statement keeps two words apart.
  const kept = comment.end < span.end ? code : code.trimEnd();
  const text = `/** ${content.trim()} */${marginBelow(tokens.text, span.start, 0)}${kept}`;
  return { start: span.start, end: comment.end, text };
}

/**
 * Closes a documentation comment above its statement. That is known if, before the next comment opens,
 * exactly one line is indented as the comment is.
 */
export function closeAboveStatement(
  { start }: Comment,
  next: number,
  text: string,
): Edit | undefined {
  const margin = marginAt(text, startOfLine(text, start));
  const [statement, other] = text
    .slice(start, next)
    .matchAll(new RegExp(`[\\r\\n]${margin}[^\\s*]`, 'g'));
  if (!statement || other) return undefined;
  const written = text.slice(start, start + statement.index).trimEnd();
  // What is left of the closer goes.
  const rest = /(?<=\s)\* ?[/\\]?$/.exec(written)?.[0];
  const end = start + written.length;
  return { start: end - (rest?.length ?? 0), end, text: rest ? '*/' : ' */' };
}
