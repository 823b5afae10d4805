import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse, validate } from '../../src/index.js';
import { example } from '../support/models.js';
import { RESOLVED_SCHEMA } from '../support/resolved.js';

const SCHEMA = JSON.parse(readFileSync('schema/rapid-model.schema.json', 'utf8'));
const PROPERTY = '/dataModels/0/types/0/properties/1';
const EXAMPLE = '/resourceAPIs/0/resources/1/methods/0/responses/0/examples/0';
const PARAMETER = '/resourceAPIs/0/resources/1/parameters/0';

function changed(pointer, value) {
  const model = parse(example('bikeshare'));
  const keys = pointer.split('/').slice(1);
  const last = keys.pop();
  keys.reduce((node, key) => node[key], model)[last] = value;
  return JSON.parse(JSON.stringify(model));
}

test.each([
  [`${PROPERTY}/kind`, 'field', /'primitiveProperty' or 'referenceProperty'/],
  [`${PROPERTY}/name`, 7, /type string/],
  [`${PROPERTY}/colour`, 'red', /not a key/],
  [`${PROPERTY}/key`, false, /must be true/],
  [`${PROPERTY}/cardinality/max`, 'many', /unbounded/],
  [`${PROPERTY}/cardinality/min`, -1, /at least 0/],
  [`${PROPERTY}/constraints`, [], /left out/],
  [`${PROPERTY}/documentation`, ' a\nb', /normalized/],
  [`${PROPERTY}/documentation`, null, /type string/],
  [`${PROPERTY}/cardinality/max`, -1, /at least 0/],
  [`${PROPERTY}/constraints/0/kind`, 7, /'regex', 'length' or 'valueRange'/],
  [`${EXAMPLE}/body`, 7, /type string/],
  [PROPERTY, 'docks', /type object/],
  ['/resourceAPIs/0/resources/0/uri', 'stations', /match/],
  ['/formatVersion', 2, /must be 1/],
])('one error for %s = %j', (path, value, message) => {
  const errors = [{ path, message: expect.stringMatching(message) }];
  expect(validate(changed(path, value))).toEqual({ valid: false, errors });
});

test.each([
  [PROPERTY, 'type', undefined, "must have the key 'type'"],
  [PROPERTY, 'kind', undefined, "must have the key 'kind'"],
  [EXAMPLE, 'body', undefined, "must have the key 'body'"],
  [PARAMETER, 'property', undefined, "must have either 'type' or 'property'"],
  [PARAMETER, 'type', 'int', "has 'type' beside a key that excludes it"],
])('one error at %s for its %s', (path, key, value, message) => {
  expect(validate(changed(`${path}/${key}`, value)).errors).toEqual([{ path, message }]);
});

test('every fault is listed, in order, with its pointer escaped', () => {
  const json = { ...parse('rapidModel Zoo'), 'a/b~c': 1, imports: [{}, { name: 7, from: 'a' }] };
  expect(validate(json).errors).toEqual([
    { path: '/a~1b~0c', message: 'is not a key that the format has here' },
    { path: '/imports/0', message: "must have the key 'name'" },
    { path: '/imports/0', message: "must have the key 'from'" },
    { path: '/imports/1/name', message: 'must be of type string' },
  ]);
});

test('the search for faults is bounded, and says where it was cut short', () => {
  const withFaults = (count) =>
    validate({ ...parse('rapidModel Zoo'), imports: Array(count).fill(7) }).errors;
  expect(withFaults(10_000)).toHaveLength(10_000);
  const errors = withFaults(1_000_000);
  expect(errors).toHaveLength(10_002);
  expect(errors.at(-1)).toEqual({ path: '', message: 'has too many faults to look for more' });
});

test.each([null, undefined, 7, 'text', [[]]])('%j is no model', (json) => {
  expect(validate(json).errors).toEqual([{ path: '', message: 'must be of type object' }]);
});

test('the published schema works with a plain ajv', () => {
  const check = new Ajv({ strictTypes: false }).compile(SCHEMA);
  expect(check(parse(example('bikeshare'), { locations: true }))).toBe(true);
  expect(check(changed('/title', 7))).toBe(false);
});

test.each([SCHEMA, RESOLVED_SCHEMA])(
  '$title describes every key and closes every object',
  (schema) => {
    for (const [name, definition] of Object.entries({ root: schema, ...schema.$defs })) {
      expect(definition.description, name).toBeTruthy();
      const keys = Object.entries(definition.properties ?? {});
      for (const [key, value] of keys) expect(value.description, `${name}.${key}`).toBeTruthy();
      if (keys.length > 0) expect(definition.additionalProperties, name).toBe(false);
    }
  },
);

test("the published schema compiles in ajv's strict mode", () => {
  const schema = JSON.parse(readFileSync('schema/rapid-model.schema.json', 'utf8'));
  expect(new Ajv({ strict: true }).compile(schema)(parse('rapidModel Zoo'))).toBe(true);
});
