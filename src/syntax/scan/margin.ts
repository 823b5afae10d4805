import { hasLineBreak, lineBreakOf, startOfLine } from '../../text/lines.js';
import { endOfSpaces } from './characters.js';
import { Scanner } from './scanner.js';

/** A line break and the indentation of a statement some `levels` below the one at `offset`. */
export function marginBelow(text: string, offset: number, levels: number): string {
  const indent = marginAt(text, startOfLine(text, offset));
  if (levels === 0) return lineBreakOf(text) + indent;
  // In a file that mixes tabs and spaces, the line's own kind counts.
  const step = indent.startsWith(' ') ? indentStepOf(text).replace('\t', '  ') : indent.slice(0, 1);
  return lineBreakOf(text) + indent + step.repeat(levels);
}

/** One level of a text's indentation: that of its first indented statement, or else a tab. */
export function indentStepOf(text: string): string {
  const scanner = new Scanner(text, Number.POSITIVE_INFINITY);
  const { tokens } = scanner;
  for (let line = scanner.next(); line.tokenCount > 0; line = scanner.next()) {
    const start = tokens.startOf(tokens.count - line.tokenCount);
    const margin = text.slice(startOfLine(text, start), start);
    if (/^(?:\t+| +)$/.test(margin)) return margin.replace(/\t+/, '\t');
  }
  return '\t';
}

/** The indentation of the line that starts at `lineStart`. */
export function marginAt(text: string, lineStart: number): string {
  return text.slice(lineStart, endOfSpaces(text, lineStart));
}

/** Whether only indentation stands before an offset on its line. */
export function startsItsLine(text: string, offset: number): boolean {
  return endOfSpaces(text, startOfLine(text, offset)) === offset;
}

/** Whether only blanks stand after an offset on its line. */
export function endsItsLine(text: string, offset: number): boolean {
  const end = endOfSpaces(text, offset);
  return end === text.length || hasLineBreak(text.charAt(end));
}

/** Whether a margin has both a tab and two or more spaces, so that it can look deeper than it is. */
export function isMixed(margin: string): boolean {
  return margin.includes('\t') && margin.replaceAll('\t', '').length >= 2;
}
