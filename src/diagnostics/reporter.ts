import type { Lines } from '../text/lines.js';
import type { Edit, Span } from '../text/span.js';
import { type Code, SEVERITIES } from './codes.js';
import { createDiagnostic, type Diagnostic, inSourceOrder } from './diagnostic.js';

const MOST_DIAGNOSTICS = 100;

/** Collects one file's diagnostics, up to a limit. Warnings never crowd out errors. */
export class Reporter {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];

  constructor(
    private readonly lines: Lines,
    private readonly file: string | undefined,
    private readonly ignored: readonly string[] = [],
  ) {}

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Whether reading on would only find errors that are not shown. */
  get isFull(): boolean {
    return this.errors.length > MOST_DIAGNOSTICS;
  }

  lineOf(span: Span): number {
    return this.lines.positionAt(span.start).line;
  }

  report(code: Code, span: Span, message: string, hint?: string, edit?: Edit): void {
    const list = SEVERITIES[code] === 'error' ? this.errors : this.warnings;
    if (list.length > MOST_DIAGNOSTICS || this.ignored.includes(code)) return;
    const place = { file: this.file, range: this.lines.rangeOf(span) };
    const fix = edit && { range: this.lines.rangeOf(edit), text: edit.text };
    list.push(createDiagnostic(code, place, message, hint, fix));
  }

  finish(): Diagnostic[] {
    const all = [...this.errors, ...this.warnings];
    const shown = all.slice(0, MOST_DIAGNOSTICS).sort(inSourceOrder);
    const firstHidden = all[MOST_DIAGNOSTICS];
    if (!firstHidden || this.ignored.includes('too-many-diagnostics')) return shown;
    const message = `Stopped at ${MOST_DIAGNOSTICS} diagnostics. There are more, such as one here.`;
    return [...shown, createDiagnostic('too-many-diagnostics', firstHidden, message)];
  }
}
