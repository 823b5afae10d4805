// A diagnostic as text, without its source. Showing that takes a table of widths, which `parse` need not bundle.
import { printable } from '../text/printable.js';
import type { Diagnostic } from './diagnostic.js';

export type Paint = (style: Diagnostic['severity'] | 'margin', text: string) => string;

/** `excerpt` goes between the first line and the hint. */
export function diagnosticText(
  { code, severity, message, file, range: { start }, hint }: Diagnostic,
  paint: Paint = (_, text) => text,
  excerpt: readonly string[] = [],
): string {
  const place = `${printable(file ?? '<input>')}:${start.line}:${start.column}`;
  const lines = [
    `${place}: ${paint(severity, `${severity} ${code}`)}: ${printable(message)}`,
    ...excerpt,
  ];
  const margin = ' '.repeat(String(start.line).length);
  if (hint) lines.push(` ${paint('margin', `${margin} =`)} hint: ${printable(hint)}`);
  return lines.join('\n');
}
