// Turns the new content of a comment into an edit of the source.
import type { Documented } from '../../model/documented.js';
import { endOfSpaces } from '../../syntax/scan/characters.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { columnsOfMargin, endsItsLine, marginAt, startsItsLine } from '../../syntax/scan/margin.js';
import { lineStartOf } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { endOfLine, startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import { commentOf } from '../comments.js';

/** Adds, replaces or removes a statement's documentation comment. */
export function commentEdit(statement: Statement, content: Documented, lineBreak: string): Edit {
  const { doc, tokens } = statement;
  const start = doc ? startOfLine(tokens.text, doc.start) : lineStartOf(statement);
  const margin = marginAt(tokens.text, start);
  const lines = commentOf(content, columnsOfMargin(margin));
  if (doc && lines.length === 0) return removalOf(doc, statement);

  // Inside a comment, a no-break space would be text.
  const indent = margin.replace(/[^\t]/g, ' ');
  const text = lines
    .map((line, index) => (index > 0 && line ? indent + line : line))
    .join(lineBreak);
  return doc
    ? { start: doc.start, end: doc.end, text }
    : { start, end: start, text: margin + text + lineBreak };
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

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    parts.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  return [...parts, text.slice(done)].join('');
}
