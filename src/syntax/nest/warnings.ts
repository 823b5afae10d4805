// Warnings about a statement that is read, but perhaps not as it was meant.
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Statement } from '../tree/statement.js';

export function warnOfLegacyKeyword(statement: Statement, reporter: Reporter): void {
  const span = statement.rule === 'Model' && statement.part('zenModel')?.span;
  if (!span) return;
  const message = "'zenModel' is the old spelling of 'rapidModel'.";
  const fix = { ...span, text: 'rapidModel' };
  reporter.report('legacy-keyword', span, message, "Write 'rapidModel'.", fix);
}
