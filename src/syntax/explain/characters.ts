import { codePointOf, quote } from '../../text/printable.js';
import { lastTokenOf } from '../scan/line.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';

/** Finds a character that is allowed only in a string or a comment. */
export function explainCharacter({ line, tokens }: RejectedLine): Problem | undefined {
  for (let token = line.firstToken; token <= lastTokenOf(line); token++) {
    const text = tokens.textOf(token);
    const span = tokens.spanOf(token);
    if (/^[“”„‟‘’‚‛«»]$/.test(text)) {
      const message = `${text} is a curly quote, which does not open or close a string.`;
      return { span, message, hint: 'Use the straight quote ".' };
    }
    if (/^[\p{C}\p{Z}\p{Variation_Selector}]$/u.test(text)) {
      const message = `There is an invisible character here: ${codePointOf(text)}.`;
      return { span, message, hint: 'Delete it, or type a space or tab in its place.' };
    }
    if (text === '#' && (token === line.firstToken || tokens.endOf(token - 1) < span.start)) {
      return { span, message: "'#' does not start a comment.", hint: 'Comments start with //.' };
    }
    if (/^[^\p{ASCII}\p{L}]$/u.test(text)) {
      const message = `${quote(text)} (${codePointOf(text)}) is allowed only in a string or a comment.`;
      return { span, message };
    }
  }
  return undefined;
}
