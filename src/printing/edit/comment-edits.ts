// Adds, changes or removes a statement's documentation comment, and leaves the source around it alone.
import { endOfSpaces } from '../../syntax/scan/characters.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { endsItsLine, marginAt, startsItsLine } from '../../syntax/scan/margin.js';
import { lineStartOf } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { endOfLine, startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';

/** The indentation of the line on which a statement's comment opens, or would open. */
export function commentMarginOf(statement: Statement): string {
  const { doc, tokens } = statement;
  return marginAt(tokens.text, doc ? startOfLine(tokens.text, doc.start) : lineStartOf(statement));
}

/** `content` goes between the comment's markers. Without it, the comment is removed. */
export function commentEdit(
  statement: Statement,
  content: string | undefined,
  lineBreak: string,
): Edit {
  const { doc } = statement;
  if (content === undefined) return removalOf(doc as Comment, statement);
  if (doc) return { start: doc.content.start, end: doc.content.end, text: content };
  const start = lineStartOf(statement);
  return { start, end: start, text: `${commentMarginOf(statement)}/**${content}*/${lineBreak}` };
}

function removalOf(doc: Comment, { tokens: { text }, leading }: Statement): Edit {
  const { start, end } = doc;
  // Otherwise a misplaced documentation comment before this one would take its place.
  if (leading.some((each) => each !== doc && each.documentation !== undefined))
    return { start, end, text: '/** */' };
  if (!endsItsLine(text, end)) return { start, end: endOfSpaces(text, end), text: '' };

  const lineStart = startOfLine(text, start);
  const lineEnd = endOfLine(text, end);
  if (!startsItsLine(text, start))
    return { start: lineStart + text.slice(lineStart, start).trimEnd().length, end, text: '' };
  return { start: lineStart, end: lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1), text: '' };
}
