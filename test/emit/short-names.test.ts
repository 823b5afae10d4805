import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { load } from '../../src/node.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toTypeScript } from '../../src/typescript.js';
import { folderWith } from '../support/folders.js';
import { modelsWithACall } from '../support/generated-calls.js';
import { blocksOf } from '../support/manual.js';
import { EXAMPLES, example, service } from '../support/models.js';
import { fuzz } from '../support/mutations.js';
import { expectValid, exported } from '../support/openapi.js';
import { projectOf, soundProjectOf } from '../support/projects.js';
import { wireDifferences } from '../support/wire.js';

const SHORT = { shortNames: true };

function expectSameWire(project) {
  const [long, short] = [{}, SHORT].map((options) => toOpenAPI(project, options).document);
  expect(wireDifferences(long, short)).toEqual([]);
  return short;
}

test.each(EXAMPLES)('short names change nothing on the wire in %s', async (name) => {
  await expectValid(expectSameWire(await load(`examples/${name}.rapid`)));
});

test("nor in the guide's models, or in generated ones", { timeout: 700_000 }, async () => {
  const guide = blocksOf('docs/guide.md').filter(({ code }) => code.includes('\tresourceAPI'));
  for (const { code } of guide) expectSameWire(await soundProjectOf(code));
  await fuzz(
    fc.asyncProperty(modelsWithACall, async (source) => {
      expectSameWire(await soundProjectOf(source));
    }),
    500,
  );
});

test('the comparison sees a change behind a $ref', async () => {
  const { document } = await exported(example('clinic'));
  const changed = structuredClone(document);
  changed.components.schemas.PetName.maxLength = 41;
  expect(wireDifferences(document, changed)[0]).toMatch(/name\/maxLength$/);
});

test("the clinic's three exports use the names of its model", async () => {
  const project = await load('examples/clinic.rapid');
  const { schemas } = toOpenAPI(project, SHORT).document.components;
  expect(Object.keys(schemas).sort()).toEqual([
    ...[
      'Owner',
      'OwnerLink',
      'Owner_input',
      'Owners',
      'PageSize',
      'Pet',
      'PetChange',
      'PetName',
      'PetPage',
    ],
    ...['Pet_input', 'Problem', 'Species', '_RapidLink', '_RapidLinksMap'],
  ]);
  const code = toTypeScript(project, SHORT)
    .map(({ content }) => content)
    .join('');
  expect(code).toMatch(/interface PetPage \{[^}]*items\?: Pet\[\]/);
  expect(code).toContain('runtime.Result<200, types.PetPage>');
  const page = toHTML(project, SHORT);
  expect(page).toContain('<a href="#payload-PetPage">PetPage</a>');
  expect(code + page).not.toMatch(/_(?:request|response\d|item)/);
});

const TYPES = [
  ...['structure Pen', '\tno : readOnly int!', '\tname : string', '\tgate : reference Gate'],
  ...['structure Gate', '\twidth : int', '\theight : int', '\tpen : reference Pen'],
];
const getting = (name, type, ...lines) => [
  `objectResource ${name} type Unused`,
  `\tURI /${name}`,
  '\tmethod GET get',
  `\t\tresponse type ${type}`,
  ...lines.map((line) => `\t\t\t${line}`),
];
const schemasOf = async (...resources) => {
  const source = service(resources.flat(), [...TYPES, 'structure Unused']);
  return expectSameWire(await soundProjectOf(source)).components.schemas;
};
const namesOf = async (...resources) => Object.keys(await schemasOf(...resources)).sort();

test('a structure that travels in one shape gives it its name', async () => {
  const schemas = await schemasOf(getting('A', 'Pen', 'only properties name'));
  expect(schemas).toEqual({ Pen: { type: 'object', properties: { name: { type: 'string' } } } });
});

test('with two shapes, each keeps its own name', async () => {
  const [a, b] = [
    getting('A', 'Pen', 'only properties name'),
    getting('B', 'Pen', 'only properties no'),
  ];
  expect(await namesOf(a, b)).toEqual(['A_get_response200', 'B_get_response200']);
});

test('equal shapes become one, even in a cycle', async () => {
  const embedding = getting('A', 'Pen', 'referenceEmbed > gate', '\treferenceEmbed > pen');
  expect(await namesOf(embedding, getting('B', 'Pen'))).toEqual(['Gate', 'Pen']);
});

test('of two equal lists, the first keeps its name, unless their documentation differs', async () => {
  const list = (name) => [
    `collectionResource ${name} type Gate`,
    `\tURI /${name}`,
    '\tonly properties width',
    '\tmethod GET',
  ];
  expect(await namesOf(list('Gates'), list('Old'))).toEqual(['Gate', 'Gates']);
  expect(await namesOf(list('Gates'), '/** Shut for good. */', list('Old'))).toEqual([
    'Gate',
    'Gates',
    'Old',
  ]);
});

test.each(['collectionResource', 'objectResource'])(
  'each %s keeps its own extensions',
  async (kind) => {
    const marked = (name, key) => [
      `${kind} ${name} type Gate`,
      ...[
        `URI /${name}`,
        'only properties width',
        'extensions',
        `\t${key} : "yes"`,
        'method GET',
      ].map((line) => `\t${line}`),
    ];
    const { All, Best } = await schemasOf(marked('All', 'x-internal'), marked('Best', 'x-cache'));
    const keysOf = (schema) => Object.keys(schema).filter((key) => key.startsWith('x-'));
    expect([All, Best].map(keysOf)).toEqual([['x-internal'], ['x-cache']]);
  },
);

// How a message can use a structure. Any two of one list differ in just one attribute.
const USES = [
  ...[
    ['name', 'name!'],
    ['tags', 'tags+', 'tags[0..3]', 'tags[2..3]', 'tags?'],
    [
      'name',
      'name\n\tlength 1',
      'name\n\tlength 2',
      'name\n\tlength up to 2',
      'name\n\tregex "a"',
      'name\n\tregex "b"',
    ],
    ['no', 'no\n\tvalueRange from 1', 'no\n\tvalueRange from 1 exclusive', 'no\n\tvalueRange to 1'],
    ['name', 'title', 'name, title'],
  ].map((list) => list.map((use) => `only properties\n\t${use.replaceAll('\n', '\n\t')}`)),
  ['', '\n\tlinkRelation next', '\n\tlinkRelation prev', '\n\textensions\n\t\tx-a : "b"'].map(
    (rest) => `referenceLink > gate\n\ttargetResource Gates${rest}`,
  ),
];
const PAIRS = USES.flatMap((list) =>
  list.flatMap((a, index) => list.slice(index).map((b) => [a, b])),
);

test('two payloads are merged exactly when no attribute differs', async () => {
  for (const [a, b] of PAIRS) {
    const source = service(
      [
        ...getting('A', 'Yard', ...a.split('\n')),
        ...getting('B', 'Yard', ...b.split('\n')),
        'objectResource Gates type Gate',
      ],
      [
        ...TYPES,
        'structure Unused',
        'structure Yard',
        '\tno : int',
        '\tname : string',
        '\ttitle : string',
        '\ttags : string*',
        '\tgate : reference Gate',
      ],
    );
    const { paths } = expectSameWire(await projectOf(source));
    const [first, second] = Object.values(paths).map(
      ({ get }) => get.responses[200].content['application/json'].schema.$ref,
    );
    expect(first === second, `${a}\nand\n${b}`).toBe(a === b);
  }
});

test('shapes that differ only deep down stay apart', async () => {
  const deep = (name, property) =>
    getting(
      name,
      'Pen',
      'referenceEmbed > gate',
      '\treferenceEmbed > pen',
      `\t\ttargetProperties ${property}`,
    );
  expect(await namesOf(deep('A', 'no'), deep('B', 'name'), deep('C', 'no'))).toEqual([
    ...['A_get_response200', 'A_get_response200_gate', 'A_get_response200_gate_pen'],
    ...['B_get_response200', 'B_get_response200_gate', 'B_get_response200_gate_pen'],
  ]);
});

test("a link's items are not replaced by another shape that has their structure's name", async () => {
  const source = service(
    [
      'collectionResource Tags type Tag',
      ...getting('A', 'Post', 'referenceLink > tags', '\ttargetProperties a, b'),
      ...getting('B', 'Tag', 'only properties a'),
    ],
    [
      'structure Tag',
      '\ta : int',
      '\tb : int',
      'structure Post',
      '\ttags : reference Tag*',
      'structure Unused',
    ],
  );
  const { schemas } = expectSameWire(await soundProjectOf(source)).components;
  expect(Object.keys(schemas.Tag.properties)).toEqual(['a', 'b']);
});

test('a schema that only requests have needs no _input', async () => {
  const putting = [
    'objectResource One type Pen',
    '\tURI /a',
    '\tonly properties no',
    '\tmethod PUT',
  ];
  const { Pen, ...others } = await schemasOf(putting);
  expect([Pen.required, others]).toEqual([undefined, {}]);
});

test('the setting holds for the three commands, and a flag wins over it', async () => {
  const folder = folderWith({
    'rapid-ml.config.json': '{ "shortNames": true }',
    'm.rapid': example('clinic'),
  });
  await folder.run('typescript m.rapid -o api');
  const outputs = [
    (await folder.run('openapi m.rapid')).stdout,
    (await folder.run('html m.rapid')).stdout,
    folder.read('api/types.ts'),
  ];
  expect(outputs.map((text) => [text.includes('PetPage'), text.includes('_response404')])).toEqual(
    Array(3).fill([true, false]),
  );
  expect((await folder.run('openapi m.rapid --no-short-names')).stdout).toContain('_response404');
});
