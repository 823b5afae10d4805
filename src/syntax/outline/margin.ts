import { lineBreakOf, startOfLine } from '../../text/lines.js';
import { endOfSpaces } from './characters.js';

/** A line break and the indentation of a statement some `levels` below the one at `offset`. */
export function marginBelow(text: string, offset: number, levels: number): string {
  const start = startOfLine(text, offset);
  const indent = text.slice(start, endOfSpaces(text, start));
  const step = indent.startsWith(' ') ? (/^ +(?=\w)/m.exec(text)?.[0] ?? '  ') : indent.slice(0, 1);
  return lineBreakOf(text) + indent + step.repeat(levels);
}
