// Mistakes after which the scanner itself is wrong: text is read as code, or code as text.

import { hasLineBreak } from '../../text/lines.js';
import type { Problem } from '../explain/problem.js';
import type { Matcher } from '../match/matcher.js';
import { limitHint } from '../options.js';
import { contentOf, endsInPath } from '../scan/comments.js';
import { type Fault, type Line, lastTokenOf } from '../scan/line.js';
import type { Tokens } from '../scan/tokens.js';
import { CLOSER_HINT } from './early-closers.js';

/** Explains a fault after which nothing more can be read. */
export function explainFatal({ cause, start, end }: Fault, maxTokens: number): Problem {
  const span = { start, end };
  if (cause === 'too-many-tokens') {
    const message = `This statement has more than ${maxTokens} tokens.`;
    return { code: 'limit-exceeded', span, message, hint: limitHint('Split it', 'maxTokens') };
  }
  if (cause === 'open-comment') {
    const message = 'This comment is never closed.';
    return { code: 'unterminated-comment', span, message, hint: 'Close it with */.' };
  }
  const message = 'This text is never closed.';
  return { code: 'unterminated-string', span, message, hint: "Close it with '''." };
}

/** A string that lost its closing quote runs to the end of the file, or to another's opening one. */
export function findOpenString(line: Line, tokens: Tokens, matcher: Matcher): Problem | undefined {
  const { multilineString, fault } = line;
  const suspect = multilineString ?? (fault?.cause === 'open-string' ? fault : undefined);
  if (!suspect) return undefined;
  const isPlausible = (): boolean =>
    suspect.end === tokens.endOf(lastTokenOf(line)) || matcher.fitsSomewhere(line.shape);
  if (!fault && isPlausible()) return undefined;

  const start = tokens.text.charAt(suspect.start) === 'r' ? suspect.start + 1 : suspect.start;
  return {
    code: 'unterminated-string',
    span: { start: suspect.start, end: start + 1 },
    message: 'This string is never closed.',
    hint: `Close it with ${tokens.text.charAt(start)}.`,
  };
}

/** Finds the closer that was meant for a comment which ended early, leaving `line` outside it. */
export function findStrayCloser(line: Line, tokens: Tokens): Problem | undefined {
  const { text } = tokens;
  const start = tokens.startOf(line.firstToken);
  const closer = text.indexOf('*/', start);
  if (closer < 0 || /[^\s]/.test(text.charAt(closer + 2))) return undefined;
  if (text.slice(start, closer + 1).includes('/*')) return undefined;

  const comment = line.lastComment;
  const isInPath = comment && endsInPath(comment, text);
  const isNested = comment && !isInPath && contentOf(comment, text).includes('/*');
  const isAdjacent = isInPath || (comment && !hasLineBreak(text.slice(comment.end, start)));
  const isInLine = line.shape.includes('*/');
  if (!isInLine && !isNested && !isAdjacent) return undefined;

  const span = { start: closer, end: closer + 2 };
  if (isNested) {
    const message =
      "Comments do not nest: the first '*/' closed them all, so this one closes nothing.";
    return { span, message, hint: 'Use // to comment out lines that have comments.' };
  }
  if (!isAdjacent) return { span, message: "This '*/' closes no comment." };
  return {
    span,
    message: "This '*/' closes nothing, because an earlier '*/' inside the comment ended it.",
    hint: CLOSER_HINT,
  };
}
