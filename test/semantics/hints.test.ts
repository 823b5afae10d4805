// Each test writes what a hint says, and looks at what would then go over the wire.
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { folderWith } from '../support/folders.js';
import { adviceOn, linted, nested, outcomeOf } from '../support/hints.js';
import { resource, securedBy, service, structure } from '../support/models.js';
import { exported } from '../support/openapi.js';
import { projectOf } from '../support/projects.js';

const GATE = ['structure Gate', '\tid : readOnly key int!', '\twidth : int!'];
const ONE_GATE = ['objectResource OneGate type Gate', '\tURI /gate'];
const LINKS = { _links: { self: { href: '/gate' } } };

test('implied-link, on a collection: the data, or links with a key', async () => {
  const gates = (underGate, underList) =>
    service(
      [
        ...[...ONE_GATE, ...nested(1, ...underGate), 'collectionResource Gates type Gate'],
        ...nested(1, 'URI /gates', ...underList, 'method GET'),
      ],
      GATE,
    );
  const [data, , descriptor] = (await adviceOn(gates([], []), 'implied-link')).quoted;
  expect((await outcomeOf(gates([], [data]))).response).toEqual([{ id: 0, width: 0 }]);
  expect((await outcomeOf(gates([descriptor], []))).response).toEqual([{ id: 0, ...LINKS }]);
});

test('implied-link, deep in a message: the data, or the link', async () => {
  const zoo = (...clauses) =>
    service(
      [
        ...[...ONE_GATE, 'objectResource One type Zoo', '\tURI /zoo'],
        ...['\tmethod GET', '\t\tresponse type Zoo', ...nested(3, ...clauses)],
      ],
      [
        ...[...GATE, 'structure Zoo', '\tpen : containing Pen'],
        ...['structure Pen', '\tgate : containing Gate'],
      ],
    );
  const { hint, quoted } = await adviceOn(zoo(), 'implied-link');
  expect(hint).toMatch(/^Under the response of 'GET', inside/);
  const [, step, embed, link] = quoted;
  const gateWith = async (clause) => (await outcomeOf(zoo(step, `\t${clause}`))).response.pen.gate;
  expect(await gateWith(embed)).toEqual({ id: 0, width: 0 });
  expect(await gateWith(link)).toEqual(LINKS);
});

const USERS = [
  ...[
    'structure User',
    '\tid : key int!',
    '\t^type : int!',
    '\tpin : int!',
    '\tlock : containing Lock!',
  ],
  ...[
    'structure Lock',
    '\tno : int!',
    '\tcode : int!',
    'structure Team',
    '\tlead : containing User!',
  ],
];

describe.each([
  [['all properties excluding pin']],
  [['only properties ^type, id']],
  [['referenceEmbed > lock', '\ttargetProperties no']],
  [['only properties id', 'referenceEmbed > lock', '\ttargetProperties no']],
])('implied-link leaves out what a resource with %j does', (clauses) => {
  const user = [
    'objectResource OneUser type User',
    ...nested(1, 'URI /user', ...clauses, 'method GET'),
  ];
  const sentByUser = async () => (await outcomeOf(service(user, USERS))).response;
  const copied = (hint) =>
    hint.includes('a copy of the links and embeds') ? clauses.slice(-2) : [];

  test('in a list', async () => {
    const list = (...lines) =>
      service(
        [
          ...user,
          'collectionResource Users type User',
          ...nested(1, 'URI /users', ...lines, 'method GET'),
        ],
        USERS,
      );
    const { hint, quoted } = await adviceOn(list(), 'implied-link');
    expect((await outcomeOf(list(quoted[0], ...copied(hint)))).response).toEqual([
      await sentByUser(),
    ]);
  });

  test.each([
    ['one reference', USERS, []],
    [
      'a link to a list of links',
      [...USERS.slice(0, -1), '\tlead : containing User+'],
      ['collectionResource Users type User', '\tURI /users'],
    ],
  ])('in %s', async (_, types, others) => {
    const team = (...lines) =>
      service(
        [
          ...user,
          ...others,
          'objectResource OneTeam type Team',
          ...nested(1, 'URI /team', ...lines, 'method GET'),
        ],
        types,
      );
    const { hint, quoted } = await adviceOn(team(), 'implied-link');
    const under = [
      ...quoted.filter((each) => each.startsWith('targetProperties')),
      ...copied(hint),
    ];
    const { response } = await outcomeOf(team(quoted[1], ...nested(1, ...under)));
    expect([response.lead].flat()).toEqual([await sentByUser()]);
  });
});

test('a scheme without a type, or with nothing to send: the bearer token and the key', async () => {
  const schemeWith = (...lines) => securedBy(resource('URI /a', 'method GET'), ...lines);
  const sentBy = async (...lines) => {
    await outcomeOf(schemeWith(...lines));
    return (await exported(schemeWith(...lines))).document.components.securitySchemes.Login;
  };
  const [, , custom, settings, bearer, , ...key] = (await adviceOn(schemeWith(), 'syntax-error'))
    .quoted;
  expect(await sentBy(custom, settings, `\t${bearer}`)).toMatchObject({ scheme: 'bearer' });
  expect(await sentBy(custom, ...key.flatMap((line, depth) => nested(depth, line)))).toMatchObject({
    name: 'X-API-Key',
  });

  const [setting, parent] = (await adviceOn(schemeWith(custom), 'incomplete-scheme')).quoted.slice(
    -2,
  );
  expect(await sentBy(custom, parent, `\t${setting}`)).toMatchObject({ scheme: 'bearer' });
});

const penWith = (underGate, underPen, gate = GATE) =>
  service(
    [
      ...[...ONE_GATE, ...nested(1, ...underGate), 'objectResource One type Pen'],
      ...nested(1, 'URI /pen', ...underPen, 'method PUT'),
    ],
    [...gate, 'structure Pen', '\tgate : reference Gate!'],
  );

async function expectNamedGate(source) {
  const { request, accepts, schemas, sent } = await outcomeOf(source);
  expect(request).toEqual({ gate: { id: 0 } });
  expect([accepts({ gate: { id: 7 } }), accepts({ gate: {} })]).toEqual([true, false]);
  const { gate } = schemas[sent].properties;
  const link = gate.$ref ? schemas[gate.$ref.split('/').at(-1)] : gate;
  expect(link.properties.id).not.toHaveProperty('readOnly');
}

test('unwritable-link, with no clause: a descriptor', async () => {
  const [descriptor] = (await adviceOn(penWith([], []), 'unwritable-link')).quoted;
  await expectNamedGate(penWith([descriptor], []));
});

test('unwritable-link, with two descriptors: a default one', async () => {
  const two = (word) => penWith([`${word}linkDescriptor A id`, 'linkDescriptor B width'], []);
  const [word] = (await adviceOn(two(''), 'unwritable-link')).quoted;
  await expectNamedGate(two(`${word} `));
});

test.each([
  ['a link', ['referenceLink > gate']],
  ['an embed', ['referenceEmbed > gate', '\ttargetProperties id']],
])('unwritable-link, on %s: properties for the link', async (_, clauses) => {
  const [link, keys] = (await adviceOn(penWith([], clauses), 'unwritable-link')).quoted;
  await expectNamedGate(penWith([], [link, `\t${keys}`]));
});

test('unwritable-link, with no resource: a writable property', async () => {
  const pen = (property) =>
    service(
      ['objectResource One type Pen', '\tURI /pen', '\tmethod PUT'],
      ['structure Gate', `\t${property}`, 'structure Pen', '\tgate : reference Gate!'],
    );
  const [word] = (await adviceOn(pen('id : readOnly int!'), 'unwritable-link')).quoted;
  const { request } = await outcomeOf(pen('id : readOnly int!'.replace(`${word} `, '')));
  expect(request).toEqual({ gate: { id: 0 } });
});

test('required-in-patch and cardinality-override: a structure for the change', async () => {
  const patch = (lines, types = []) =>
    service(
      ['objectResource One type Gate', '\tURI /gate', '\tmethod PATCH', ...nested(2, ...lines)],
      [...GATE, ...types],
    );
  const [declaration, request] = (await adviceOn(patch([]), 'required-in-patch')).quoted;
  const { accepts } = await outcomeOf(patch([request], [declaration, '\twidth : int']));
  expect([{}, { width: 1 }, { width: 'a' }].map(accepts)).toEqual([true, true, false]);

  const loosened = patch(['request type Gate', '\twith only properties', '\t\twidth?']);
  const [{ code, hint }] = (await projectOf(loosened)).diagnostics;
  expect(code).toBe('cardinality-override');
  expect(hint).toMatch(/structure of its own in which 'width' is optional.*'request type'/);
});

test("untyped-variable: the property's type, or a string", async () => {
  const pen = (...lines) => resource('URI /pens/{no}', ...nested(1, ...lines), 'method GET');
  const types = [];
  for (const line of (await adviceOn(pen(), 'untyped-variable')).quoted)
    types.push((await outcomeOf(pen(line))).parameters[0].schema.type);
  expect(types).toEqual(['integer', 'string']);
});

test('colon-variable: a variable, or a real colon', async () => {
  const at = (uri) => resource(`URI ${uri}`, 'method GET');
  const { hint } = await adviceOn(at('/pens/:name'), 'colon-variable');
  const [variable, colon] = [...hint.matchAll(/write (.*?)\./g)].map(([, text]) => text);
  expect((await outcomeOf(at(`/pens/${variable}`))).parameters).toMatchObject([{ name: 'name' }]);
  const { paths } = await exported(at(`/pens/${colon}name`));
  expect(Object.keys(paths).map(decodeURIComponent)).toEqual(['/pens/:name']);
});

test('implied-body: no body either way, or the resource', async () => {
  const remove = (...lines) => resource('URI /pen', 'method DELETE', ...nested(1, ...lines));
  const [bare, whole, response] = (await adviceOn(remove(), 'implied-body')).quoted;
  const { operation } = await outcomeOf(remove(bare, response));
  expect(operation).not.toHaveProperty('requestBody');
  expect(operation.responses).toEqual({ 204: { description: '' } });
  expect((await outcomeOf(remove(whole))).request).toMatchObject({ no: 0 });
});

test('implied-header: the query, or a header', async () => {
  const get = (place) =>
    resource('URI /pen', 'method GET', '\trequest', `\t\tparam a type int ${place}`);
  const places = [];
  for (const words of (await adviceOn(get(''), 'implied-header')).quoted)
    places.push((await outcomeOf(get(words))).parameters[0].in);
  expect(places).toEqual(['query', 'header']);
});

test.each([
  ['int', 'valueRange from 1 to 9', { minimum: 1, maximum: 9 }],
  ['string', 'length 4', { maxLength: 4 }],
])(
  'a constraint under a parameter of type %s: a simple type, and the same list',
  async (type, line, expected) => {
    const search = (parameter, ...types) =>
      service(
        [
          'collectionResource Gates type Gate',
          '\tURI /gates',
          '\tmethod GET',
          '\t\trequest',
          ...nested(3, ...parameter),
        ],
        [...GATE, ...types],
      );
    const wrong = search([`param a type ${type} in query`, `\t${line}`]);
    const [declaration, use] = (await adviceOn(wrong, 'syntax-error')).quoted;
    const { parameters, response, schemas } = await outcomeOf(
      search([`param a ${use} in query`], declaration, `\t${line}`),
    );
    expect(schemas[parameters[0].schema.$ref.split('/').at(-1)]).toMatchObject(expected);
    expect(response).toEqual([{ id: 0, width: 0 }]);
  },
);

test.each([
  ['unread-tag', '@deprecated Use b.', { docTags: [{ tag: 'deprecated', text: 'Use b.' }] }],
  ['flattened-markdown', '- b', { markdown: 'A:\n- b' }],
])('%s: the setting', async (code, line, expected) => {
  const source = structure('/** A:', `${line} */`, 'a : int');
  const [, setting, file] = /("\w+": \w+).* (\S+\.json)/.exec(
    (await adviceOn(source, code, { docTags: false })).hint,
  );
  const { stdout } = await folderWith({ 'a.rapid': source, [file]: `{ ${setting} }` }).run(
    'a.rapid',
  );
  expect(JSON.parse(stdout).dataModels[0].types[0].properties[0]).toMatchObject(expected);
});

test('slash-doc-comment and flattened-markdown: the comment as it is advised', () => {
  const documentationOf = (...lines) =>
    parse(structure(...lines, 'a : int')).dataModels[0].types[0].properties[0].documentation;
  expect(documentationOf('/** A', '    b. */')).toBe('A b.');
  expect(documentationOf('/** A:', '', '1. b', '', '2. c */')).toBe('A:\n\n1. b\n\n2. c');
});

test.each([[['including name!']], [['including', '\tname!']]])(
  '%j under all properties is told that it is a sibling',
  async (lines) => {
    const sourceWith = (depth) =>
      resource('URI /a', 'with all properties', ...nested(depth, ...lines), 'method GET');
    const { diagnostics } = await linted(sourceWith(1));
    expect(new Set(diagnostics.map(({ hint }) => hint))).toEqual(
      new Set(["'including' is a sibling of 'all properties', so give it the same indentation."]),
    );
    expect((await outcomeOf(sourceWith(0))).schemas.One.required).toEqual(['no', 'name']);
  },
);

test.each([
  [['errorResponse type Pen statusCode 401']],
  [['errorResponse statusCode 401', '\ttype Pen']],
])("%j is told to put the error's body in each method", async (lines) => {
  const sourceWith = (errors, ...responses) =>
    securedBy(
      resource('URI /a', 'method GET', ...nested(1, ...responses)),
      ...['type basic', 'methodInvocation', ...nested(1, ...errors)],
    );
  const [{ message, hint = message }] = (await linted(sourceWith(lines))).diagnostics;
  const response = hint.split('as in: ')[1].replace('Problem', 'Pen');
  const { operation } = await outcomeOf(sourceWith(['errorResponse statusCode 401'], response));
  expect(operation.responses[401].content).toHaveProperty(['application/json']);
});

test('a list that is required, but may be empty, is told that there is none', async () => {
  const [{ message, hint }] = (await linted(structure('tags : string*!'))).diagnostics;
  expect([message, hint]).toEqual([
    expect.stringContaining('A list cannot be required and also allowed to be empty.'),
    'Write: tags : string+',
  ]);
});

test("unknown-media-type: a declaration that is no other call's default", async () => {
  const source = resource(
    'URI /a',
    'method GET',
    '\tresponse this',
    '\t\tmediaTypes text/x-odd',
    'method PUT',
  );
  const [library, declaration] = (await adviceOn(source, 'unknown-media-type')).quoted;
  const { operation } = await outcomeOf(`${source}\t${library}\n\t\t${declaration}`);
  expect(Object.keys(operation.requestBody.content)).toEqual(['application/json']);
});

const member = (types, request, ...underRequest) =>
  service(
    [
      'objectResource One type Member',
      ...nested(1, 'URI /a', 'method PUT', `\t${request}`, ...nested(2, ...underRequest)),
      '\t\tresponse this',
    ],
    ['structure Fine', '\tsum : int', 'structure Member', ...types],
  );

test('readOnly on a reference: the request excludes it', async () => {
  const wrong = member(['\tfine : readOnly Fine'], 'request type Member');
  const [{ message, hint, fix }] = (await linted(wrong)).diagnostics;
  expect(fix).toBeUndefined();
  const [, clause] = /'(all properties excluding)'/.exec(`${message} ${hint}`);
  const { request, response } = await outcomeOf(
    member(['\tno : int', '\tfine : containing Fine'], 'request type Member', `${clause} fine`),
  );
  expect([request, response]).toEqual([{ no: 0 }, { no: 0, fine: { sum: 0 } }]);
});

test('writeOnly: a structure for the request keeps it out of every response', async () => {
  const wrong = member(['\tpin : writeOnly string'], 'request this');
  const [, relation, lead] = (await adviceOn(wrong, 'syntax-error')).quoted;
  const types = ['\tno : int', `structure Joining ${relation} Member`, '\tpin : string'];
  const { request, response, schemas } = await outcomeOf(member(types, `${lead} Joining`));
  expect([request, response]).toEqual([{ no: 0, pin: 'text' }, { no: 0 }]);
  expect(JSON.stringify(schemas.Member)).not.toContain('pin');
});

test.each([
  ...['bearer', 'Bearer', 'JWT', 'http'].map((word) => [word, { scheme: 'bearer' }]),
  ...['apiKey', 'api_key', 'api-key', 'API key'].map((word) => [word, { name: 'X-API-Key' }]),
])('type %s: the hint gives that kind of scheme', async (word, expected) => {
  const secured = (...lines) => securedBy(resource('URI /a', 'method GET'), ...lines);
  const [type, ...below] = (await adviceOn(secured(`type ${word}`), 'syntax-error')).quoted;
  const followed = secured(type, ...below.flatMap((line, depth) => nested(depth, line)));
  expect((await linted(followed)).diagnostics).toEqual([]);
  expect((await exported(followed)).document.components.securitySchemes.Login).toMatchObject(
    expected,
  );
});

test.each(['objectResource', 'collectionResource'])(
  'no-effect: a property set that leaves something out stays under its %s',
  async (kind) => {
    const bypassed = (set) =>
      service(
        [
          `${kind} One type Gate`,
          ...nested(1, 'URI /a', set, 'method GET', '\tresponse type Gate'),
        ],
        GATE,
      );
    const hintFor = async (set) =>
      (await adviceOn(bypassed(set), 'no-effect', { ignore: ['exposed-property'] })).hint;
    expect(await hintFor('only properties id, width')).toMatch(/move the property set/i);
    for (const set of ['all properties excluding width', 'only properties id']) {
      expect(await hintFor(set)).not.toMatch(/move the property set/i);
      const followed = bypassed(set).replace('response type Gate', 'response this');
      expect([(await outcomeOf(followed)).response].flat()).toEqual([{ id: 0 }]);
    }
  },
);

test("untyped-variable: a parent's variable gets the parent's type, and is not bound", async () => {
  const sensor = (...lines) =>
    service(
      [
        ...[
          'objectResource OneStation type Station',
          '\tURI /stations/{id}',
          '\t\ttemplateParam id property id',
        ],
        ...[
          'objectResource OneSensor type Sensor',
          '\tURI /stations/{id}/sensors/{sensorId}',
          ...nested(2, ...lines),
          '\tmethod GET',
        ],
      ],
      ['structure Station', '\tid : long', 'structure Sensor', '\tid : int'],
    );
  const [line] = (await adviceOn(sensor(), 'untyped-variable')).quoted;
  expect(line).toBe('templateParam id type long');
  expect((await outcomeOf(sensor(line))).parameters).toContainEqual(
    expect.objectContaining({ name: 'id', schema: { type: 'integer', format: 'int64' } }),
  );
});

test.each([
  [resource('URI /a', 'method POST', '\trequest this[1..5]')],
  [resource('URI /a', 'method PATCH', '\treqest type Change')],
  [resource('URI /{no}', '\ttemplateParam no')],
  [penWith(['linkDescriptor GateLink: id'], [])],
  [securedBy(resource(), 'type oauth2', 'uses flow CODE', 'settings', '\ttoken_url : "a"')],
])('a line with a syntax error gets no advice about its absence, case %#', async (source) => {
  expect((await linted(source)).diagnostics.map(({ code }) => code)).toEqual(['syntax-error']);
});

test('a syntax error elsewhere does not hide that advice', async () => {
  const { diagnostics } = await linted(`${resource('URI /a', 'method DELETE')}\t\t\tsize int`);
  expect(diagnostics.map(({ code }) => code)).toEqual(['implied-body', 'syntax-error']);
});
