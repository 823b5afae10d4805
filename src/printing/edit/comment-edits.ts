// Turns the changes to a comment into an edit of the source.
import type { DocTags } from '../../syntax/construct/doc-tags.js';
import { endOfSpaces } from '../../syntax/scan/characters.js';
import { type Comment, contentOf } from '../../syntax/scan/comments.js';
import { endsItsLine, marginAt, startsItsLine } from '../../syntax/scan/margin.js';
import { lineStartOf } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { endOfLine, startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import type { Change, Draft } from './drafts.js';
import { CommentSource } from './parts.js';
import { misreadingOf } from './refusal.js';
import { changedContentOf, newContentOf } from './rewrite.js';

/** Adds, changes or removes a statement's documentation comment. */
export function commentEdit(
  statement: Statement,
  draft: Draft,
  docTags: DocTags | undefined,
  lineBreak: string,
): Edit {
  const { doc, tokens } = statement;
  const start = doc ? startOfLine(tokens.text, doc.start) : lineStartOf(statement);
  const margin = marginAt(tokens.text, start);
  // Inside a comment, a no-break space would be text.
  const style = { indent: margin.replace(/[^\t ]/g, ' '), lineBreak, readsTags: Boolean(docTags) };
  const description = doc?.documentation ?? '';
  const reading = docTags?.read(statement) ?? { description, markdown: undefined, tags: [] };

  const [ofDescription, ...ofTags] = draft;
  const keepsTags = ofTags.some((change) => !change || change.wording);
  const hasDescription = ofDescription ? ofDescription.wording : reading.description;
  if (doc && !hasDescription && !keepsTags) return removalOf(doc, statement);

  const content =
    doc && (reading.description || keepsTags)
      ? changedContentOf(new CommentSource(contentOf(doc, tokens.text), style, reading), draft)
      : newContentOf(ofDescription as Change, style);
  if (typeof content !== 'string') throw misreadingOf(content);
  return doc
    ? { start: doc.content.start, end: doc.content.end, text: content }
    : { start, end: start, text: `${margin}/**${content}*/${lineBreak}` };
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
