import { expect, test } from 'vitest';
import { parse, walk } from '../../src/index.js';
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
