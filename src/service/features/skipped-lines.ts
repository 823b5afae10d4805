// A line that was skipped for a syntax error is in no model, so a rename cannot reach into it.
import { isError } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../semantics/source-file.js';
import { commentsIn } from '../../syntax/tree/comments.js';
import { NAME_PART } from '../../text/characters.js';
import type { Span } from '../../text/span.js';

/** Both count from 1. */
export interface SkippedUse {
  readonly line: number;
  readonly lineOfError: number;
}

/** The first place where a name stands as a whole word in the skipped lines of a file. */
export function findSkippedUse(name: string, file: SourceFile): SkippedUse | undefined {
  const errorLines = file.syntaxDiagnostics.filter(isError).map(({ range }) => range.start.line);
  const [firstError] = errorLines;
  if (firstError === undefined) return undefined;
  const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const word = new RegExp(`(?<![${NAME_PART}])${literal}(?![${NAME_PART}])`, 'u');
  for (const { start, end } of skippedSpansOf(file)) {
    const offset = file.text.slice(start, end).search(word);
    if (offset < 0) continue;
    const { line } = file.lines.positionAt(start + offset);
    return { line, lineOfError: errorLines.findLast((each) => each <= line) ?? firstError };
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
