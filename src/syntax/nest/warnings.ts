// Warnings about a statement that is read, but perhaps not as it was meant.
import type { Reporter } from '../../diagnostics/reporter.js';
import { quote } from '../../text/printable.js';
import type { Statement } from '../tree/statement.js';

const PATH_GOING_ON = /\/\/+[^\s/]/y;
const CONFLICT_MARKERS = ['<<<<<<<', '|||||||', '>>>>>>>'];
// A marker starts its line. Under a row of a Markdown table, bars without a label are an empty row.
const CONFLICT_MARKER = /(?:<{7}|>{7}|\|{7})(?<=[\r\n][ \t]*.{7})(?: (?!.*\|)|$(?<!\|\s+\|{7}))/m;

/** Call this with each statement that is accepted. */
export function warnOfStatement(statement: Statement, reporter: Reporter): void {
  if (statement.rule === 'Model') warnOfLegacyKeyword(statement, reporter);
  if (statement.rule === 'Uri') warnOfCommentInPath(statement, reporter);
}

/** Call this with each statement under which nothing was written. */
export function warnOfEmptyBlock(statement: Statement, reporter: Reporter): void {
  if (statement.rule === 'AuthorizedScopes' && statement.parts('ScopeUse').length === 0) {
    reporter.report(
      'empty-security',
      statement.span,
      'This names no scope, so any token of the scheme is let in.',
      "Write a scope's name under it. If any token will do, remove it.",
    );
  }
  if (statement.rule !== 'Secured') return;
  reporter.report(
    'empty-security',
    statement.span,
    "This names no scheme, so it changes nothing. Unless a 'secured by' further out applies, anyone may call.",
    "Write a scheme's name under it, or 'none' to let anyone call. Otherwise, remove it.",
  );
}

/** Nearly no file has a conflict marker, and this spares searching each of its statements. */
export function mayHaveConflict(text: string): boolean {
  return CONFLICT_MARKERS.some((marker) => text.includes(marker));
}

/** Outside a comment or a string, a conflict marker is a syntax error already. */
export function warnOfConflict({ doc, span, tokens }: Statement, reporter: Reporter): void {
  for (const { start, end } of doc ? [doc, span] : [span]) {
    const marker = CONFLICT_MARKER.exec(tokens.text.slice(start, end));
    if (!marker) continue;
    reporter.report(
      'merge-conflict',
      { start: start + marker.index, end: start + marker.index + marker[0].trimEnd().length },
      'This is the marker of a merge conflict. It and each version in the conflict are read as text.',
      'Keep one version. Delete the others, and the lines that start with <<<<<<<, |||||||, ======= and >>>>>>>.',
    );
  }
}

function warnOfLegacyKeyword(model: Statement, reporter: Reporter): void {
  const span = model.part('zenModel')?.span;
  if (!span) return;
  const message = "'zenModel' is the old spelling of 'rapidModel'.";
  const fix = { ...span, text: 'rapidModel' };
  reporter.report('legacy-keyword', span, message, "Write 'rapidModel'.", fix);
}

function warnOfCommentInPath(uri: Statement, reporter: Reporter): void {
  const start = uri.span.end;
  PATH_GOING_ON.lastIndex = start;
  if (!PATH_GOING_ON.test(uri.tokens.text)) return;
  const span = { start, end: PATH_GOING_ON.lastIndex - 1 };
  reporter.report(
    'comment-in-path',
    span,
    `The '//' starts a comment, so this path is only ${quote(uri.required('Value'))}.`,
    'Write one slash, or put the path in quotes to keep both. For a comment, put a space before it.',
    { ...span, text: '/' },
  );
}
