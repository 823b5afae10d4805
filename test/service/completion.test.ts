import { expect, test } from 'vitest';
import { edited, editorWith, marked } from '../support/editor.js';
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
  [`${get('request', '\tparam a type |')}\t\tenum int Diet`, ['Diet', 'string'], ['Pen']],
  [get('request', '\tparam a type int in |'), ['header', 'query']],
  [data(...TYPES, '\ta : Di|'), ['Diet', 'string', 'reference', 'key'], ['Gate']],
  [data(...TYPES, '\ta : reference |'), ['Gate', 'Pen'], ['Diet', 'string']],
  [data(...TYPES, '\ta : reference Gate inverse |'), ['pen']],
  [data(...TYPES, '\trestrict |'), ['pen']],
  [resource('only properties', '\tno, |'), ['no', 'name', 'next']],
  [resource('referenceEmbed > |'), ['next']],
  [resource('URI /{id}', '\ttemplateParam |'), ['id']],
  [resource('mediaTypes image/p|'), ['image/png'], ['image/gif']],
  [model(...LOGIN, 'resourceAPI A', '\tsecured by', '\t\t|'), ['Login', 'none']],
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

const TOYS = { 'toys.rapid': data('structure Kite', 'structure ^type').replace('Zoo', 'Shop') };
const withToys = (line) => `import Shop.Animals from "toys.rapid" as toys\n${structure(line)}`;

test.each([
  ['a : reference |', true],
  ['a : containing reference to |', true],
  ['a : |', true],
  ['a : int |', false],
  ['a : reference Kite |', false],
  ['a |', false],
  ['  |', false],
])('a space opens a list in %j: %j', async (line, opens) => {
  const editor = await editorWith(TOYS);
  expect(editor.capabilities.completionProvider.triggerCharacters).toContain(' ');
  const context = { triggerKind: 2, triggerCharacter: ' ' };
  const { items } = await editor.askAt('completion', withToys(line), { context });
  expect(items.length > 0).toBe(opens);
});

test.each([
  ['toys.|', 'toys.K', 'toys.Kite'],
  ['toys.^t|', 'toys.^t', 'toys.^type'],
  ['Shop.Animals.|', 'Shop.Animals.K', 'Shop.Animals.Kite'],
  ['^t|', '^t', '^type'],
  ['t|', 'ty', '^type'],
  ['Ki|te+', 'Ki', 'Kite+'],
  ['toys.Ki|te// so', 'toys.Ki', 'toys.Kite// so'],
])('in %j, the item that matches %j gives %j', async (written, typed, result) => {
  const editor = await editorWith(TOYS);
  const source = withToys(`a : reference ${written}`);
  const { items } = await editor.askAt('completion', source);
  const { textEdit } = items.find(({ filterText }) => filterText.startsWith(typed));
  expect(edited(marked(source).text, [textEdit])).toBe(withToys(`a : reference ${result}`));
});

test('a client that can choose between inserting and replacing gets both ranges', async () => {
  const capabilities = {
    textDocument: { completion: { completionItem: { insertReplaceSupport: true } } },
  };
  const editor = await editorWith({}, { capabilities });
  const [{ textEdit }] = (await editor.askAt('completion', structure('a : reference P|en'))).items;
  expect(textEdit.replace.end.character - textEdit.insert.end.character).toBe(2);
});
