import { type Keyword, keywordsUnder, type StatementRule } from '../../generated/grammar.js';
import { capitalize, listOf } from '../../text/printable.js';
import { lastTokenOf } from '../scan/line.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';
import { nameOf, namesOf, placeOf } from './words.js';

const MOST_PLACES = 5;

/** A statement that starts with its keyword, in a block that has no such statement. */
export function explainMisplacedKeyword(rejected: RejectedLine): Problem | undefined {
  const { line, tokens, matcher } = rejected;
  const first = tokens.textOf(line.firstToken) as Keyword;
  const validParents = [...keywordsUnder]
    .filter(
      ([validParent, known]) =>
        known.includes(first) && matcher.match(validParent, line.shape)?.startsWithKeyword,
    )
    .map(([validParent]) => validParent);
  return misplaced(rejected, validParents);
}

/** Bare names fit many blocks, so only a nearby block or a structure is a likely parent for them. */
export function explainMisplacedName(rejected: RejectedLine): Problem | undefined {
  const validParent = [...rejected.inner, ...rejected.outer, 'Structure' as const].find((rule) =>
    rejected.matcher.match(rule, rejected.line.shape),
  );
  return misplaced(rejected, validParent ? [validParent] : []);
}

function misplaced(
  rejected: RejectedLine,
  validParents: readonly StatementRule[],
): Problem | undefined {
  const { line, tokens, parent, inner, outer } = rejected;
  const deeper = inner.find((rule) => validParents.includes(rule));
  const shallower = outer.findLast((rule) => validParents.includes(rule));
  const validParent = deeper ?? shallower ?? validParents[0];
  const template = validParent && rejected.matcher.match(validParent, line.shape);
  if (!validParent || !template) return undefined;

  const isNear = deeper !== undefined || shallower !== undefined;
  const places = listOf(namesOf(validParents).slice(0, MOST_PLACES), 'or');
  const belongs = isNear || validParent === 'File' ? placeOf(validParent) : `under ${places}`;
  return {
    span: tokens.spanOf(line.firstToken, lastTokenOf(line)),
    message: `${capitalize(nameOf(template.rule))} cannot stand ${placeOf(parent)}. It belongs ${belongs}.`,
    hint: isNear ? `Indent it ${deeper ? 'further' : 'less'}.` : undefined,
  };
}
