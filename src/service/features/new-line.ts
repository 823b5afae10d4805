// The indentation of the line that Enter starts.
import type { Position, TextEdit } from 'vscode-languageserver-types';
import { opener } from '../../generated/opener.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { indentStepOf, marginAt } from '../../syntax/scan/margin.js';
import { Scanner } from '../../syntax/scan/scanner.js';
import { startOfLine, startOfLogicalLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import type { Document } from '../snapshot.js';

const OPENER = new RegExp(opener);

/** Where a text's last statement or comment starts its line, or undefined inside a comment or a string. */
function startOfLastLine(text: string): number | undefined {
  // The text is still being typed, so it has no tree of statements to ask.
  const comments: Comment[] = [];
  const scanner = new Scanner(text, Number.POSITIVE_INFINITY, comments);
  const { tokens } = scanner;
  for (let line = scanner.next(); line.tokenCount > 0 || line.fault; line = scanner.next())
    if (line.fault) return undefined;

  const words = Array.from({ length: tokens.count }, (_, token) => tokens.spanOf(token));
  const spans: Span[] = [...comments, ...words].sort((a, b) => a.start - b.start);
  return startOfLogicalLine(text, text.length, spans);
}

/**
 * The indentation for a new line at an offset: that of the line on which its statement or comment
 * began, and one step more if a block must open.
 */
export function marginOfNewLine(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const ownStart = startOfLine(text, offset);
  const start = startOfLastLine(before);
  const margin = marginAt(before, start ?? ownStart);
  if (start === undefined || !OPENER.test(before.slice(start).replace(/[\r\n]/g, ' ')))
    return margin;
  return margin + indentStepOf(text);
}

/** Corrects the indentation that an editor has copied from the last line of a comment or a string. */
export function indentationAfterEnter(document: Document, { line }: Position): TextEdit[] {
  const { text } = document.file;
  const start = document.offsetAt({ line, character: 0 });
  const above = document.offsetAt({ line: line - 1, character: text.length });
  const began = line > 0 ? startOfLastLine(text.slice(0, above)) : undefined;
  if (began === undefined || began === startOfLine(text, above)) return [];
  const range = document.rangeOf({ start, end: start + marginAt(text, start).length });
  return [{ range, newText: marginOfNewLine(text, above) }];
}
