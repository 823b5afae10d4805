import { expect, test } from 'vitest';
import { data, PEN, service } from '../support/models.js';
import { projectOf, soundProjectOf, times, typeNamed } from '../support/projects.js';

test('properties come own first, and a restriction fills in what it omits', async () => {
  const project = await soundProjectOf(
    data(
      ...['structure A', '\t/** Tags. */', '\ttags : key string+', '\ta : int'],
      ...['structure B extends A', '\tb : int'],
      ...['structure C extends A', '\trestrict tags : string'],
      ...['structure D extends B, C', '\td : int'],
    ),
  );
  const properties = project.propertiesOf(typeNamed(project, 'D'));
  expect(properties.map(({ owner, name }) => `${owner.name}.${name}`)).toEqual([
    'D.d',
    'B.b',
    'C.tags',
    'A.a',
  ]);
  expect(properties[2]).toMatchObject({
    documentation: 'Tags.',
    cardinality: { min: 1, max: 'unbounded' },
    type: { name: 'string' },
  });
  expect(properties[2].declaration.key).toBeUndefined();
});

test('the narrowest restriction counts, whichever supertype brings it', async () => {
  const project = await soundProjectOf(
    data(
      ...['structure A', '\tp : int*', 'structure B extends A', '\trestrict p : int+'],
      ...['structure C extends B', '\trestrict p : int[2..3]', 'structure D extends B, C'],
      ...['structure E extends B, C', '\trestrict p : int'],
    ),
  );
  for (const name of ['D', 'E']) {
    expect(project.propertiesOf(typeNamed(project, name))[0].cardinality).toEqual({
      min: 2,
      max: 3,
    });
  }
});

test('constraints flow down, and a local one replaces its kind', async () => {
  const project = await soundProjectOf(
    service(
      ['objectResource R type B', '\tonly properties p', '\t\tregex "use"'],
      [
        ...[
          'simpleType T as string',
          '\tlength from 1 to 9',
          '\tregex "t"',
          'simpleType U as T',
          '\tlength to 8',
        ],
        ...[
          'structure A',
          '\tp : U',
          '\t\tlength to 7',
          'structure B extends A',
          '\trestrict p : U',
        ],
      ],
    ),
  );
  const [use] = project.model.resourceAPIs[0].resources[0].propertySet.properties;
  expect(project.constraintsOf(typeNamed(project, 'U'))).toEqual([
    { kind: 'length', max: 8 },
    { kind: 'regex', pattern: 't' },
  ]);
  expect(project.constraintsOf(use)).toEqual([
    { kind: 'regex', pattern: 'use' },
    { kind: 'length', max: 7 },
  ]);
  expect(project.rootTypeOf(typeNamed(project, 'U')).name).toBe('string');
  expect(project.parentOf(use).name).toBe('R');
  expect(project.placeOf(use, 'name')).toMatchObject({
    file: 'main.rapid',
    range: { start: { line: 4, column: 20 } },
  });
});

test('enum constants default to their name or position', async () => {
  const project = await soundProjectOf(
    data('enum int N', '\tA : 10', '\tB', 'enum string S', '\tA', '\tB : ""'),
  );
  const valuesOf = (name) => project.valuesOf(typeNamed(project, name)).map(({ value }) => value);
  expect([valuesOf('N'), valuesOf('S')]).toEqual([
    [10, 1],
    ['A', ''],
  ]);
});

async function methodsOf(...lines) {
  const schemes =
    '\tsecuritySchemesLibrary L\n\t\tsecurityScheme A\n\t\t\ttype basic\n\t\tsecurityScheme B\n\t\t\ttype basic';
  const api = [
    'secured by',
    '\tA',
    'objectResource R type Pen',
    '\tmediaTypes text/csv',
    ...lines.map((line) => `\t${line}`),
  ];
  const project = await soundProjectOf(service(api, [...PEN, "\tdataExample '''{}'''"]) + schemes);
  return project.model.resourceAPIs[0].resources[0].methods.map(project.endpointOf);
}

test.each([
  ['GET', undefined, 'R'],
  ['PUT', 'R', undefined],
  ['POST', 'R', 'R'],
  ['DELETE', 'R', 'R'],
  ['HEAD', undefined, undefined],
])('a bare %s sends %s and returns %s', async (verb, sent, returned) => {
  const [{ request, responses }] = await methodsOf(`method ${verb}`);
  expect([request.body?.name, responses[0].body?.name, responses[0].statusCode]).toEqual([
    sent,
    returned,
    200,
  ]);
});

test('media types, examples and security are inherited by every heir', async () => {
  const methods = await methodsOf(
    ...['method GET', 'method PUT', '\trequest', '\tresponse type Pen', '\t\tmediaTypes text/xml'],
    ...['method POST', '\tsecured by', '\t\tB'],
  );
  expect(methods.map(({ security }) => security.map(({ scheme }) => scheme.name))).toEqual([
    ['A'],
    ['A'],
    ['B'],
  ]);
  expect(methods[0].responses[0]).toMatchObject({
    mediaTypes: ['text/csv'],
    examples: [{ body: '{}' }],
  });
  expect(methods[1].request).toMatchObject({ body: undefined, mediaTypes: [] });
  expect(methods[1].responses[0]).toMatchObject({
    statusCode: 200,
    mediaTypes: ['text/xml'],
    examples: [],
  });
});

test('long chains of supertypes, restrictions and simple types', async () => {
  const link = (n) => [
    `structure S${n} extends S${n + 1}`,
    `\tp${n} : T${n}`,
    '\trestrict id : int',
    `simpleType T${n} as T${n + 1}`,
  ];
  const project = await soundProjectOf(
    data(...times(10_000, link), 'structure S10000', '\tid : int+', 'simpleType T10000 as int'),
  );
  const properties = project.propertiesOf(typeNamed(project, 'S0'));
  expect(properties).toHaveLength(10_001);
  expect(properties[1].cardinality.max).toBe('unbounded');
  expect(project.rootTypeOf(properties[0].type).name).toBe('int');
});

test('a long chain that forks and restricts at every step', async () => {
  const link = (n) => [`structure S${n} extends S${n + 1}, Base`, '\trestrict id : int'];
  const ends = ['structure S1000 extends Base', 'structure Base', '\tid : int+'];
  const project = await soundProjectOf(data(...times(1000, link), ...ends));
  expect(project.propertiesOf(typeNamed(project, 'S0'))).toMatchObject([
    { cardinality: { min: 1 } },
  ]);
});

test('30 stacked diamonds', async () => {
  const diamond = (n) => [
    ...[`structure L${n} extends D${n + 1}`, `structure R${n} extends D${n + 1}`],
    ...[`structure D${n} extends L${n}, R${n}`, `\tp${n} : containing L${n + 1}`],
  ];
  const project = await soundProjectOf(
    data(...times(30, diamond), 'structure D30', 'structure L30'),
  );
  expect(project.propertiesOf(typeNamed(project, 'D0'))).toHaveLength(30);
});

test('5,000 structures that all reach one another', async () => {
  const node = (n) => [
    `structure S${n}`,
    `\ta : containing S${(n + 1) % 5000}`,
    `\tb : reference S${(n * 7) % 5000}`,
  ];
  const { diagnostics } = await projectOf(data(...times(5000, node)));
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(5000).fill('circular-containment'));
});

test('what propertiesOf gives can be asked about', async () => {
  const project = await soundProjectOf(
    data('structure A', '\ta : string', '\t\tlength 3', 'structure B extends A'),
  );
  const [inherited] = project.propertiesOf(typeNamed(project, 'B'));
  expect(project.constraintsOf(inherited)).toEqual([{ kind: 'length', min: 3, max: 3 }]);
  expect(project.fullNameOf(inherited)).toBe('Zoo.Animals.A.a');
  expect(project.placeOf(inherited).range.start.line).toBe(4);
  expect(project.parentOf(inherited).name).toBe('A');
});
