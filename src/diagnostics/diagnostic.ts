import type { Range } from '../generated/model.js';
import { type Code, canBeIgnored, SEVERITIES } from './codes.js';

/** A problem in a model. */
export interface Diagnostic {
  /** A stable name for the kind of problem, such as `syntax-error`. */
  readonly code: string;
  /** An error means that the model is wrong. A warning means that it may not say what was meant. */
  readonly severity: 'error' | 'warning';
  /** What is wrong, in one line. The wording may change between releases. */
  readonly message: string;
  /** The file's name, if it is known. */
  readonly file?: string;
  /** The text at fault. */
  readonly range: Range;
  /** How to fix it. */
  readonly hint?: string;
  /** An edit that fixes it, where one is known. */
  readonly fix?: Fix;
}

/** Replaces a stretch of the diagnostic's file. */
export interface Fix {
  /** What to replace. It is empty for an insertion. */
  readonly range: Range;
  /** What to write there. */
  readonly text: string;
}

/** A stretch of a file. */
export interface Place {
  /** The file's name, if it is known. */
  readonly file?: string;
  /** Its start and end. */
  readonly range: Range;
}

export function createDiagnostic(
  code: Code,
  { file, range }: Place,
  message: string,
  hint?: string,
  fix?: Fix,
): Diagnostic {
  return {
    code,
    severity: SEVERITIES[code] === 'warning' ? 'warning' : 'error',
    message,
    ...(file === undefined ? {} : { file }),
    range,
    ...(hint === undefined ? {} : { hint }),
    ...(fix === undefined ? {} : { fix }),
  };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** Whether it is an error that left some text unread, and so cannot be ignored. */
export function isHardError({ code }: Diagnostic): boolean {
  return !canBeIgnored(code);
}

export function inSourceOrder(a: Diagnostic, b: Diagnostic): number {
  return a.range.start.offset - b.range.start.offset;
}
