import { expect, test } from 'vitest';
import { toOpenAPI } from '../../../src/openapi.js';
import { data, service, structure } from '../../support/models.js';
import { exported, judgeOf } from '../../support/openapi.js';
import { soundProjectOf, times } from '../../support/projects.js';

const TYPES = [
  ...[
    'structure Pen',
    '\tno : int!',
    '\tname : string',
    '\tkeeper : reference Keeper',
    '\tanimals : reference Animal*',
  ],
  ...['structure Keeper', '\tid : int!', '\tphone : string'],
  ...['structure Animal', '\ttag : string!', '\tage : int', '\tmother : reference Animal'],
];
const pen = (clauses, ...others) =>
  service(['objectResource One type Pen', ...clauses.map((line) => `\t${line}`), ...others], TYPES);
const KEEPER = 'objectResource K type Keeper';
const ANIMAL = 'objectResource A type Animal';
const HERD = 'collectionResource Herd type Animal';
const LINK = { _links: { self: { href: '/x' } } };
const value = (type, ...constraints) =>
  structure(`v : ${type}`, ...constraints.map((line) => `\t${line}`));
const values = (...list) => list.map((v) => ({ v }));

// A model, one of its schemas, payloads that fit it, and payloads that do not.
test.each([
  [
    'embeds, recursively, without resources',
    pen([]),
    'Pen',
    [{ no: 1, keeper: { id: 1 }, animals: [{ tag: 'a', mother: { tag: 'b' } }] }],
    [{}, { no: 1, keeper: LINK }, { no: 1, animals: [{ tag: 'a', mother: { tag: 1 } }] }],
  ],
  [
    'links to default object resources',
    pen([], KEEPER, ANIMAL),
    'Pen',
    [{ no: 1, keeper: LINK, animals: [LINK] }],
    [
      { no: 1, keeper: { _links: { self: { href: 1 } } } },
      { no: 1, animals: LINK },
    ],
  ],
  [
    'no default among several',
    pen([], KEEPER, 'objectResource K2 type Keeper'),
    'Pen',
    [{ no: 1, keeper: { id: 1 } }],
    [{ no: 1, keeper: LINK }],
  ],
  [
    'one link to a collection',
    pen([], ANIMAL, HERD),
    'Pen',
    [{ no: 1, animals: LINK }],
    [{ no: 1, animals: [LINK] }],
  ],
  [
    'a default descriptor',
    pen([], KEEPER, '\tlinkDescriptor Brief id'),
    'Pen',
    [{ no: 1, keeper: { id: 1, ...LINK } }],
    [{ no: 1, keeper: LINK }],
  ],
  [
    'a named descriptor',
    pen(
      ['referenceLink > keeper', '\tlinkDescriptor K.Call'],
      KEEPER,
      '\tdefault linkDescriptor Brief id',
      '\tlinkDescriptor Call phone!',
    ),
    'One',
    [{ no: 1, keeper: { phone: '1' } }],
    [{ no: 1, keeper: { id: 1 } }],
  ],
  [
    'a link to a collection with properties',
    pen(['referenceLink > animals', '\ttargetResource Herd', '\ttargetProperties age!'], HERD),
    'One',
    [{ no: 1, animals: [{ age: 1, _links: 'not a key of it' }] }],
    [
      { no: 1, animals: LINK },
      { no: 1, animals: [{}] },
    ],
  ],
  [
    'an embed over a default link',
    pen(['referenceEmbed > keeper'], KEEPER),
    'One',
    [{ no: 1, keeper: { id: 1 } }],
    [{ no: 1, keeper: LINK }],
  ],
  [
    'nested embeds',
    pen(
      [
        'referenceEmbed > animals',
        '\ttargetProperties age!',
        '\treferenceEmbed > mother',
        '\t\ttargetProperties age!',
        '\t\t\tvalueRange from 2',
      ],
      ANIMAL,
    ),
    'One',
    [{ no: 1, animals: [{ age: 1, mother: { age: 2 } }] }],
    [{ no: 1, animals: [{ age: 1, mother: { age: 1 } }] }],
  ],
  ['only properties', pen(['only properties name!']), 'One', [{ name: 'a' }], [{ no: 1 }]],
  [
    'including and excluding',
    pen(['all properties including animals[1..2]', 'excluding no']),
    'One',
    [{ animals: [{ tag: 'a' }] }],
    [{}, { animals: [] }, { animals: Array(3).fill({ tag: 'a' }) }],
  ],
  [
    'an override to one',
    pen(['only properties animals?']),
    'One',
    [{ animals: { tag: 'a' } }],
    [{ animals: [] }],
  ],
  ['a collection of links', pen([], ANIMAL, HERD), 'Herd', [[], [LINK]], [LINK, [{ _links: 1 }]]],
  [
    'a customised collection',
    pen([], ANIMAL, HERD, '\tonly properties tag'),
    'Herd',
    [[{ tag: 'a' }]],
    [[LINK]],
  ],
  [
    'nothing unstated',
    structure('a : string', 'b : int*'),
    'Pen',
    [{}, { a: '', b: [] }],
    [{ b: 1 }],
  ],
  [
    'length',
    value('string*', 'length from 2 to 3'),
    'Pen',
    values(['ab', 'abc']),
    values(['a'], ['abcd']),
  ],
  [
    'a whole-value regex',
    value('string', 'regex r"a|b\\-c"'),
    'Pen',
    values('a', 'b-c'),
    values('ax', 'xb-c'),
  ],
  [
    'two regexes',
    value('string', 'regex "a.*"', 'regex ".*b"'),
    'Pen',
    values('ab'),
    values('a', 'b'),
  ],
  [
    'a range',
    value('decimal', 'valueRange from 0 exclusive to "1.5"'),
    'Pen',
    values(0.1, 1.5),
    values(0, 1.6, '1'),
  ],
  [
    'primitives',
    structure('a : date', 'b : long', 'c : boolean'),
    'Pen',
    [{ a: '2020-02-29', b: 1, c: true }],
    [{ a: 'x' }, { b: 1.5 }, { c: 1 }],
  ],
  [
    'enums',
    data('enum int E', '\tA : 5', '\tB', 'simpleType T as E', 'structure Pen', '\tv : T'),
    'Pen',
    values(5, 1),
    values(0, 'A'),
  ],
  [
    'a replaced constraint',
    data(
      'simpleType T as string',
      '\tlength 1',
      '\tregex "a*"',
      'structure Pen',
      '\tv : T',
      '\t\tlength 2',
    ),
    'Pen',
    values('aa'),
    values('a', 'bb'),
  ],
  [
    'a restriction',
    data(
      'structure Base',
      '\tv : int*',
      '\t\tvalueRange to 9',
      'structure Pen extends Base',
      '\trestrict v : int!',
      '\t\tvalueRange to 5',
    ),
    'Pen',
    values(5),
    [{}, ...values(6, [1])],
  ],
])('%s', async (_name, source, schema, right, wrong) => {
  const fits = judgeOf((await exported(source)).document);
  expect(right.filter((payload) => !fits(schema, payload))).toEqual([]);
  expect(wrong.filter((payload) => fits(schema, payload))).toEqual([]);
});

test('schemas have the names that existing clients know', async () => {
  const { schemas } = await exported(
    pen(
      [
        'URI /a',
        'referenceEmbed > animals',
        '\treferenceEmbed > mother',
        '\t\ttargetProperties tag',
        'method POST',
        '\trequest type Pen',
        '\tresponse type Keeper',
      ],
      ...[KEEPER, ANIMAL, '\tlinkDescriptor Tag tag', HERD, '\tonly properties tag'],
    ),
  );
  expect(Object.keys(schemas).sort()).toEqual([
    'Animal',
    'Herd',
    'Herd_item',
    'Herd_link',
    'K_link',
    'Keeper',
    'One',
    'One_animals_item',
    'One_animals_mother',
    'One_postOne0_request',
    'One_postOne0_response200',
    'Pen',
    'Tag',
    '_RapidLink',
    '_RapidLinksMap',
  ]);
});

test('a clash gets a qualified name, and the local type keeps the plain one', async () => {
  const { schemas } = await exported({
    'main.rapid': `import Farm.Stock from "farm.rapid"\n${structure('a : reference Stock.Pen', '__proto__ : int', 'b : 色')}\t\tenum string 色\n\t\t\tA`,
    'farm.rapid': 'rapidModel Farm\n\tdataModel Stock\n\t\tstructure Pen',
  });
  expect(Object.keys(schemas)).toEqual(['Pen', 'u8272', 'Stock_Pen']);
  expect(Object.keys(schemas.Pen.properties)).toEqual(['a', '__proto__', 'b']);
});

test('APIs share a shape unless their links differ', async () => {
  const source = pen([], KEEPER).replace(
    '\tdataModel',
    '\tresourceAPI Back\n\t\tobjectResource Two type Pen\n\tdataModel',
  );
  const { schemas } = await exported(source);
  const keeperOf = (name) => schemas[name].properties.keeper.$ref.split('/').pop();
  expect([keeperOf('Pen'), keeperOf('Animals_Pen')]).toEqual(['K_link', 'Keeper']);
  expect(Object.keys(schemas).filter((name) => name.endsWith('Animal'))).toEqual(['Animal']);
});

test('a long ring of references gives one schema each', async () => {
  const ring = times(3000, (n) => [
    `structure S${n}`,
    `\ta : reference S${(n + 1) % 3000}`,
    `\tb : reference S${(n + 2) % 3000}`,
  ]);
  const { document } = toOpenAPI(await soundProjectOf(service(['objectResource R type S0'], ring)));
  expect(Object.keys(document.components.schemas).filter((name) => /^S/.test(name))).toHaveLength(
    3000,
  );
});
