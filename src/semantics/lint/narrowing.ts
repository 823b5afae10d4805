// A derived type or a restriction replaces whole constraints and flags, so it can allow more by accident.
import type {
  Constraint,
  LengthConstraint,
  Property,
  PropertyUse,
  SimpleType,
  ValueRangeConstraint,
} from '../../model/types.js';
import { constraintText } from '../../model/wording.js';
import { constraintLineOf } from '../../printing/statements/data.js';
import { listOf, printable, quote } from '../../text/printable.js';
import type { Edit } from '../../text/span.js';
import { forKinds, PROPERTIES, type Rule, type RuleContext } from '../rules/rule.js';

type Range = LengthConstraint | ValueRangeConstraint;
type End = 'min' | 'max';

const FLAGS = ['readOnly', 'key', 'containing'] as const;

/** Whether a range rules out, at one end, all that another does. */
function isAsTight(range: Range, other: Range, end: End): boolean {
  const limitOf = ({ kind, [end]: bound }: Range): number => {
    if (bound !== undefined) return Number(bound) * (end === 'min' ? 1 : -1);
    return kind === 'length' && end === 'min' ? 0 : Number.NEGATIVE_INFINITY;
  };
  const isExclusive = (each: Range): boolean => `${end}Exclusive` in each;
  if (limitOf(range) === limitOf(other)) return isExclusive(range) || !isExclusive(other);
  // A bound that is no number cannot be compared, and counts as tight.
  return !(limitOf(range) < limitOf(other));
}

/** A range with the bounds of an inherited one at some ends. */
function withEnds(range: Range, inherited: Range, ends: readonly End[]): Range {
  const isAtEnds = (key: string): boolean => ends.some((end) => key.startsWith(end));
  return Object.fromEntries([
    ...Object.entries(range).filter(([key]) => !isAtEnds(key)),
    ...Object.entries(inherited).filter(([key]) => isAtEnds(key)),
  ]) as unknown as Range;
}

function isEmpty(range: Range): boolean {
  const [min, max] = [Number(range.min), Number(range.max)];
  return min > max || (min === max && ('minExclusive' in range || 'maxExclusive' in range));
}

function checkBounds(
  node: SimpleType | Property | PropertyUse,
  narrowed: readonly (SimpleType | Property | undefined)[],
  { project, report }: RuleContext,
): void {
  const rangesOf = (constraints: readonly Constraint[]): Range[] =>
    constraints.filter((each) => each.kind !== 'regex');
  const ranges = rangesOf(project.constraintsOf(node));
  for (const base of narrowed) {
    for (const inherited of base ? rangesOf(project.constraintsOf(base)) : []) {
      const own = ranges.filter(({ kind }) => kind === inherited.kind);
      const lost = (['min', 'max'] as const).filter(
        (end) => !own.some((each) => isAsTight(each, inherited, end)),
      );
      const [first] = own;
      if (!base || !first || lost.length === 0) continue;
      const kept = withEnds(first, inherited, lost);
      const line = isEmpty(kept) ? undefined : constraintLineOf(kept);
      const toKeep = line
        ? `To keep the bound, write '${printable(line)}'.`
        : 'No value fits both ranges.';
      const isOwn = 'constraints' in node && node.constraints?.includes(first);
      report(
        'widened-type',
        isOwn ? [first] : [node, 'name'],
        `${quote(base.name)} allows only ${printable(constraintText(inherited))}, but here that is replaced, and ${printable(constraintText(first))} is allowed.`,
        `${toKeep} To allow more, start from a type or property that has no such bound.`,
        isOwn ? line : undefined,
      );
      return;
    }
  }
}

export const boundsAreKept: Rule = (context) => {
  const { project, properties, types } = context;
  return {
    simpleType: (type) =>
      type.constraints && checkBounds(type, [types.simpleBaseOf(type)], context),
    primitiveProperty(property) {
      if (!property.constraints && !property.restrict) return;
      const type = types.ofProperty(property);
      const ofType = type?.kind === 'simpleType' && property.constraints ? type : undefined;
      checkBounds(property, [properties.restrictedBy(property), ofType], context);
    },
    propertyUse: (use) =>
      use.constraints && checkBounds(use, [project.resolve(use, 'name')], context),
  };
};

export const flagsAreKept: Rule = ({ elements, properties, report }) =>
  forKinds(PROPERTIES, (property) => {
    const base = properties.restrictedBy(property);
    if (base?.kind !== property.kind) return;
    const lost = FLAGS.filter((flag) => flag in base && !(flag in property));
    const { sourceMap } = elements.of(property).file;
    const statement = sourceMap.statementOf(property);
    if (lost.length === 0 || !statement) return;
    const flags = FLAGS.filter((flag) => flag in base || flag in property).join(' ');
    const first =
      statement.part('Reference') ?? statement.part('readOnly') ?? statement.part('key');
    const end = sourceMap.spanOf(property, 'type').start;
    const fix: Edit = { start: first?.span.start ?? end, end, text: `${flags} ` };
    report(
      'widened-type',
      [property, 'name'],
      `${quote(property.name)} is inherited as ${listOf(lost.map(quote), 'and')}, but a 'restrict' does not inherit that, so here it is not.`,
      `To keep it, write '${flags}' before the type. To drop it, declare the property in each subtype and not in ${quote(properties.ownerOf(base).name)}.`,
      fix,
    );
  });
