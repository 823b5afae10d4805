import type { Mismatch } from '../match/template.js';
import { lastTokenOf } from '../outline/line.js';
import type { Attempt } from './attempt.js';
import { explainMisplacedKeyword, explainMisplacedName } from './blocks.js';
import { explainCharacter } from './characters.js';
import { explainExpected, explainMissingColon } from './expected.js';
import type { Problem } from './problem.js';
import { explainSpelling } from './spelling.js';
import { placeOf } from './words.js';

/** Names the likeliest cause of a syntax error. */
export function explain(attempt: Attempt, mismatch: Mismatch | undefined): Problem {
  // A line that got well under way in its block is mistyped, not misplaced: `method GET x y`.
  const isUnderWay = mismatch !== undefined && mismatch.token > 1;
  return (
    explainCharacter(attempt) ??
    (isUnderWay ? undefined : explainMisplacedKeyword(attempt)) ??
    (mismatch && explainSpelling(attempt, mismatch)) ??
    explainMisplacedName(attempt) ??
    (mismatch && explainMissingColon(attempt, mismatch)) ??
    (mismatch ? explainExpected(attempt, mismatch) : explainChildless(attempt))
  );
}

function explainChildless({ line, tokens, parent }: Attempt): Problem {
  return {
    span: tokens.spanOf(line.firstToken, lastTokenOf(line)),
    message: `Nothing can stand ${placeOf(parent)}.`,
    hint: 'Indent it less.',
  };
}
