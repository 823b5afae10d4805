import { expect, test } from 'vitest';
import { parse, parseDocument, validate } from '../../src/index.js';
import { toOpenAPI } from '../../src/openapi.js';
import { folderWith } from '../support/folders.js';
import { model, problemsOf, resource, service, structure } from '../support/models.js';
import { projectOf, soundProjectOf } from '../support/projects.js';

const TAGS = { docTags: true };
const resourceOf = (source) => parse(source, TAGS).resourceAPIs[0].resources[0];

test.each([
  ['/**\n * One\n * two.\n *\n * Three.\n ***/', 'One two.\n\nThree.', undefined],
  ['/** Plain **/', 'Plain', undefined],
  ['/** Eats:\n * hay\n and more */', 'Eats: * hay and more', undefined],
  ['/** Ask a@b.example or\n@b.example. */', 'Ask a@b.example or @b.example.', undefined],
  ['/** @deprecated */', undefined, [{ tag: 'deprecated', text: '' }]],
  [
    '/** A.\r\n@Since 2\r\n\r\nor 3\r@returns it */',
    'A.',
    [
      { tag: 'Since', text: '2\n\nor 3' },
      { tag: 'return', text: 'it' },
    ],
  ],
  [
    '/** @param a: one\n@error 404 : two */',
    undefined,
    [
      { tag: 'param', name: 'a', text: 'one' },
      { tag: 'error', name: '404', text: 'two' },
    ],
  ],
  [
    '/** - a : list\n- PARAMETERS:\n - a : one\n   more\n - b: two\n- Returns: it\n - c : text\n- Parameter d: three\n- Error 500: bad */',
    '- a : list',
    [
      { tag: 'param', name: 'a', text: 'one more' },
      { tag: 'param', name: 'b', text: 'two' },
      { tag: 'return', text: 'it - c : text', markdown: 'it\n- c : text' },
      { tag: 'param', name: 'd', text: 'three' },
      { tag: 'error', name: '500', text: 'bad' },
    ],
  ],
])('%j', (comment, documentation, docTags) => {
  const result = parseDocument(`${comment}\n${model()}`, TAGS);
  expect(result.diagnostics).toEqual([]);
  expect([result.model.documentation, result.model.docTags]).toEqual([documentation, docTags]);
});

test('without the option a gutter stays, and the warning points to it', () => {
  const { model: read, diagnostics } = parseDocument(`/**\n * @since 2\n */\n${model()}`);
  expect(read).not.toHaveProperty('docTags');
  expect(read.documentation).toBe('* @since 2');
  expect(diagnostics[0].hint).toContain('--doc-tags');
});

test('an own comment wins, then the innermost tag', () => {
  const tagged = (from, ...names) =>
    `/** ${names.map((name) => `@param ${name} ${from}`).join('\n')} */`;
  const { parameters, methods } = resourceOf(
    service(
      [
        ...[tagged('resource', 'a', 'b', 'c', 'd', 'id'), 'objectResource R type Pen'],
        ...[
          tagged('method', 'a', 'b', 'c', 'id'),
          '\tmethod GET',
          tagged('request', 'a', 'b'),
          '\t\trequest',
          '/** own */',
        ],
        ...['a', 'b', 'c', 'd'].map((name) => `\t\t\tparam ${name} type int`),
        ...['\tURI /{id}', '\t\ttemplateParam id type int'],
      ],
      [],
    ),
  );
  expect(methods[0].request.parameters.map(({ documentation }) => documentation)).toEqual([
    'own',
    'request',
    'method',
    'resource',
  ]);
  expect(parameters[0].documentation).toBe('method');
});

test('return and error find their responses', () => {
  const responses = [404, 201, 200].map((status) => `\tresponse statusCode ${status}`);
  const [method] = resourceOf(
    resource('/** @return made\n@error 404 gone */', 'method POST', ...responses),
  ).methods;
  expect(method.responses.map(({ documentation }) => documentation)).toEqual([
    'gone',
    'made',
    undefined,
  ]);
});

test("a scheme's tag documents its parameter", () => {
  const scheme = [
    '/** @param key yours */',
    '\tsecurityScheme S',
    '\t\ttype custom',
    '\t\tmethodInvocation',
    '\t\t\tauthorization',
    '\t\t\t\tparam key type string',
  ];
  const [read] = parse(model('securitySchemesLibrary L', ...scheme), TAGS).securitySchemesLibrary
    .securitySchemes;
  expect(read.parameters[0].documentation).toBe('yours');
});

test('tags that find nothing, and a second return, are warnings at the tag', () => {
  expect(
    problemsOf(
      resource('/** A.\n@param q\n@error 500\n@return a\n@return b */', 'method GET'),
      TAGS,
    ),
  ).toEqual(['unknown-doc-target@5', 'unknown-doc-target@6', 'duplicate-doc-tag@8']);
});

test("a tag's text must be normalized too", () => {
  const { errors } = validate({ ...parse(model()), docTags: [{ tag: 'a', text: ' b' }] });
  expect(errors).toEqual([
    { path: '/docTags/0/text', message: expect.stringContaining('normalized') },
  ]);
});

test('deprecation and an implied response reach OpenAPI', async () => {
  const OLD = '/** @deprecated Gone soon. */';
  const source = service(
    [
      'objectResource R type Pen',
      '\tURI /a',
      '/** @deprecated\n@return The pen. */',
      '\tmethod GET',
      '\t\trequest',
      OLD,
      '\t\t\tparam a type int',
    ],
    [OLD, 'structure Pen', OLD, '\ta : int'],
  );
  const { paths, components } = toOpenAPI(await soundProjectOf(source, TAGS)).document;
  expect(paths['/a'].get).toMatchObject({
    deprecated: true,
    parameters: [{ deprecated: true }],
    responses: { 200: { description: 'The pen.' } },
  });
  expect(components.schemas.Pen).toMatchObject({
    deprecated: true,
    properties: { a: { deprecated: true } },
  });
});

test('--doc-tags and --deny-tag', async () => {
  const { run } = folderWith({ 'a.rapid': structure('/** @temporary Until May. */', 'a : int') });
  expect((await run('a.rapid --doc-tags')).stdout).toContain('"tag": "temporary"');
  expect((await run('check a.rapid --deny-tag beta')).status).toBe(0);
  expect(await run('check a.rapid --deny-tag temporary --deny-tag beta')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('a.rapid:5:4: error denied-tag'),
  });
});

test('a long run of spaces after a name is read in one pass', () => {
  const { model: zoo } = parseDocument(`/** @param a${' '.repeat(1e6)}b */\n${model()}`, TAGS);
  expect(zoo.docTags).toEqual([{ tag: 'param', name: 'a', text: 'b' }]);
});

test.each([
  '@param {string} q',
  '@param {Array<{ id: string }>} q -',
  '@param [q]',
  '@param [q=all]',
  '@param {string[]} [q = []]:',
  '@param[in] q',
  '@param [in,out] q',
])('%s is read as @param q', (opening) => {
  const source = resource(
    `/** ${opening} the words */`,
    'method GET',
    '\trequest',
    '\t\tparam q type string',
  );
  const { model, diagnostics } = parseDocument(source, { docTags: true });
  const [method] = model.resourceAPIs[0].resources[0].methods;
  expect(diagnostics).toEqual([]);
  expect(method.docTags).toEqual([{ tag: 'param', name: 'q', text: 'the words' }]);
  expect(method.request.parameters[0].documentation).toBe('the words');
});

test('lint finds a tag in the middle of a line, and its hint makes it a tag', async () => {
  const options = { lint: true, docTags: true };
  const source = structure('/** The old name. @deprecated Use b. */', 'a : int');
  const [{ code, range }] = (await projectOf(source, options)).diagnostics;
  expect([code, source.slice(range.start.offset, range.end.offset)]).toEqual([
    'unread-tag',
    '@deprecated',
  ]);
  const { model, diagnostics } = await projectOf(source.replace(' @', '\n@'), options);
  expect(diagnostics).toEqual([]);
  expect(model.dataModels[0].types[0].properties[0].docTags).toEqual([
    { tag: 'deprecated', text: 'Use b.' },
  ]);
});

test.each([
  ['A count. @temporary', 1],
  ['A count (@temporary).', 1],
  ['@since 2, and @temporary: until 3', 1],
  ['Write `@temporary`, or to me@temporary.example, if it is @temporary-ish.', 0],
  ['A count.\n```\nx @temporary\n```\n', 0],
])('--deny-tag temporary on %j exits with %i', async (comment, status) => {
  const source = structure(`/** ${comment} */`, 'a : int');
  expect((await folderWith().run('check - --deny-tag temporary', source)).status).toBe(status);
});
