import { type Diagnostic, isError } from './diagnostic.js';
import { diagnosticText } from './text.js';

/** Thrown for a model with errors. The message shows the first. */
export class RapidError extends Error {
  override readonly name = 'RapidError';

  /** Everything that was found, warnings included, in source order. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const [first, ...others] = diagnostics.filter(isError);
    const more = others.length > 0 ? `\n(and ${others.length} more)` : '';
    super(first ? diagnosticText(first) + more : 'The model has errors.');
    this.diagnostics = diagnostics;
  }
}
