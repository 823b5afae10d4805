// Values that satisfy a type and its constraints, as code. `undefined` means that none is known.
import type { Constraint, ValueRangeConstraint } from '../../model/types.js';
import { isWholeNumber } from '../../semantics/names/built-ins.js';
import type { Project } from '../../semantics/project.js';
import type { ValueType } from '../../semantics/views.js';
import { literal } from './syntax.js';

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

export function sampleOf(
  type: ValueType,
  constraints: readonly Constraint[],
  project: Project,
): string | undefined {
  const root = project.rootTypeOf(type);
  if (!root) return undefined;
  if (root.kind === 'enum') {
    const [first] = project.valuesOf(root);
    return first && literal(first.value);
  }
  if (root.family === 'boolean') return 'false';
  if (root.family === 'number')
    return sampleNumber(
      isWholeNumber(root),
      constraints.filter((each) => each.kind === 'valueRange'),
    );
  return constraints.some(({ kind }) => kind === 'regex')
    ? undefined
    : sampleString(root.name, constraints);
}

function sampleString(typeName: string, constraints: readonly Constraint[]): string | undefined {
  const lengths = constraints.filter((each) => each.kind === 'length');
  const min = lengths.reduce((most, each) => Math.max(most, each.min ?? 0), 0);
  const max = lengths.reduce(
    (least, each) => Math.min(least, each.max ?? least),
    Number.POSITIVE_INFINITY,
  );
  const fits = (length: number): boolean => min <= length && length <= max;

  const forms = FORMS.get(typeName);
  const form = (forms ?? [typeName === 'anyURI' ? 'https://example.com/' : 'text']).find(
    ({ length }) => fits(length),
  );
  if (form !== undefined || forms) return form && literal(form);

  const step = typeName === 'base64Binary' ? 4 : 1;
  const length = [Math.max(min, 1), min].map((least) => Math.ceil(least / step) * step).find(fits);
  if (length === undefined) return undefined;
  return length > LONGEST_LITERAL ? `'x'.repeat(${length})` : literal('x'.repeat(length));
}

function sampleNumber(
  isWhole: boolean,
  ranges: readonly ValueRangeConstraint[],
): string | undefined {
  const isInside = (
    value: number,
    { min, max, minExclusive, maxExclusive }: ValueRangeConstraint,
  ): boolean =>
    (min === undefined || (minExclusive ? value > Number(min) : value >= Number(min))) &&
    (max === undefined || (maxExclusive ? value < Number(max) : value <= Number(max)));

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
  const value = [0, ...wholes.filter(Number.isSafeInteger), ...fractions].find((candidate) =>
    ranges.every((range) => isInside(candidate, range)),
  );
  return value === undefined ? undefined : literal(value);
}
