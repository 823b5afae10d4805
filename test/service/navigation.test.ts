import { expect, test } from 'vitest';
import { edited, editorWith, marked } from '../support/editor.js';
import { data, resource, securedBy, structure } from '../support/models.js';

const FARM = data('structure Cow', '\t"milk yield" : int').replace('Zoo', 'Farm');
const IMPORT = 'import Farm.Animals from "farm.rapid" as f\n';
const CLOSED =
  IMPORT +
  data(
    '/** A {@link f.Cow}. */',
    'structure Calf extends Farm.Animals.Cow',
    '\trestrict "milk yield" : int!',
  );
const MAIN = IMPORT + data('structure Cow', '\ta : reference f.C|ow', '\tb : reference Cow');
const FILES = { 'farm.rapid': FARM, 'closed.rapid': CLOSED };

async function renamed(source, newName) {
  const editor = await editorWith(FILES);
  const { changes } = await editor.askAt('rename', source, { newName });
  const texts = { ...FILES, 'main.rapid': marked(source).text };
  return Object.entries(texts).map(([name, text]) =>
    edited(text, changes[editor.uriOf(name)] ?? []),
  );
}

test('definition and references go by identity, through closed files', async () => {
  const editor = await editorWith(FILES);
  expect(await editor.askAt('definition', MAIN)).toMatchObject({
    uri: editor.uriOf('farm.rapid'),
    range: { start: { line: 2, character: 12 } },
  });
  const found = await editor.askAt('references', MAIN, { context: { includeDeclaration: false } });
  expect(found.map(({ uri, range }) => `${uri.split('/').pop()}:${range.start.line}`)).toEqual([
    'main.rapid:4',
    'closed.rapid:3',
    'closed.rapid:4',
  ]);
  expect(await editor.askAt('prepareRename', MAIN)).toMatchObject({ placeholder: 'Cow' });
});

test('rename reaches qualified names and links, and leaves a namesake', async () => {
  expect(await renamed(MAIN, 'Ox')).toEqual([
    FARM.replace('Cow', 'Ox'),
    CLOSED.replaceAll('Cow', 'Ox'),
    MAIN.replace('C|ow', 'Ox'),
  ]);
});

test("rename reaches a parameter's type", async () => {
  const typed = (use, name) =>
    `${resource('URI /{a}', `\ttemplateParam a type ${use}`)}\t\tenum int ${name}\n`;
  expect((await renamed(typed('Di|et', 'Diet'), 'Food'))[2]).toBe(typed('Food', 'Food'));
});

test('rename reaches aliases, restrictions, variables and tags', async () => {
  const [, , aliased] = await renamed(MAIN.replace('f.C|ow', '|f.Cow'), 'barn');
  expect(aliased).toBe(MAIN.replace('as f', 'as barn').replace('f.C|ow', 'barn.Cow'));
  const [farm, closed] = await renamed(
    IMPORT + data('structure A extends Cow', '\trestrict "milk| yield" : int'),
    'type',
  );
  expect([farm, closed]).toEqual(
    [FARM, CLOSED].map((text) => text.replace('"milk yield"', '^type')),
  );
  const path = (name) =>
    resource(
      `URI /{${name}}`,
      `\ttemplateParam ${name} type int`,
      `/** @param ${name} which */`,
      'method GET',
    );
  expect((await renamed(path('a').replace('{a', '{|a'), 'pen'))[2]).toBe(path('pen'));
});

test.each([
  [structure('|a : int', 'b : int'), 'b', "The name 'b' is taken."],
  [IMPORT + data('structure |Pen', '\ta : reference Cow'), 'Cow', "The name 'Cow' is taken."],
  [data('simpleType |A as int', 'simpleType B as A'), 'string', "The name 'string' is taken."],
  [
    securedBy(resource('secured by', '\tnone'), 'type basic').replace('Login', '|Login'),
    'none',
    "The name 'none' is taken.",
  ],
  [MAIN, 'a b', "'a b' cannot be written"],
])('rename refuses %j as %s', async (source, name, reason) => {
  await expect(renamed(source, name)).rejects.toThrow(reason);
});

test.each([
  [['struture Farm', '\ta : int', '\tb : reference Pen'], /^Fix line 4 .* 'Pen' on line 6,/],
  [['structure Farm', '\ta : reference Pen ?!'], /^Fix line 5 .* on line 5,/],
  [['structure Farm', '\ta : § reference Pen'], /^Fix line 5 .* on line 5,/],
  [['/** A {@link Pen}. */', 'struture Farm'], /^Fix line 5 .* on line 4,/],
])('rename refuses if skipped lines have the name: %j', async (lines, reason) => {
  await expect(renamed(data('structure |Pen', ...lines), 'Cage')).rejects.toThrow(reason);
});

test('rename goes ahead if skipped lines have only other words, or a code comment', async () => {
  const broken = (name) =>
    data('/** A Pen. */', `structure ${name}`, 'struture Pens', '\ta : reference BigPen // Pen');
  expect((await renamed(broken('|Pen'), 'Cage'))[2]).toBe(broken('Cage'));
});

test('rename refuses for the skipped lines of an importer, but not of an unrelated file', async () => {
  const broken = data('struture Calf extends Cow');
  const renameWith = async (other) => {
    const editor = await editorWith({ 'farm.rapid': FARM, 'other.rapid': other });
    return editor.askAt('rename', MAIN, { newName: 'Ox' });
  };
  await expect(renameWith(IMPORT + broken)).rejects.toThrow('Fix line 4 of other.rapid');
  expect(await renameWith(broken)).toHaveProperty('changes');
});

test("rename finds a parameter's name after its JSDoc type", async () => {
  const path = (name) =>
    resource(
      `URI /{${name}}`,
      `\ttemplateParam ${name} type int`,
      `/** @param {int} [${name}] a */`,
      'method GET',
    );
  expect((await renamed(path('n').replace('{n', '{|n'), 'pen'))[2]).toBe(path('pen'));
});
