import { type CommentMatcher, readByShape } from '../../documentation/comment-shapes.js';
import { matchComment } from '../../grammar/comments.js';

// Nearly every comment has one or two lines, and so is matched whole.
const WITH_OHM: CommentMatcher = { match: matchComment, mostRuns: 3 };

/** The documentation in a comment, or undefined if the grammar says that it is a code comment. */
export function readComment(comment: string): string | undefined {
  if (comment[1] === '/') return readByShape('//', comment.slice(2), '', WITH_OHM);
  // A second star stays in the shape, because the grammar looks for one.
  const opener = comment[2] === '*' && comment !== '/**/' ? '/**' : '/*';
  return readByShape(opener, comment.slice(opener.length, -2), '*/', WITH_OHM);
}
