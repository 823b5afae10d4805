import { type CommentMatcher, readByShape } from '../../documentation/comment-shapes.js';
import { matchComment } from '../../grammar/comments.js';
import type { Span } from '../../text/span.js';
import { isSpace } from './characters.js';

/** A comment of any kind, markers included. */
export interface Comment extends Span {
  readonly opener: '//' | '/*' | '/**';
  /** What lies between its markers. */
  readonly content: Span;
  /** Its normalized text. A code comment has none. */
  readonly documentation: string | undefined;
}

// Nearly every comment has one or two lines, and so is matched whole.
const WITH_OHM: CommentMatcher = { match: matchComment, mostRuns: 3 };

function openerOf(text: string, start: number, end: number): Comment['opener'] {
  if (text[start + 1] === '/') return '//';
  // A second star stays in the shape, because the grammar looks for one.
  return text[start + 2] === '*' && end - start > '/**/'.length ? '/**' : '/*';
}

/** Reads the comment between two offsets. The grammar says whether it is documentation. */
export function readComment(text: string, start = 0, end: number = text.length): Comment {
  const opener = openerOf(text, start, end);
  const closer = opener === '//' ? '' : '*/';
  const content = { start: start + opener.length, end: end - closer.length };
  const inside = text.slice(content.start, content.end);
  const documentation = readByShape(opener, inside, closer, WITH_OHM);
  return { start, end, opener, content, documentation };
}

export function contentOf({ content }: Comment, text: string): string {
  return text.slice(content.start, content.end);
}

/** The content of a block comment that is given whole. Unlike `readComment`, it normalizes nothing. */
export function withoutMarkers(comment: string): string {
  return comment.slice(openerOf(comment, 0, comment.length).length, -'*/'.length);
}

/** Turns a span of a comment's content into a span of the file. */
export function spanInFile({ content }: Comment, { start, end }: Span): Span {
  return { start: content.start + start, end: content.start + end };
}

/** Whether text follows a block comment's closer without a space. */
export function touchesText({ end }: Comment, text: string): boolean {
  return text.charCodeAt(end) > 32 && !isSpace(text.charCodeAt(end));
}

/** Whether a block comment's closer follows a slash, or a slash and a star, as in a glob. */
export function endsInPath({ content: { start, end } }: Comment, text: string): boolean {
  const slash = text[end - 1] === '*' ? end - 2 : end - 1;
  return slash >= start && text[slash] === '/';
}
