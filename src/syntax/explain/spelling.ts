import { keywords } from '../../generated/grammar.js';
import type { Mismatch } from '../../grammar/statements.js';
import { closest } from '../../text/closest.js';
import { quote } from '../../text/printable.js';
import { keywordsMeantBy } from '../repair/foreign-words.js';
import { piecesOf } from '../scan/shape.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';

// A misspelled keyword can pass for a name, so matching may stop a few tokens after it.
const LOOK_BACK = 3;

/** Finds a word that, changed to a keyword much like it, makes the statement right. */
export function explainSpelling(rejected: RejectedLine, mismatch: Mismatch): Problem | undefined {
  const { line, tokens, parent } = rejected;
  const pieces = piecesOf(line.shape);
  const last = Math.min(mismatch.token, pieces.length - 1);
  for (let index = last; index >= Math.max(0, last - LOOK_BACK); index--) {
    const word = tokens.textOf(line.firstToken + index);
    // `contains` is spelled more like `container`, which means the opposite of what was meant.
    const meant = keywordsMeantBy(word);
    const near = closest(word, keywords);
    const candidates =
      near.length > 0 ? [...keywords.filter((each) => meant.includes(each)), ...near] : [];
    const keyword = candidates.find(
      (candidate) =>
        rejected.matcher.match(parent, pieces.with(index, ` ${candidate}`).join('').trim()) ||
        (index === mismatch.token && mismatch.words.includes(candidate)),
    );
    if (keyword === undefined) continue;
    const differsInCase = keyword.toLowerCase() === word.toLowerCase();
    return {
      span: tokens.spanOf(line.firstToken + index),
      message: `${quote(word)} is not a keyword here. Did you mean '${keyword}'?`,
      meant: keyword,
      hint: differsInCase ? 'Keywords are case-sensitive.' : undefined,
    };
  }
  return undefined;
}
