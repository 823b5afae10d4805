import { type Keyword, keywordsUnder, type StatementRule } from '../../generated/grammar.js';
import { capitalize, listOf } from '../../text/printable.js';
import { lastTokenOf } from '../outline/line.js';
import type { Attempt } from './attempt.js';
import type { Problem } from './problem.js';
import { nameOf, namesOf, placeOf } from './words.js';

const MOST_PLACES = 5;

/** A statement that starts with its keyword, in a block that has no such statement. */
export function explainMisplacedKeyword(attempt: Attempt): Problem | undefined {
  const { line, tokens, matcher } = attempt;
  const first = tokens.textOf(line.firstToken) as Keyword;
  const homes = [...keywordsUnder]
    .filter(
      ([home, known]) =>
        known.includes(first) && matcher.match(home, line.shape)?.startsWithKeyword,
    )
    .map(([home]) => home);
  return misplaced(attempt, homes);
}

/** Bare names fit many blocks, so only a nearby block or a structure is a likely home for them. */
export function explainMisplacedName(attempt: Attempt): Problem | undefined {
  const home = [...attempt.inner, ...attempt.outer, 'Structure' as const].find((rule) =>
    attempt.matcher.match(rule, attempt.line.shape),
  );
  return misplaced(attempt, home ? [home] : []);
}

function misplaced(attempt: Attempt, homes: readonly StatementRule[]): Problem | undefined {
  const { line, tokens, parent, inner, outer } = attempt;
  const deeper = inner.find((rule) => homes.includes(rule));
  const shallower = outer.findLast((rule) => homes.includes(rule));
  const home = deeper ?? shallower ?? homes[0];
  const template = home && attempt.matcher.match(home, line.shape);
  if (!home || !template) return undefined;

  const isNear = deeper !== undefined || shallower !== undefined;
  const places = listOf(namesOf(homes).slice(0, MOST_PLACES), 'or');
  const belongs = isNear || home === 'File' ? placeOf(home) : `under ${places}`;
  return {
    span: tokens.spanOf(line.firstToken, lastTokenOf(line)),
    message: `${capitalize(nameOf(template.rule))} cannot stand ${placeOf(parent)}. It belongs ${belongs}.`,
    hint: isNear ? `Indent it ${deeper ? 'further' : 'less'}.` : undefined,
  };
}
