import { blocks } from '../../generated/grammar.js';
import type { Mismatch } from '../../grammar/statements.js';
import { listOf, quote } from '../../text/printable.js';
import { piecesOf } from '../scan/shape.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';
import { namesOf, placeOf } from './words.js';

const MOST_CHOICES = 9;
// Words that only lead up to another keyword, and so are no help in a list of choices.
const FILLERS = new Set(['with', 'bound', 'of', 'located', 'defined', 'up']);

export function explainMissingColon(
  rejected: RejectedLine,
  { token, words }: Mismatch,
): Problem | undefined {
  const { line, tokens, parent } = rejected;
  if (!words.includes(':')) return undefined;
  const pieces = piecesOf(line.shape);
  const isAtEnd = token === pieces.length;
  if (!isAtEnd && !rejected.matcher.match(parent, pieces.toSpliced(token, 0, ' :').join('')))
    return undefined;

  const name = quote(tokens.textOf(line.firstToken + token - 1));
  const rest = parent === 'Structure' ? 'type' : 'value';
  return {
    span: tokens.spanOf(line.firstToken + token - 1),
    message: isAtEnd
      ? `A colon and a ${rest} are missing after ${name}.`
      : `A colon is missing after ${name}.`,
    hint: `Write it as name : ${rest}.`,
  };
}

/** Says what the grammar expected, when no likelier cause was found. */
export function explainExpected(rejected: RejectedLine, mismatch: Mismatch): Problem {
  const { line, tokens, parent } = rejected;
  const token = line.firstToken + mismatch.token;
  if (mismatch.token === 0) {
    const holds = namesOf(blocks.get(parent) ?? []);
    return {
      span: tokens.spanOf(token),
      message: `No statement ${placeOf(parent)} starts with ${quote(tokens.textOf(token))}.`,
      hint: holds.length > MOST_CHOICES ? undefined : `Expected ${listOf(holds, 'or')}.`,
    };
  }

  const previous = quote(tokens.textOf(token - 1));
  const expected = choicesOf(mismatch);
  const hint = line.shape.startsWith('URI ') ? 'Put an unusual path in quotes.' : undefined;
  if (mismatch.token === line.tokenCount) {
    const end = tokens.endOf(token - 1);
    return { span: { start: end, end }, message: `Expected ${expected} after ${previous}.`, hint };
  }
  const found = quote(tokens.textOf(token));
  return {
    span: tokens.spanOf(token),
    message: mismatch.couldEnd
      ? `Unexpected ${found}: the statement is complete after ${previous}.`
      : `Expected ${expected} after ${previous}, but found ${found}.`,
    hint,
  };
}

function choicesOf({ descriptions, words }: Mismatch): string {
  if (descriptions.includes('a type name')) return 'a type name';
  const keywords = words.filter((word) => !FILLERS.has(word)).map(quote);
  const choices = [...new Set([...descriptions, ...keywords])];
  return choices.length > 0 ? listOf(choices.slice(0, MOST_CHOICES), 'or') : 'more';
}
