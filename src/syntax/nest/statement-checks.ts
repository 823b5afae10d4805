// Reports a statement that can be read, but probably not as it was meant.
import type { Reporter } from '../../diagnostics/reporter.js';
import { quote } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import type { Line } from '../scan/line.js';
import type { Statement } from '../tree/statement.js';

const PATH_GOING_ON = /\/\/+[^\s/]/y;

/** Call this with each statement that is accepted. */
export function checkStatement(statement: Statement, line: Line, reporter: Reporter): void {
  if (line.multilineString) reportLineBreak(line.multilineString, reporter);
  if (statement.rule === 'Model') warnOfLegacyKeyword(statement, reporter);
  if (statement.rule === 'Uri') checkPath(statement, reporter);
}

/** Call this with each statement under which nothing was written. */
export function checkEmptyBlock(statement: Statement, reporter: Reporter): void {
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

function reportLineBreak(string: Span, reporter: Reporter): void {
  const line = reporter.lineOf({ ...string, start: string.end });
  reporter.report(
    'line-break-in-string',
    string,
    `This string runs on to line ${line}, so everything up to there is part of it.`,
    'Close it on its own line. For a line break in the text, write \\n.',
  );
}

function warnOfLegacyKeyword(model: Statement, reporter: Reporter): void {
  const span = model.part('zenModel')?.span;
  if (!span) return;
  const message = "'zenModel' is the old spelling of 'rapidModel'.";
  const fix = { ...span, text: 'rapidModel' };
  reporter.report('legacy-keyword', span, message, "Write 'rapidModel'.", fix);
}

function checkPath(uri: Statement, reporter: Reporter): void {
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
