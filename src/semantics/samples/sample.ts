// Works out a JSON value for a payload. What cannot be shown is a string in angle brackets.

import type { Constraint, Resource } from '../../model/types.js';
import { fillPath, segmentsOf } from '../../model/uri.js';
import { encodeText } from '../../text/uri.js';
import type { EndpointParameter } from '../endpoint.js';
import type { Project } from '../project.js';
import type { Field, ObjectPayload, Payload, ValueType } from '../views.js';
import { problemOf } from './fit.js';
import { guessesFor, matches } from './patterns.js';
import { lengthBoundsOf, type SampleValue, sampleOf } from './values.js';

// Beyond these limits, a sample has only required fields. At twice as many values, it is cut off.
const ENOUGH_VALUES = 150;
const ENOUGH_DEPTH = 3;
const DEEPEST = 20;
const MOST_ITEMS = 20;
const MOST_TRIES = 5;
const LONGEST_TEXT = 200;

// A property is in many samples, and has one list of constraints in them all.
const searched = new WeakMap<readonly Constraint[], string | undefined>();

/** A text that fits a string's regex and its other constraints, if it has a regex and one can be found. */
export function matchingTextOf(
  type: ValueType,
  constraints: readonly Constraint[],
  project: Project,
): string | undefined {
  const regexes = constraints.filter((each) => each.kind === 'regex');
  const [regex] = regexes;
  if (!regex || searched.has(constraints)) return searched.get(constraints);
  const { min, max } = lengthBoundsOf(constraints);
  const plain = plainSampleOf(type, constraints, project);
  const guesses = new Set([typeof plain === 'string' ? plain : '', ...guessesFor(regex)]);
  const found = [...guesses]
    .filter(({ length }) => length >= Math.max(min, 1) && length <= max)
    .slice(0, MOST_TRIES)
    .find(
      (guess) =>
        regexes.every((each) => matches(each, guess)) &&
        !problemOf(guess, type, constraints, { project, matches }),
    );
  searched.set(constraints, found);
  return found;
}

/** It heeds every constraint but a regex. */
function plainSampleOf(
  type: ValueType,
  constraints: readonly Constraint[],
  project: Project,
): SampleValue | undefined {
  const plain = sampleOf(type, constraints, project);
  return typeof plain === 'object' && plain.length <= LONGEST_TEXT
    ? 'x'.repeat(plain.length)
    : plain;
}

function sampleValueOf(
  type: ValueType | undefined,
  constraints: readonly Constraint[],
  project: Project,
): string | number | boolean {
  if (!type) return 'text';
  const plain = plainSampleOf(type, constraints, project);
  if (typeof plain === 'object') return `<${plain.length} characters>`;
  const regex = constraints.find((each) => each.kind === 'regex');
  if (!regex || (plain !== undefined && typeof plain !== 'string'))
    return plain ?? `<${type.name}>`;
  return (
    matchingTextOf(type, constraints, project) ??
    `<text that matches ${regex.pattern.slice(0, LONGEST_TEXT)}>`
  );
}

/** What a call could send for a parameter. */
export function sampleTextOf(parameter: EndpointParameter, project: Project): string {
  const { fixed, type, constraints } = parameter;
  return fixed ?? parameter.default ?? String(sampleValueOf(type, constraints, project));
}

/** A resource's URI with a value for each variable. */
export function samplePathOf(resource: Resource, project: Project): string {
  return fillPath(segmentsOf(resource.uri ?? ''), (name) => {
    const variable = project
      .parametersOf(resource)
      .find((each) => each.in === 'path' && each.name === name);
    return encodeText(variable?.declaration ? sampleTextOf(variable, project) : name);
  });
}

/** A request leaves out read-only fields, which include the `_links` of a link. */
export function sampleBodyOf(
  payload: Payload,
  isRequest: boolean,
  project: Project,
  /** Payloads for which this gives the same one count as the same, so a cycle ends there. */
  originalOf = (object: ObjectPayload): ObjectPayload => object.sameAs ?? object,
): unknown {
  const path: ObjectPayload[] = [];
  let values = 0;

  const isShown = ({ cardinality, isReadOnly, value }: Field): boolean => {
    if (isRequest && isReadOnly) return false;
    if (cardinality.min > 0) return true;
    if (values > ENOUGH_VALUES) return false;
    return (
      value.kind !== 'object' || (path.length < ENOUGH_DEPTH && !path.includes(originalOf(value)))
    );
  };

  const fieldValue = (field: Field): unknown => {
    const { value, constraints, target, cardinality } = field;
    const item = (): unknown => {
      values++;
      return value.kind === 'object'
        ? objectOf(value, target)
        : sampleValueOf(value, constraints, project);
    };
    if (!field.isList) return item();
    if (cardinality.min > MOST_ITEMS) return [item(), `<${cardinality.min - 1} more>`];
    return Array.from({ length: Math.max(1, cardinality.min) }, item);
  };

  const objectOf = (named: ObjectPayload, target = named.target): unknown => {
    const object = originalOf(named);
    if (path.includes(object) || path.length > DEEPEST) return `<${object.name}>`;
    path.push(object);
    const entries: [string, unknown][] = [];
    for (const field of object.fields) {
      if (!isShown(field)) continue;
      if (values > 2 * ENOUGH_VALUES) {
        entries.push(['…', '<more properties>']);
        break;
      }
      entries.push([field.name, fieldValue(field)]);
    }
    path.pop();
    if (object.hasLinks && !isRequest) {
      entries.push([
        '_links',
        { self: { href: (target && samplePathOf(target, project)) || '/' } },
      ]);
    }
    return Object.fromEntries(entries);
  };

  return payload.kind === 'list' ? [objectOf(payload.items)] : objectOf(payload);
}
