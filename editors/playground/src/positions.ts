import type { Text } from '@codemirror/state';
import type { Position, Range } from 'vscode-languageserver-types';

export function positionOf(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function spanOf(doc: Text, { start, end }: Range): { from: number; to: number } {
  const offsetOf = ({ line, character }: Position): number =>
    Math.min(doc.line(line + 1).from + character, doc.length);
  return { from: offsetOf(start), to: offsetOf(end) };
}
