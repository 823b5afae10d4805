import openapiTS, { astToString } from 'openapi-typescript';
import { expect, test } from 'vitest';
import { parse as parseYAML } from 'yaml';
import { walk } from '../../../src/index.js';
import { load } from '../../../src/node.js';
import { formatOpenAPI, toOpenAPI } from '../../../src/openapi.js';
import {
  codesAndLines,
  data,
  EXAMPLES,
  get,
  model,
  PEN,
  resource,
  service,
  structure,
} from '../../support/models.js';
import { expectValid, exported } from '../../support/openapi.js';
import { projectOf } from '../../support/projects.js';

const withSchemes = (uses, ...schemes) =>
  `${get('secured by', ...uses.map((line) => `\t${line}`))}\tsecuritySchemesLibrary L\n${schemes.map((line) => `\t\t${line}\n`).join('')}`;

test.each(EXAMPLES)('%s is valid, with every method and all its documentation', async (name) => {
  const project = await load(`examples/${name}.rapid`);
  const { document, diagnostics } = toOpenAPI(project);
  expect(diagnostics).toEqual([]);
  await expectValid(document);

  const text = formatOpenAPI(document);
  for (const [, schema] of text.matchAll(/"#\/components\/schemas\/(.*?)"/g))
    expect(document.components.schemas[schema]).toBeDefined();
  const methods = [];
  walk(project.model, (node) => {
    if (node.kind === 'method') methods.push(node.name);
    if (node.documentation) expect(text).toContain(JSON.stringify(node.documentation));
  });
  expect([...text.matchAll(/"operationId": "(.*)"/g)].map(([, id]) => id)).toEqual(methods);
  expect(formatOpenAPI(toOpenAPI(await load(`examples/${name}.rapid`)).document)).toBe(text);
});

test('openapi-typescript reads the example', async () => {
  const { document } = toOpenAPI(await load('examples/bikeshare.rapid'));
  const code = astToString(await openapiTS(formatOpenAPI(document, 'yaml')));
  expect(code).toContain('get: operations["getStation"]');
  expect(code).toContain('BikeKind: "classic" | "electric"');
});

test('every kind of parameter', async () => {
  const { paths } = await exported(
    service(
      [
        ...[
          'collectionResource R type Pen',
          '\tURI /a/{no}/{free}',
          '\t\ttemplateParam no property no',
          '\t\tmatrixParam m type boolean',
          '\t\t\tdefault "true"',
        ],
        ...['\trequired collectionParam diet property diet', '\t\tdefault "HAY"'],
        ...[
          '\tmethod HEAD',
          '\t\trequest',
          '\t\t\tparam v type int',
          '\t\t\t\tfixed "2"',
          '\t\tresponse',
          '\t\t\tparam sum type base64Binary',
        ],
      ],
      [
        'structure Pen',
        '\t/** Its number. */',
        '\tno : int*',
        '\t\tvalueRange from 1',
        '\tdiet : Diet',
        'enum int Diet',
        '\tHAY : 7',
      ],
    ),
  );
  const { parameters, head, 'x-rapid-matrix-parameters': matrix } = paths['/a/{no}/{free}'];
  expect(matrix).toEqual([{ name: 'm', schema: { type: 'boolean', default: true } }]);
  expect(parameters).toEqual([
    { name: 'free', in: 'path', required: true, schema: { type: 'string' } },
    {
      name: 'no',
      in: 'path',
      required: true,
      description: 'Its number.',
      schema: { type: 'integer', minimum: 1 },
    },
    {
      name: 'diet',
      in: 'query',
      required: true,
      schema: { $ref: '#/components/schemas/Diet', default: 7 },
    },
  ]);
  expect(head.parameters).toEqual([
    { name: 'v', in: 'header', schema: { type: 'integer', const: 2 } },
  ]);
  expect(head.responses[200]).toEqual({
    description: '',
    headers: { sum: { schema: { type: 'string', format: 'byte', contentEncoding: 'base64' } } },
  });
});

test('examples go under the media types that they are written in', async () => {
  const { paths } = await exported(
    get(
      'response this',
      '\tmediaTypes application/json, text/xml',
      "\texample '''<a/>'''",
      "\texample '''{\"no\": 1}'''",
      "\texample '''no: 2'''",
      '\texternalExample "a b.xml"',
    ),
    { ignore: ['example-unreadable'] },
  );
  const { content } = paths['/a'].get.responses[200];
  expect(Object.values(content['application/json'].examples)).toEqual([
    { value: { no: 1 } },
    { value: { no: 2 } },
  ]);
  expect(Object.values(content['text/xml'].examples)).toEqual([
    { value: '<a/>' },
    { externalValue: 'a%20b.xml' },
  ]);
});

test('responses with one status are merged', async () => {
  const { paths } = await exported(
    get('/** One. */', 'response this', '/** Two. */', 'response type Pen statusCode 200'),
    { ignore: ['duplicate-status-code'] },
  );
  const { description, content } = paths['/a'].get.responses[200];
  expect(description).toBe('One.\n\nTwo.');
  expect(content['application/json'].schema.anyOf).toHaveLength(2);
});

test('security alternatives, API keys and error responses', async () => {
  const { paths, components } = await exported(
    withSchemes(
      ['Basic', 'Keys'],
      ...[
        'securityScheme Basic',
        '\ttype basic',
        '\tmethodInvocation',
        '\t\t/** Who? */',
        '\t\terrorResponse statusCode 401',
      ],
      ...[
        'securityScheme Keys',
        '\ttype custom',
        '\tmethodInvocation',
        '\t\tauthorization',
        '\t\t\tparam id type string',
        '\t\t\tparam secret type string in query',
      ],
    ),
  );
  expect(paths['/a'].get.security).toEqual([{ Basic: [] }, { Keys: [], Keys_secret: [] }]);
  expect(paths['/a'].get.responses[401]).toEqual({ description: 'Who?' });
  expect(components.securitySchemes).toEqual({
    Basic: { type: 'http', scheme: 'basic' },
    Keys: { type: 'apiKey', name: 'id', in: 'header' },
    Keys_secret: { type: 'apiKey', name: 'secret', in: 'query' },
  });
});

test('extensions and tags', async () => {
  const source = `${get('extensions', '\tx-a : "1"', '\topenAPI.tags : "pens, public"')}\textensions\n\t\tx-b : c\n\t\topenAPI.tags.pens : "All pens"`;
  const { document, diagnostics } = await exported(source);
  expect(document).toMatchObject({
    'x-b': 'c',
    paths: { '/a': { get: { 'x-a': '1', tags: ['pens', 'public'] } } },
  });
  expect(document.tags).toContainEqual({ name: 'pens', description: 'All pens' });
  expect(diagnostics).toEqual([]);
});

const TWO_APIS = model(
  ...[
    'resourceAPI A baseURI "https://a.example"',
    '\tobjectResource R type Pen',
    '\t\tURI /p/{x}',
    '\t\tmethod GET read',
  ],
  ...[
    'resourceAPI B baseURI "https://b.example"',
    '\tobjectResource R type Pen',
    '\t\tURI /p/{y}',
    '\t\t\ttemplateParam y type int',
    '\t\tmethod PUT read',
  ],
  ...['dataModel D', ...PEN.map((line) => `\t${line}`)],
);

test('two APIs on one path keep their own servers and parameters', async () => {
  const item = (await exported(TWO_APIS)).paths['/p/{x}'];
  expect(item).toMatchObject({
    servers: [{ url: 'https://a.example' }],
    get: { operationId: 'read', parameters: [{ name: 'x', schema: { type: 'string' } }] },
    put: {
      operationId: 'R_read',
      servers: [{ url: 'https://b.example' }],
      parameters: [{ name: 'x', schema: { type: 'integer' } }],
    },
  });
});

test('one API can be picked', async () => {
  const { info, servers, paths } = await exported(TWO_APIS, { api: 'B' });
  expect([info.title, servers, Object.keys(paths)]).toEqual([
    'B',
    [{ url: 'https://b.example' }],
    ['/p/{y}'],
  ]);
  await expect(exported(TWO_APIS, { api: 'C' })).rejects.toThrow("It has 'A' and 'B'.");
});

test.each([
  ['no URI', resource('method GET'), 3],
  ['CONNECT', resource('URI /a', 'method CONNECT'), 5],
  ['a query in a path', resource('URI "/a?b"'), 4],
  ['a status that is none', get('response statusCode 600'), 6],
  ['a repeated parameter', get('request', '\tparam a type int', '\tparam A type int'), 8],
  ['a default of the wrong type', get('request', '\tparam a type int', '\t\tdefault "1.5"'), 7],
  ['an extension without x-', structure('extensions', '\tcolour : red'), 5],
  ['a bound that is no number', structure('a : int', '\tvalueRange to "many"'), 5],
  ['a Java-only regex', structure('a : string', '\tregex "a*+"'), 5],
  ['a constrained boolean', structure('a : boolean', '\tlength 1'), 5],
  ['an optional matrix parameter', resource('URI /a', '\tmatrixParam m type int'), 5],
  ['a flow without its URL', withSchemes(['S'], 'securityScheme S', '\ttype oauth2'), 14],
])('%s is a warning at its line', async (_name, source, line) => {
  const ignore = ['duplicate-method', 'duplicate-parameter', 'invalid-regex'];
  expect(codesAndLines((await exported(source, { ignore })).diagnostics)).toEqual([
    `not-exportable@${line}`,
  ]);
});

test('a model with errors exports nothing', async () => {
  expect(toOpenAPI(await projectOf(structure('a : nope')))).toEqual({
    diagnostics: [expect.objectContaining({ code: 'unresolved-reference' })],
  });
});

test('YAML keeps strings as strings for old and new readers, and has no anchors', async () => {
  const texts = [
    'no',
    'on',
    '1.0',
    '0o7',
    '010',
    '1:30',
    '2020-01-01',
    '~',
    '=',
    '<<',
    '*a',
    'exact0_1',
    'a\x9b',
  ];
  const { document } = await exported(
    data(
      'enum string E',
      ...texts.map((text, index) => `\tA${index} : "${text}"`),
      'structure S',
      '\ta : int',
      '\tb : int',
      '\t"<<" : E',
    ),
  );
  const yaml = formatOpenAPI(document, 'yaml');
  for (const version of ['1.1', '1.2']) expect(parseYAML(yaml, { version })).toEqual(document);
  expect(yaml).not.toMatch(/&|\x9b/);
});

test('numbers keep every digit in both formats', async () => {
  const { document } = await exported(
    structure(
      'a : decimal',
      '\tvalueRange from "-00.10000000000000000001" to 9223372036854775807',
      "dataExample '''{\"a\": 12345678901234567891}'''",
    ),
  );
  for (const format of ['json', 'yaml']) {
    expect(formatOpenAPI(document, format)).toMatch(
      /minimum"?: -0.10000000000000000001,?\n.*maximum"?: 9223372036854775807\n.*: 12345678901234567891\n/s,
    );
  }
});

test('required matrix parameters end the path, and keep their names', async () => {
  const matrix = (name) => `\trequired matrixParam ${name} type int`;
  const { paths } = await exported(
    resource('URI /a/{no}', matrix('no'), matrix('size'), 'method GET'),
  );
  expect(Object.keys(paths)).toEqual(['/a/{no_}{no}{size}']);
  expect(
    Object.values(paths)[0].parameters.map((each) => [each.name, each.in, each.style]),
  ).toEqual([
    ['no_', 'path', undefined],
    ['no', 'path', 'matrix'],
    ['size', 'path', 'matrix'],
  ]);
});

test.each([
  resource('URI /a', 'method GET', 'method GET'),
  service(
    ['a', 'b'].flatMap((name) => [
      `objectResource ${name} type Pen`,
      '\tURI /a',
      `\t\trequired matrixParam ${name} type int`,
    ]),
    ['structure Pen'],
  ),
])(
  'two calls that OpenAPI cannot tell apart are an error, unless it is ignored: %#',
  async (source) => {
    const ignore = ['duplicate-method', 'duplicate-uri'];
    expect(toOpenAPI(await projectOf(source, { ignore }))).toStrictEqual({
      diagnostics: [expect.objectContaining({ code: 'duplicate-route', severity: 'error' })],
    });
    const { diagnostics } = await exported(source, { ignore: [...ignore, 'duplicate-route'] });
    expect(diagnostics).toEqual([]);
  },
);
