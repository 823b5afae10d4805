// Values that satisfy a type and its constraints. `undefined` means that none is known.
import type { Constraint, ValueRangeConstraint } from '../../model/types.js';
import { isWholeNumber } from '../names/built-ins.js';
import type { Project } from '../project.js';
import type { ValueType } from '../views.js';

/** A string of this length with no other demands, which may be too long to write out. */
export interface Filler {
  readonly length: number;
}

export type SampleValue = string | number | boolean | Filler;

const LONGEST_LITERAL = 40;

// Types whose values have a form of their own. Each has a few lengths to choose from.
const FORMS = new Map([
  ['date', ['2000-01-01']],
  ['dateTime', ['2000-01-01T00:00:00Z', '2000-01-01T00:00:00.000Z', '2000-01-01T00:00:00+00:00']],
  ['time', ['00:00:00', '00:00:00Z']],
  ['duration', ['P1D', 'PT1H30M']],
  ['gYear', ['2000']],
  ['gYearMonth', ['2000-01']],
  ['gMonth', ['--01']],
  ['gMonthDay', ['--01-01']],
  ['gDay', ['---01']],
]);

/** It heeds every constraint but a regex. */
export function sampleOf(
  type: ValueType,
  constraints: readonly Constraint[],
  project: Project,
): SampleValue | undefined {
  const root = project.rootTypeOf(type);
  if (!root) return undefined;
  if (root.kind === 'enum') {
    const [first] = project.valuesOf(root);
    return first?.value;
  }
  if (root.family === 'boolean') return false;
  if (root.family === 'number')
    return sampleNumber(
      isWholeNumber(root),
      constraints.filter((each) => each.kind === 'valueRange'),
    );
  return sampleString(root.name, constraints);
}

export function lengthBoundsOf(constraints: readonly Constraint[]): { min: number; max: number } {
  const lengths = constraints.filter((each) => each.kind === 'length');
  const min = lengths.reduce((most, each) => Math.max(most, each.min ?? 0), 0);
  const max = lengths.reduce(
    (least, each) => Math.min(least, each.max ?? least),
    Number.POSITIVE_INFINITY,
  );
  return { min, max };
}

function sampleString(
  typeName: string,
  constraints: readonly Constraint[],
): SampleValue | undefined {
  const { min, max } = lengthBoundsOf(constraints);
  const fits = (length: number): boolean => min <= length && length <= max;

  const forms = FORMS.get(typeName);
  const form = (forms ?? [typeName === 'anyURI' ? 'https://example.com/' : 'text']).find(
    ({ length }) => fits(length),
  );
  if (form !== undefined || forms) return form;

  const step = typeName === 'base64Binary' ? 4 : 1;
  const length = [Math.max(min, 1), min].map((least) => Math.ceil(least / step) * step).find(fits);
  if (length === undefined) return undefined;
  return length > LONGEST_LITERAL ? { length } : 'x'.repeat(length);
}

function sampleNumber(
  isWhole: boolean,
  ranges: readonly ValueRangeConstraint[],
): number | undefined {
  const bounds = ranges
    .flatMap(({ min, max }) => [Number(min), Number(max)])
    .filter(Number.isFinite);
  const wholes = bounds.flatMap((bound) => [
    Math.ceil(bound),
    Math.floor(bound),
    Math.floor(bound) + 1,
    Math.ceil(bound) - 1,
  ]);
  const fractions = isWhole
    ? []
    : [...bounds, ...ranges.map(({ min, max }) => (Number(min) + Number(max)) / 2)];
  return [0, ...wholes.filter(Number.isSafeInteger), ...fractions].find((candidate) =>
    ranges.every((range) => isInside(candidate, range)),
  );
}

/** A bound that is not a number rules nothing out. */
export function isInside(value: number, range: ValueRangeConstraint): boolean {
  const [min, max] = [Number(range.min), Number(range.max)];
  const isBelow = range.minExclusive ? value <= min : value < min;
  const isAbove = range.maxExclusive ? value >= max : value > max;
  return !isBelow && !isAbove;
}
