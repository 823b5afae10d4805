import type { Mismatch } from '../../grammar/statements.js';
import { primitiveLike } from '../../model/primitives.js';
import { keywordsMeantBy } from '../repair/foreign-words.js';
import { NO_ERROR_BODY } from '../repair/habits/api.js';
import { lastTokenOf } from '../scan/line.js';
import { explainMisplacedKeyword, explainMisplacedName } from './blocks.js';
import { explainCharacter } from './characters.js';
import { correctionOf } from './correction.js';
import { explainExpected, explainMissingColon } from './expected.js';
import { explainFormField } from './forms.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';
import { explainSpelling } from './spelling.js';
import { placeOf } from './words.js';

const sentences = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');

/** Names the likeliest cause of a syntax error, and shows what to write where that is known. */
export function explain(rejected: RejectedLine, mismatch: Mismatch | undefined): Problem {
  const { line, tokens } = rejected;
  const corrected = (problem: Problem): Problem => {
    const correction = mismatch && correctionOf(rejected);
    if (!correction) return problem;
    const { note, aboutType, advice, fix } = correction;
    // A known habit says more than what the grammar expected.
    const isHabit = note && advice && problem.isGeneric;
    const message = sentences(isHabit ? note : problem.message, aboutType);
    return { ...problem, message, hint: isHabit ? advice : sentences(note, advice), fix };
  };
  const field = explainFormField(rejected);
  if (field) return field;
  const character = explainCharacter(rejected);
  if (character) return corrected(character);

  // A line that got well under way in its block is mistyped, not misplaced: `method GET x y`.
  const isUnderWay = mismatch !== undefined && mismatch.token > 1;
  const misplaced = isUnderWay ? undefined : explainMisplacedKeyword(rejected);
  if (misplaced) {
    // `mediaType` in a resource is a mistake for `mediaTypes`, though it is a statement elsewhere.
    const mayMeanAnother = keywordsMeantBy(tokens.textOf(line.firstToken)).length > 0;
    const other = mayMeanAnother ? corrected(misplaced) : misplaced;
    return other.fix ? other : misplaced;
  }
  const misspelled = mismatch && explainSpelling(rejected, mismatch);
  if (misspelled) return corrected(misspelled);
  const stray = explainMisplacedName(rejected);
  if (!mismatch) return stray ?? explainChildless(rejected);
  const expected = explainMissingColon(rejected, mismatch) ?? {
    ...explainExpected(rejected, mismatch),
    isGeneric: true,
  };
  const plain = corrected(expected);
  // `required: true` has the form of a property, but is a known habit unless it ends in a type.
  const last = tokens.textOf(lastTokenOf(line));
  const isHabit = plain !== expected && /^\p{Ll}/u.test(last) && !primitiveLike(last);
  // Many lines could be a property, so a repair is likelier, unless a structure was just above.
  const isStray = !(plain.fix || isHabit) || rejected.inner.includes('Structure');
  return stray && isStray ? stray : plain;
}

function explainChildless({ line, tokens, parent }: RejectedLine): Problem {
  const isBody = parent === 'ErrorResponse' && line.firstWord === 'type';
  return {
    span: tokens.spanOf(line.firstToken, lastTokenOf(line)),
    message: `Nothing is allowed ${placeOf(parent)}.`,
    hint: isBody ? NO_ERROR_BODY : 'Indent it less.',
  };
}
