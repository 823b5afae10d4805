// Every comment has one home: it leads a statement or trails one. Lint, the formatter and the
// language service find comments there. A plain parse keeps only `doc`, and skips this step.
import { startOfLogicalLine } from '../../text/lines.js';
import { endOfSpaces } from '../scan/characters.js';
import type { Comment } from '../scan/comments.js';
import type { Statement } from './statement.js';

const NONE: readonly Comment[] = [];

/** The comments of a line that was skipped for an error lead the next statement that was read. */
export function attachComments(file: Statement, comments: readonly Comment[]): void {
  const { text } = file.tokens;
  let next = 0;
  const takeWhile = (belongs: (comment: Comment) => boolean): readonly Comment[] => {
    const first = next;
    while (next < comments.length && belongs(comments[next] as Comment)) next++;
    return next === first ? NONE : comments.slice(first, next);
  };
  file.forEachBelow((statement) => {
    const { start, end } = statement.span;
    const isOnItsLine = (comment: Comment): boolean => {
      const endOfPrevious = Math.max(end, comments[next - 1]?.end ?? 0);
      return comment.start < end || endOfSpaces(text, endOfPrevious) === comment.start;
    };
    statement.leading = takeWhile((comment) => comment.start < start);
    statement.trailing = takeWhile(isOnItsLine);
  });
  file.trailing = comments.slice(next);
}

/** All of a file's comments, in source order. */
export function commentsIn(file: Statement): Comment[] {
  const comments: Comment[] = [];
  const add = (comment: Comment): void => void comments.push(comment);
  file.forEachBelow(({ leading, trailing }) => {
    leading.forEach(add);
    trailing.forEach(add);
  });
  return comments.concat(file.trailing);
}

/** For each statement, the comments between its last token and the next statement. */
export function commentsAfterEach(file: Statement): Map<Statement, Comment[]> {
  const statements: Statement[] = [];
  file.forEachBelow((statement) => statements.push(statement));
  return new Map(
    statements.map((statement, index) => [
      statement,
      [
        ...statement.trailing.filter(({ start }) => start >= statement.span.end),
        ...(statements[index + 1]?.leading ?? file.trailing),
      ],
    ]),
  );
}

/** Where a statement's indentation starts, which is before any comments that lead up to it. */
export function lineStartOf({ tokens: { text }, span, leading }: Statement): number {
  return startOfLogicalLine(text, span.start, leading);
}
