import { decode, withoutMarks } from '../text/decode.js';
import type { Diagnostic } from './diagnostic.js';
import { excerptOf } from './excerpt.js';
import { diagnosticText, type Paint } from './text.js';

/** Options for {@link formatDiagnostic}. */
export interface FormatOptions {
  /** Adds ANSI colours. Off by default. */
  readonly color?: boolean;
}

const COLORS = { error: '1;31', warning: '1;33', margin: '34' };

// A string is not searched for faults again, which would take long for many diagnostics.
const textOf = (source: string | Uint8Array): string =>
  typeof source === 'string' ? withoutMarks(source) : decode(source).text;

/**
 * Prints a diagnostic as `file:line:column: error code: message`, followed by its hint. Given the
 * source that was parsed, it also shows the line at fault, with a caret.
 */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  source?: string | Uint8Array,
  options: FormatOptions = {},
): string {
  const { severity, range } = diagnostic;
  const paint: Paint = (style, text) =>
    options.color ? `\x1b[${COLORS[style]}m${text}\x1b[0m` : text;
  const text = source === undefined ? '' : textOf(source);
  if (text === '') return diagnosticText(diagnostic, paint);

  const excerpt = excerptOf(text, range);
  const carets = ' '.repeat(excerpt.indent) + paint(severity, '^'.repeat(excerpt.width));
  const margin = ' '.repeat(String(range.start.line).length);
  return diagnosticText(diagnostic, paint, [
    ` ${paint('margin', `${range.start.line} |`)} ${excerpt.text}`.trimEnd(),
    ` ${paint('margin', `${margin} |`)} ${carets}`,
  ]);
}
