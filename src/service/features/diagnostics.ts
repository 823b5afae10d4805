import {
  type CodeAction,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver-types';
import { type Fix, type Diagnostic as Found, isError } from '../../diagnostics/diagnostic.js';
import type { Position, Range as SourceRange } from '../../model/types.js';
import { printable } from '../../text/printable.js';
import type { Document } from '../snapshot.js';

// An editor slows down long before anyone reads this many.
const MOST_SHOWN = 1000;
const LONGEST_TITLE = 80;

function foundIn({ snapshot, file }: Document): Found[] {
  return snapshot.project.diagnostics
    .filter((each) => each.file === file.path)
    .slice(0, MOST_SHOWN);
}

function rangeIn(document: Document, { start, end }: SourceRange): Range {
  return document.rangeOf({ start: start.offset, end: end.offset });
}

function forEditor(found: Found, range: Range): Diagnostic {
  const { code, message, hint } = found;
  return {
    range,
    severity: isError(found) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'rapid-ml',
    message: hint ? `${message}\n${hint}` : message,
  };
}

/** A fault in a file that is no model. */
export function faultForEditor(fault: Found): Diagnostic {
  const positionOf = ({ line, column }: Position) => ({ line: line - 1, character: column - 1 });
  return forEditor(fault, {
    start: positionOf(fault.range.start),
    end: positionOf(fault.range.end),
  });
}

export function diagnosticsOf(document: Document): Diagnostic[] {
  return foundIn(document).map((found) => forEditor(found, rangeIn(document, found.range)));
}

function titleOf({ range: { start, end }, text }: Fix, source: string): string {
  const withoutMargins = (lines: string): string => lines.replace(/^[^\S\r\n]+/gm, '');
  if (
    text !== '' &&
    withoutMargins(text) === withoutMargins(source.slice(start.offset, end.offset))
  )
    return 'Change the indentation';
  const shown = printable(
    text
      .trim()
      .replace(/\s*[\r\n]\s*/g, ' ⏎ ')
      .slice(0, LONGEST_TITLE),
  );
  const verb = start.offset === end.offset ? 'Add' : 'Change to';
  return shown ? `${verb} '${shown}'` : 'Remove it';
}

/** The fixes of the diagnostics on these lines. */
export function quickFixesIn(document: Document, { start, end }: Range): CodeAction[] {
  return foundIn(document).flatMap((found) => {
    const diagnostic = forEditor(found, rangeIn(document, found.range));
    const { fix } = found;
    if (!fix || diagnostic.range.end.line < start.line || diagnostic.range.start.line > end.line)
      return [];
    return {
      title: titleOf(fix, document.file.text),
      kind: 'quickfix',
      isPreferred: true,
      diagnostics: [diagnostic],
      edit: {
        changes: { [document.uri]: [{ range: rangeIn(document, fix.range), newText: fix.text }] },
      },
    };
  });
}
