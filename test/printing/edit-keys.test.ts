import { expect, test } from 'vitest';
import { editComments } from '../../src/format.js';
import { data, model, resource, VALID_SOURCES } from '../support/models.js';

function keysOf(source) {
  const keys = [];
  editComments(source, (_text, _node, key) => void keys.push(key));
  return keys;
}

test('a key is made of names, and of what tells an element from its siblings', () => {
  const source = resource(
    ...['URI /{no}', '\ttemplateParam no type int'],
    ...['method GET', '\trequest', '\t\tparam q type int in query', '\t\tparam q type int'],
    ...['\tresponse', '\tresponse statusCode 404', 'method PUT save'],
  );
  const inResource = (...keys) => keys.map((key) => `resourceAPI:Gate.One.${key}`);
  expect(keysOf(source)).toEqual([
    ...['rapidModel:Zoo', 'resourceAPI:Gate', 'resourceAPI:Gate.One'],
    ...inResource('path:no', 'GET', 'GET.request', 'GET.request.query:q', 'GET.request.header:q'),
    ...inResource('GET.response', 'GET.404', 'save'),
    ...['Animals', 'Animals.Pen', 'Animals.Pen.no', 'Animals.Pen.name', 'Animals.Pen.next'],
  ]);
});

test('only true duplicates are numbered', () => {
  const alike = model(
    ...['resourceAPI Zoo', '\tobjectResource A type A', '\tmediaType A', '\tlinkRelation A'],
    ...['dataModel Zoo', '\tstructure A', '\t\tb : int', '\t\toperation b', '\tstructure "A.b"'],
    ...['securitySchemesLibrary Zoo', '\tsecurityScheme A', '\t\ttype oauth2'],
    ...['\t\tscopes', '\t\t\tb', '\t\tsettings', '\t\t\tb : "c"'],
  );
  expect(keysOf(alike).filter((key) => key.includes('#'))).toEqual([]);
  expect(keysOf(data('structure A', 'structure A', '\t__proto__ : int')).slice(2)).toEqual([
    'Animals.A',
    'Animals.A#2',
    'Animals.A#2.__proto__',
  ]);
});

test('keys are unique, and an edit does not change them', () => {
  for (const source of VALID_SOURCES) {
    const keys = keysOf(source);
    const edited = editComments(source, () => 'One.\n\nTwo.', { docTags: true });
    expect(new Set(keys).size).toBe(keys.length);
    expect(keysOf(edited)).toEqual(keys);
  }
});
