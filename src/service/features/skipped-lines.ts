// A line that was skipped for a syntax error, or swallowed by a comment that lacks its closer,
// is in no model. So a rename cannot reach into it.
import { isHardError } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../semantics/source-file.js';
import { commentsIn } from '../../syntax/tree/comments.js';
import { NAME_PART } from '../../text/characters.js';
import { endOfLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';

/** Both count from 1. */
export interface SkippedUse {
  readonly line: number;
  readonly lineOfError: number;
  readonly cause: 'syntax error' | 'unclosed comment' | 'unknown name';
}

/** The first place where a name stands as a whole word in the skipped lines of a file. */
export function findSkippedUse(name: string, file: SourceFile): SkippedUse | undefined {
  const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const word = new RegExp(`(?<![${NAME_PART}])${literal}(?![${NAME_PART}])`, 'u');
  const lineWithName = ({ start, end }: Span): number | undefined => {
    const offset = file.text.slice(start, end).search(word);
    return offset < 0 ? undefined : file.lines.positionAt(start + offset).line;
  };

  for (const { code, range } of file.syntaxDiagnostics) {
    if (code !== 'comment-inside-comment' && code !== 'unterminated-comment') continue;
    const end = code === 'unterminated-comment' ? file.text.length : range.end.offset;
    // The first line is the comment's own.
    const line = lineWithName({ start: endOfLine(file.text, range.start.offset), end });
    if (line) return { line, lineOfError: range.start.line, cause: 'unclosed comment' };
  }

  const errorLines = file.syntaxDiagnostics
    .filter(isHardError)
    .map(({ range }) => range.start.line);
  const [firstError] = errorLines;
  if (firstError === undefined) return undefined;
  // A comment that never closes has been searched above.
  const unclosed = file.syntaxDiagnostics.find(({ code }) => code === 'unterminated-comment');
  for (const { start, end } of skippedSpansOf(file)) {
    const line = lineWithName({ start, end: Math.min(end, unclosed?.range.start.offset ?? end) });
    if (!line) continue;
    const lineOfError = errorLines.findLast((each) => each <= line) ?? firstError;
    return { line, lineOfError, cause: 'syntax error' };
  }
  return undefined;
}

/** What lies between the statements that were read, their documentation and the code comments. */
function skippedSpansOf({ text, tree }: SourceFile): Span[] {
  const read: Span[] = (tree ? commentsIn(tree) : []).filter(
    ({ documentation }) => documentation === undefined,
  );
  tree?.forEachBelow(({ doc, span }) => read.push(doc ?? span, span));
  read.sort((a, b) => a.start - b.start).push({ start: text.length, end: text.length });
  const skipped: Span[] = [];
  let offset = 0;
  for (const { start, end } of read) {
    if (start > offset) skipped.push({ start: offset, end: start });
    offset = Math.max(offset, end);
  }
  return skipped;
}
