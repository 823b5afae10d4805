import { expect, test } from 'vitest';
import { editorWith } from '../support/editor.js';
import { data, model, resource, structure } from '../support/models.js';

const TYPES = [
  'structure Gate',
  '\tpen : reference Pen',
  'enum int Diet',
  'structure Pen extends Gate',
];
const get = (...lines) => resource('method GET', ...lines.map((line) => `\t${line}`));
const LOGIN = [
  'securitySchemesLibrary L',
  '\tsecurityScheme Login',
  '\t\ttype oauth2',
  '\t\tscopes',
  '\t\t\t"a:b"',
];

// A source, what must be offered, and what must not. Without the last, the second is everything.
const CASES = [
  [data('str|'), ['structure', 'enum', 'simpleType', 'title'], ['method', 'dataModel']],
  [get('|'), ['response', 'request', 'secured', 'extensions']],
  [get('response |'), ['One', 'this', 'type', 'statusCode'], ['Pen']],
  [get('response type |'), ['Pen'], ['One', 'string']],
  [get('request', '\tparam a property |'), ['no', 'name']],
  [get('request', '\tparam a type int in |'), ['header', 'query']],
  [data(...TYPES, '\ta : Di|'), ['Diet', 'string', 'reference', 'key'], ['Gate']],
  [data(...TYPES, '\ta : reference |'), ['Gate', 'Pen'], ['Diet', 'string']],
  [data(...TYPES, '\ta : reference Gate inverse |'), ['pen']],
  [data(...TYPES, '\trestrict |'), ['pen']],
  [resource('only properties', '\tno, |'), ['no', 'name', 'next']],
  [resource('referenceEmbed > |'), ['next']],
  [resource('URI /{id}', '\ttemplateParam |'), ['id']],
  [resource('mediaTypes image/p|'), ['image/png'], ['image/gif']],
  [model(...LOGIN, 'resourceAPI A', '\tsecured by', '\t\t|'), ['Login']],
  [model(...LOGIN, 'resourceAPI A', '\tsecured by', '\t\tLogin', '\t\t\tscopes |'), ['"a:b"']],
  [structure('a : readOnly k|'), ['key', 'string'], ['reference', 'readOnly']],
  [model(...LOGIN.slice(0, 2), '\t\t|'), ['type'], ['securityScheme']],
  [model(...LOGIN, '\tsecurityScheme Key', '\t\ttype |'), ['basic', 'oauth2', 'custom']],
  [data('enum int Diet', 'structure Pen {', '\t|'), []],
  [`import F|\n${model()}`, ['Farm.Animals']],
  [structure('// a : |'), []],
  [structure('a : string', '\tregex "|'), []],
];

test('completion offers only what may stand there', async () => {
  const editor = await editorWith({ 'farm.rapid': data().replace('Zoo', 'Farm') });
  for (const [source, wanted, unwanted] of CASES) {
    const labels = (await editor.askAt('completion', source)).items.map(({ label }) => label);
    expect
      .soft(labels.toSorted(), source)
      .toEqual(unwanted ? expect.arrayContaining(wanted) : wanted.toSorted());
    for (const label of unwanted ?? []) expect.soft(labels, source).not.toContain(label);
  }
});
