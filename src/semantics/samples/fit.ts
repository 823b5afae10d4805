// Says why a JSON value does not fit a type or a payload, as its exported schema would.
import type { Constraint, RegexConstraint } from '../../model/types.js';
import { constraintText } from '../../model/wording.js';
import { countOf, listOf, quote } from '../../text/printable.js';
import { isWholeNumber } from '../names/built-ins.js';
import type { Project } from '../project.js';
import type { Field, Payload, ValueType } from '../views.js';
import { isInside } from './values.js';

/** The first place where a value goes wrong, as a JSON Pointer, and what it should be there. */
export interface Misfit {
  readonly path: string;
  readonly problem: string;
}

const DEEPEST = 100;
const MOST_LISTED = 6;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i;

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;

const FORMATS = new Map<string, [fits: (text: string) => boolean, form: string]>([
  ['date', [isDate, 'a date such as 2000-01-31']],
  [
    'dateTime',
    [
      (text) =>
        isDate(text.slice(0, 10)) && /[t ]/i.test(text.charAt(10)) && TIME.test(text.slice(11)),
      'a date and time such as 2000-01-31T12:00:00Z',
    ],
  ],
  ['base64Binary', [(text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text), 'base64']],
]);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What it takes to judge a value. The regex engine is slow to load, so the caller brings it. */
export interface Judge {
  readonly project: Project;
  readonly matches: (regex: RegexConstraint, text: string) => boolean | undefined;
}

function holds(constraint: Constraint, value: unknown, matches: Judge['matches']): boolean {
  if (constraint.kind === 'valueRange')
    return typeof value !== 'number' || isInside(value, constraint);
  if (typeof value !== 'string') return true;
  if (constraint.kind === 'regex') return matches(constraint, value) ?? true;
  const { length } = [...value];
  return length >= (constraint.min ?? 0) && length <= (constraint.max ?? length);
}

/** What a single value should be, if it is not. */
export function problemOf(
  value: unknown,
  type: ValueType,
  constraints: readonly Constraint[],
  { project, matches }: Judge,
): string | undefined {
  const root = project.rootTypeOf(type);
  if (!root) return undefined;
  if (root.kind === 'enum') {
    const values = project.valuesOf(root).map((each) => each.value);
    if (values.includes(value as string)) return undefined;
    const listed = listOf(
      values.map((each) => JSON.stringify(each)),
      'or',
    );
    return `must be ${values.length > MOST_LISTED || !listed ? `a value of ${quote(root.name)}` : listed}`;
  }
  const family = root.family === 'unknown' ? 'string' : root.family;
  if (isWholeNumber(root) && !Number.isInteger(value)) return 'must be a whole number';
  if (typeof value !== family) return `must be a ${family}`;
  const [fits, form] = FORMATS.get(root.name) ?? [];
  if (fits && !fits(value as string)) return `must be ${form}`;
  const broken = constraints.find((constraint) => !holds(constraint, value, matches));
  return broken && `must satisfy its constraint (${constraintText(broken)})`;
}

/** A request need not have the properties that are read-only. */
export function misfitOf(
  json: unknown,
  payload: Payload,
  isRequest: boolean,
  judge: Judge,
): Misfit | undefined {
  type Check = (value: unknown, path: string) => Misfit | undefined;

  const inList = (value: unknown, path: string, check: Check): Misfit | undefined => {
    if (!Array.isArray(value)) return { path, problem: 'must be an array' };
    for (const [index, item] of value.entries()) {
      const misfit = check(item, `${path}/${index}`);
      if (misfit) return misfit;
    }
    return undefined;
  };

  const inField = (
    value: unknown,
    path: string,
    field: Field,
    depth: number,
  ): Misfit | undefined => {
    const inItem: Check = (item, at) => {
      if (field.value.kind === 'object') return inPayload(item, at, field.value, depth + 1);
      const problem = problemOf(item, field.value, field.constraints, judge);
      return problem === undefined ? undefined : { path: at, problem };
    };
    if (!field.isList) return inItem(value, path);
    const { min, max } = field.cardinality;
    const count = Array.isArray(value) ? value.length : min;
    if (count < min) return { path, problem: `must have at least ${countOf(min, 'item')}` };
    if (max !== 'unbounded' && count > max)
      return { path, problem: `must have at most ${countOf(max, 'item')}` };
    return inList(value, path, inItem);
  };

  const inPayload = (
    value: unknown,
    path: string,
    expected: Payload,
    depth: number,
  ): Misfit | undefined => {
    if (depth > DEEPEST) return undefined;
    if (expected.kind === 'list')
      return inList(value, path, (item, at) => inPayload(item, at, expected.items, depth + 1));
    if (!isObject(value))
      return {
        path,
        problem: expected.hasLinks ? 'must be an object, since it is a link' : 'must be an object',
      };
    for (const field of expected.fields) {
      const { name, cardinality, isReadOnly } = field;
      if (Object.hasOwn(value, name)) {
        const key = name.replaceAll('~', '~0').replaceAll('/', '~1');
        const misfit = inField(value[name], `${path}/${key}`, field, depth);
        if (misfit) return misfit;
      } else if (cardinality.min > 0 && !(isRequest && isReadOnly)) {
        return { path, problem: `must have the property ${quote(name)}` };
      }
    }
    if (!expected.hasLinks || value._links === undefined || areLinks(value._links))
      return undefined;
    return { path: `${path}/_links`, problem: 'must be like { "self": { "href": "…" } }' };
  };

  return inPayload(json, '', payload, 0);
}

function areLinks(value: unknown): boolean {
  const isLink = (link: unknown): boolean =>
    isObject(link) && ['string', 'undefined'].includes(typeof link.href);
  return isObject(value) && Object.values(value).every(isLink);
}
