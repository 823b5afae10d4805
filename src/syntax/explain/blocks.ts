import {
  constraintRules,
  type Keyword,
  keywordsUnder,
  type StatementRule,
} from '../../generated/grammar.js';
import { capitalize, listOf } from '../../text/printable.js';
import { lastTokenOf } from '../scan/line.js';
import { adviceOnLinesAbove } from './lines-above.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';
import { adviceOnSibling, nameOf, namesOf, placeOf } from './words.js';

const MOST_PLACES = 5;

/** A statement that starts with its keyword, in a block that has no such statement. */
export function explainMisplacedKeyword(rejected: RejectedLine): Problem | undefined {
  return misplaced(rejected, parentsByKeywordOf(rejected));
}

/** What to write above the first statement of a file that has no `rapidModel`. */
export function adviceOnLoneStatement(rejected: RejectedLine): string | undefined {
  const byKeyword = parentsByKeywordOf(rejected);
  const isProperty =
    byKeyword.length === 0 && rejected.matcher.match('Structure', rejected.line.shape);
  const parents = isProperty ? ['Structure'] : byKeyword;
  return adviceOnLinesAbove('File', (rule) => parents.includes(rule));
}

/** The statements under which the line would be read, with its first word as a keyword. */
function parentsByKeywordOf({ line, tokens, matcher }: RejectedLine): StatementRule[] {
  const first = tokens.textOf(line.firstToken) as Keyword;
  return [...keywordsUnder]
    .filter(
      ([validParent, known]) =>
        known.includes(first) && matcher.match(validParent, line.shape)?.startsWithKeyword,
    )
    .map(([validParent]) => validParent);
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

  const isConstraint = constraintRules.includes(template.rule);
  const isOfParameter = isConstraint && parent.endsWith('Param');
  const isNear = deeper !== undefined || shallower !== undefined;
  const names = namesOf(isConstraint ? ['PrimitiveProperty', 'SimpleType'] : validParents);
  const places = listOf(names.slice(0, MOST_PLACES), 'or');
  const belongs = isNear || validParent === 'File' ? placeOf(validParent) : `under ${places}`;
  const move = isNear
    ? `Indent it ${deeper ? 'further' : 'less'}.`
    : adviceOnLinesAbove(parent, (rule) => validParents.includes(rule));
  const hint = isOfParameter ? adviceOnParameterType(template.rule) : siblingHint(rejected);
  return {
    span: tokens.spanOf(line.firstToken, lastTokenOf(line)),
    message: `${capitalize(nameOf(template.rule))} is not allowed ${placeOf(parent)}. It belongs ${belongs}.`,
    hint: hint ?? move,
    belongsDeeper: !hint && deeper !== undefined,
  };
}

function adviceOnParameterType(constraint: StatementRule): string {
  const [name, base] = constraint === 'ValueRange' ? ['Limit', 'int'] : ['Code', 'string'];
  return `A parameter takes its constraints from its type. In the data model, declare one such as 'simpleType ${name} as ${base}', and move this line under it. Then give the parameter 'type ${name}'. Or bind it to a property that has this constraint already.`;
}

function siblingHint({ line, tokens, parent }: RejectedLine): string | undefined {
  // Alone on its line, the keyword passes for a property's name, and the line under it is rejected.
  const token = parent === 'UseLine' ? line.firstToken - 1 : line.firstToken;
  return parent === 'UseLine' || parent === 'AllProperties'
    ? adviceOnSibling(tokens.textOf(token))
    : undefined;
}
