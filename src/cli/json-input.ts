import { decode } from '../text/decode.js';
import { Lines } from '../text/lines.js';

/** The text of stored JSON, or why it has none. */
export function jsonTextOf(bytes: Uint8Array): { text: string; fault?: string } {
  const { text, problem } = decode(bytes);
  if (!problem) return { text };
  const { line, column } = new Lines(text).positionAt(problem.offset);
  return { text, fault: `line ${line}, column ${column}: ${problem.message} ${problem.hint}` };
}
