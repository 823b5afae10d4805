import { expect, test } from 'vitest';
import { codesAndLines, data, model, resource, structure } from '../support/models.js';
import { projectOf, typeNamed } from '../support/projects.js';

const FARM =
  'namespace org\nrapidModel Farm\n\tdataModel Stock\n\t\tstructure Cow\n\t\tstructure Pen\n\tdataModel Tools\n\t\tstructure Hoe';
const referring = (name) =>
  projectOf({
    'main.rapid': `namespace net\nimport org.Farm.Stock from "farm.rapid" as farm\n${structure(`a : reference ${name}`)}\tdataModel Staff\n\t\tstructure Vet`,
    'farm.rapid': FARM,
  });

test.each([
  ['Pen', 'net.Zoo.Animals.Pen'],
  ['Staff.Vet', 'net.Zoo.Staff.Vet'],
  ['net.Zoo.Staff.Vet', 'net.Zoo.Staff.Vet'],
  ['Cow', 'org.Farm.Stock.Cow'],
  ['farm.Pen', 'org.Farm.Stock.Pen'],
  ['Stock.Pen', 'org.Farm.Stock.Pen'],
  ['org.Farm.Tools.Hoe', 'org.Farm.Tools.Hoe'],
])('%s is %s', async (name, fullName) => {
  const project = await referring(name);
  expect(project.fullNameOf(project.resolve(typeNamed(project, 'Pen').properties[0], 'type'))).toBe(
    fullName,
  );
});

test.each([
  ['Vet', 'Staff.Vet'],
  ['Zoo.Staff.Vet', 'Staff.Vet'],
  ['Hoe', 'org.Farm.Tools.Hoe'],
  ['cow', 'Cow'],
])('%s does not resolve, and suggests %s', async (name, suggestion) => {
  const { diagnostics } = await referring(name);
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining(`Did you mean '${suggestion}'?`) },
  ]);
});

test('messages name the near miss, the other place, or both candidates', async () => {
  const said = async (source) =>
    (await projectOf(source)).diagnostics.map(({ message, hint }) => `${message} ${hint}`).join();
  expect(await said(structure('a : strng'))).toContain("Did you mean 'string'?");
  expect(await said(structure('a : Pen'))).toContain("Write 'reference Pen'");
  expect(await said(resource('only properties nmae'))).toContain("Did you mean 'name'?");
  expect(await said(data('structure A', 'structure A'))).toContain('The first is on line 3.');
  expect(
    await said({
      'main.rapid': `import Zoo.A from "b.rapid"\nimport Zoo.B from "b.rapid"\n${structure('a : T')}`,
      'b.rapid': model('dataModel A', '\tenum int T', 'dataModel B', '\tenum int T'),
    }),
  ).toContain("could be 'Zoo.A.T' or 'Zoo.B.T'");
});

test("the names of an object's own members are ordinary names", async () => {
  const source = data(
    'structure __proto__',
    '\tconstructor : reference __proto__',
    '\ta : toString',
  );
  expect(codesAndLines((await projectOf(source)).diagnostics)).toEqual(['unresolved-reference@5']);
});

test('a syntax error hides only the names that it may have declared', async () => {
  const source = data(
    'structur A',
    '\tp : int',
    'structure B extends A',
    '\trestrict p : int',
    '\ta : reference A',
    '\tb : strng',
  );
  expect(codesAndLines((await projectOf(source)).diagnostics)).toEqual([
    'syntax-error@3',
    'unresolved-reference@8',
  ]);
});
