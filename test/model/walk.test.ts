import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, takesDocumentation, walk } from '../../src/index.js';
import { resource } from '../support/models.js';

const MODEL = parse(resource('only properties name', '\tlength 3', 'method GET'));

test('visits parents first, and reaches nodes inside objects that have no kind', () => {
  const seen = [];
  walk(MODEL.resourceAPIs[0], (node, ancestors) => {
    seen.push([...ancestors, node].map(({ kind }) => kind).join(' '));
  });
  expect(seen).toEqual([
    'resourceAPI',
    'resourceAPI objectResource',
    'resourceAPI objectResource length',
    'resourceAPI objectResource method',
  ]);
});

test('takes a function for each kind, and skips children on false', () => {
  const seen = [];
  walk(MODEL, {
    resourceAPI: () => false,
    method: () => seen.push('method'),
    primitiveProperty: ({ name }) => seen.push(name),
  });
  expect(seen).toEqual(['no', 'name']);
});

test('does not visit what a node inherits from its prototype', () => {
  const node = Object.assign(Object.create({ other: { kind: 'enum' } }), { kind: 'structure' });
  const seen = [];
  walk(node, ({ kind }) => seen.push(kind));
  expect(seen).toEqual(['structure']);
});

test('takesDocumentation is true of just the kinds whose schema has documentation', () => {
  const schema = JSON.parse(readFileSync('schema/rapid-model.schema.json', 'utf8'));
  const objects = [schema, ...Object.values(schema.$defs)].filter((each) => each.properties?.kind);
  expect(objects.length).toBeGreaterThan(25);
  for (const { properties } of objects) {
    for (const kind of properties.kind.enum ?? [properties.kind.const])
      expect(takesDocumentation({ kind }), kind).toBe('documentation' in properties);
  }
});
