import type { Lines } from '../text/lines.js';
import type { Edit, Span } from '../text/span.js';
import { type Code, isIgnored, SEVERITIES } from './codes.js';
import { createDiagnostic, type Diagnostic, inSourceOrder } from './diagnostic.js';

const MOST_DIAGNOSTICS = 100;

/** Collects one file's diagnostics, up to a limit. The less severe never crowd out the more severe. */
export class Reporter {
  private readonly found: Record<(typeof SEVERITIES)[Code], Diagnostic[]> = {
    error: [],
    'ignorable error': [],
    warning: [],
  };

  constructor(
    private readonly lines: Lines,
    private readonly file: string | undefined,
    private readonly ignored: readonly string[] = [],
  ) {}

  /** Whether an error has left some text unread. An ignorable one does not. */
  get hasHardErrors(): boolean {
    return this.found.error.length > 0;
  }

  /** Whether reading on would only find errors that are not shown. */
  get isFull(): boolean {
    return this.found.error.length > MOST_DIAGNOSTICS;
  }

  lineOf(span: Span): number {
    return this.lines.positionAt(span.start).line;
  }

  report(code: Code, span: Span, message: string, hint?: string, edit?: Edit): void {
    const list = this.found[SEVERITIES[code]];
    if (list.length > MOST_DIAGNOSTICS || isIgnored(code, this.ignored)) return;
    const place = { file: this.file, range: this.lines.rangeOf(span) };
    const fix = edit && { range: this.lines.rangeOf(edit), text: edit.text };
    list.push(createDiagnostic(code, place, message, hint, fix));
  }

  finish(): Diagnostic[] {
    const all = Object.values(this.found).flat();
    const shown = all.slice(0, MOST_DIAGNOSTICS).sort(inSourceOrder);
    const firstHidden = all[MOST_DIAGNOSTICS];
    if (!firstHidden || this.ignored.includes('too-many-diagnostics')) return shown;
    const message = `Stopped at ${MOST_DIAGNOSTICS} diagnostics. There are more, such as one here.`;
    return [...shown, createDiagnostic('too-many-diagnostics', firstHidden, message)];
  }
}
