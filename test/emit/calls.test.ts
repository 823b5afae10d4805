// Each of these was once said differently by different exports.
import { expect, test } from 'vitest';
import { problemsOf, resource, securedBy, service } from '../support/models.js';
import { outputsOf } from '../support/outputs.js';
import { projectOf } from '../support/projects.js';

test("a scheme's error is a response, unless the method has that status", async () => {
  const source = securedBy(
    resource('URI /a', 'method GET', '\t/** Closed today. */', '\tresponse statusCode 403'),
    ...['type basic', 'methodInvocation'],
    ...['\t/** Who are you? */', '\terrorResponse statusCode 401'],
    ...['\t/** Not for you. */', '\terrorResponse statusCode 403'],
  );
  const { resolved, operation, page, client } = await outputsOf(source);
  expect(resolved.responses).toMatchObject([
    { statusCode: 403, documentation: 'Closed today.' },
    { statusCode: 401, documentation: 'Who are you?', scheme: 'Zoo.Access.Login' },
  ]);
  expect(operation.responses).toEqual({
    401: { description: 'Who are you?' },
    403: { description: 'Closed today.' },
  });
  expect(page).toContain('Response 403 Closed today. Response 401 from Login Who are you?');
  expect(client).toContain('statuses: [403, 401]');
});

test("a default or fixed value is the text that is sent: an enum's value, not its name", async () => {
  const source = service(
    [
      ...['objectResource One type Price', '\tURI /a', '\tmethod GET', '\t\trequest'],
      ...['\t\t\tparam a property currency in query', '\t\t\t\tdefault "EUR"'],
      ...['\t\t\tparam b property currency in query', '\t\t\t\tfixed "EUR"'],
      ...['\t\t\tparam c type boolean in query', '\t\t\t\tdefault "TRUE"'],
    ],
    ['structure Price', '\tcurrency : Currency', 'enum string Currency', '\tEUR : "Euro"'],
  );
  const { resolved, operation, page, client } = await outputsOf(source);
  expect(resolved.request.parameters).toMatchObject([
    { default: 'Euro' },
    { fixed: 'Euro' },
    { default: 'true' },
  ]);
  expect(operation.parameters.map(({ schema }) => schema)).toMatchObject([
    { default: 'Euro' },
    { const: 'Euro' },
    { default: true },
  ]);
  expect(page).toMatch(/\/a\?b=Euro.* default Euro .* always Euro /);
  expect(client).toMatch(/default is Euro\..*\['b', 'Euro'\]/s);
});

test.each([
  ...['application/zstd', 'application/postscript', 'application/vnd.apache.parquet'],
  ...['application/x-gzip', 'model/stl', 'image/svg+xml'],
])('%s is bytes', async (type) => {
  const source = resource('URI /a', `mediaTypes "${type}"`, 'method POST');
  const { resolved, operation, page, client } = await outputsOf(source);
  expect(resolved.request.binaryMediaTypes).toEqual([type]);
  expect(operation.requestBody.content[type].schema).toEqual({ type: 'string', format: 'binary' });
  expect(page).toContain(`Body bytes ${type}`);
  expect(client).toMatch(/body: runtime.Bytes \| string;.*Result<200, Blob>/s);
});

test.each([
  ...['application/xml', 'application/cbor', 'application/javascript', 'model/gltf+json'],
  ...['application/vnd.zoo.pen', 'application/x-www-form-urlencoded', 'application/jwt'],
])('%s keeps its payload', async (type) => {
  const source = resource('URI /a', `mediaTypes "${type}"`, 'method POST');
  const { endpoint } = await outputsOf(source, { ignore: ['unknown-media-type'] });
  expect(endpoint.request).toMatchObject({ payload: { name: 'Pen' }, binaryMediaTypes: [] });
});

test("a base URI's {version} is the API's", async () => {
  const address = 'version "v2" baseURI "https://zoo.example/{version}"';
  const source = resource('URI /a', 'method GET').replace('Gate', `Gate ${address}`);
  const { document, page, client } = await outputsOf(source);
  expect(document.servers[0].variables).toEqual({ version: { default: 'v2' } });
  expect(page).toContain("curl 'https://zoo.example/v2/a'");
  expect(client).toContain("options.baseUrl ?? 'https://zoo.example/v2'");
});

test.each([
  [['/** @param no inner */', 'method GET'], 'inner'],
  [['/** @param no middle */', 'method GET', '\t/** @param no inner */', '\trequest'], 'inner'],
  [['/** @param no of the query */', 'method GET', '\trequest', '\t\tparam no type int'], 'outer'],
])('the innermost tag documents an undeclared variable: %j', async (lines, text) => {
  const source = resource('URI /{no}', ...lines).replace(
    'objectResource',
    '/** @param no outer */ $&',
  );
  const { resource: shared, resolved, path, operation } = await outputsOf(source);
  const inCall = (own, outer) => [...(own ?? []), ...outer].find((each) => each.in === 'path');
  expect(inCall(resolved.request?.parameters, shared.parameters).documentation).toBe(text);
  expect(inCall(operation.parameters, path.parameters).description).toBe(text);
  expect([shared.parameters[0].documentation, path.parameters[0].description]).toEqual([
    'outer',
    'outer',
  ]);
});

test('@error 200 finds a response that gives no status, and @error undefined does not', async () => {
  const tagged = (status) =>
    resource('URI /a', `/** @error ${status} Fine. */`, 'method GET', '\tresponse');
  const { resolved } = await outputsOf(tagged(200), { docTags: true });
  expect(resolved.responses[0].documentation).toBe('Fine.');
  expect(problemsOf(tagged('undefined'), { docTags: true })).toEqual(['unknown-doc-target@5']);
});

test("a request's parameter replaces its resource's, and the first of two counts", async () => {
  const source = resource(
    ...['URI /a', 'collectionParam size type int', 'method GET', '\trequest'],
    ...['\t\tparam size type boolean in query', '\t\tparam size type date in query'],
  ).replace('objectResource', 'collectionResource');
  const { endpoint, operation, page, client } = await outputsOf(source, {
    ignore: ['duplicate-parameter'],
  });
  expect(endpoint.parameters).toMatchObject([{ name: 'size', type: { name: 'boolean' } }]);
  expect(operation.parameters).toMatchObject([{ name: 'size', schema: { type: 'boolean' } }]);
  expect(page).not.toContain('size int');
  expect(client).toContain('size?: boolean');
});

test('a message that has only an example has a media type for it', async () => {
  const source = resource('URI /a', 'method GET', '\tresponse', "\t\texample '''{}'''");
  const { resolved, operation } = await outputsOf(source);
  expect(resolved.responses[0].mediaTypes).toEqual(['application/json']);
  expect(Object.keys(operation.responses[200].content)).toEqual(['application/json']);
});

test.each([
  ['an undeclared variable', ['URI /{no}']],
  ['a templateParam', ['URI /{no}', '\ttemplateParam no property no']],
  ['a collectionParam', ['URI /a', 'collectionParam no type int']],
])("each call has its own method's text for %s, or else the resource's", async (_, lines) => {
  const source = resource(
    ...lines,
    ...['/** @param no to read */', 'method GET', '/** @param no to close */', 'method DELETE'],
    ...['method PUT', 'method PATCH', '\t/** @param no to fix */', '\trequest'],
  ).replace('objectResource', '/** @param no to use */ collectionResource');
  const { path, wholePage, client } = await outputsOf(source, { docTags: true });
  const expected = ['to read', 'to close', 'to use', 'to fix'];
  const inOpenAPI = ['get', 'delete', 'put', 'patch'].map(
    (verb) => (path[verb].parameters ?? path.parameters)[0].description,
  );
  expect(inOpenAPI).toEqual(expected);
  expect(wholePage.match(/to (?:read|close|use|fix)\b/g).slice(1)).toEqual(expected);
  expect(client.match(/to (?:read|close|use|fix)\b/g)).toEqual(expected);
});

test("a parameter's own comment wins in every call", async () => {
  const source = resource(
    ...['URI /{no}', '\t/** Own. */', '\ttemplateParam no property no'],
    ...['/** @param no to read */', 'method GET'],
  );
  const { endpoint } = await outputsOf(source, { docTags: true });
  expect(endpoint.parameters[0].documentation).toBe('Own.');
});

test.each([
  [['@error 404 a', '@error 404 b'], 6],
  [['@param q a', '@param q b'], 6],
  [['@param no a', '@param no b'], 6],
  [['- Parameter q: a', '@param q b'], 6],
  [['@return a', '@error 200 b'], 5],
  [['@param q a', '@param no b', '@error 404 c', '@return d'], undefined],
])('a second tag for one target gets a warning: %j', (tags, line) => {
  const source = resource(
    ...[
      'URI /{no}',
      `/** ${tags.join('\n')} */`,
      'method GET',
      '\trequest',
      '\t\tparam q type int',
    ],
    ...['\tresponse this', '\tresponse statusCode 404'],
  );
  expect(problemsOf(source, { docTags: true })).toEqual(line ? [`duplicate-doc-tag@${line}`] : []);
});

test.each([
  [
    'another parameter',
    ['\t\t/** Own. */', '\t\tparam a type int', '\t\t/** The id. */', '\t\tparam b type int'],
  ],
  ['a response', ['\t\t/** Own. */', '\t\tparam a type int', '\t/** The id. */', '\tresponse']],
  ['the comment that wins', ['\t\t/** The id. */', '\t\tparam a type int']],
])('a tag that loses gets a warning, although %s has the same text', async (_, lines) => {
  const source = resource('URI /a', '/** @param a The id. */', 'method GET', '\trequest', ...lines);
  const { diagnostics } = await projectOf(source, { docTags: true, lint: true });
  expect(diagnostics.filter(({ code }) => code === 'duplicate-doc-tag')).toMatchObject([
    { range: { start: { line: 5 } } },
  ]);
});

const withExample = (example, ...clauses) =>
  service(
    [
      'objectResource One type Keeper',
      ...['URI /a', ...clauses, 'method PUT', '\trequest this', '\tresponse this'].map(
        (line) => `\t${line}`,
      ),
    ],
    [
      ...['structure Keeper', '\tname : string', '\tpin : string', '\tlocks : containing Lock*'],
      ...[
        `\tdataExample ${"'".repeat(3)}${example}${"'".repeat(3)}`,
        'structure Lock',
        '\tname : string',
        '\tcode : string',
      ],
    ],
  );
const NO_PIN = ['all properties excluding pin'];
const NO_CODE = ['referenceEmbed > locks', '\ttargetProperties', '\t\tname'];

test.each([
  ['{ "name": "a", "pin": "hush" }', NO_PIN, false],
  ['{ "name": "a", "pin": "hush" }', ['only properties name'], false],
  ['[{ "name": "a" }, { "pin": "hush" }]', NO_PIN, false],
  ['{ "locks": [{ "name": "a" }, { "code": "hush" }] }', NO_CODE, false],
  ['<keeper><pin>hush</pin></keeper>', NO_PIN, false],
  ['name=a&pin=hush', NO_PIN, false],
  ['locks:\n- code: hush', NO_CODE, false],
  ['{ "name": "hush", "pin": "a" }', [], true],
  ['{ "name": "hush pin" }', NO_PIN, true],
  ['{ "keeper": { "pin": "hush" } }', NO_PIN, false],
  ['{ "name": { "pin": "hush" } }', NO_PIN, false],
  ['{ "Pin": "hush" }', NO_PIN, false],
  ['"pin=hush"', NO_PIN, false],
  ['{ "keeper": { "pin": "hush" } }', [], true],
  ['{ "locks": [{ "name": "hush" }] }', NO_CODE, true],
  ['<keeper><name>hush</name><Pin>1</Pin></keeper>', NO_PIN, false],
  ['<keeper><name>hush</name></keeper>', NO_CODE, false],
  ['<keeper><name>hush</name></keeper>', [], true],
  ['[{ "name": "hush" }]', [], false],
])("a structure's example %j under %j is borrowed: %s", async (example, clauses, isBorrowed) => {
  const { operation, page, resolved } = await outputsOf(withExample(example, ...clauses));
  const isShown = [operation, page, resolved].map((each) => JSON.stringify(each).includes('hush'));
  expect(isShown).toEqual([isBorrowed, isBorrowed, isBorrowed]);
});

test.each([
  ['{ "name": "hush" }', false],
  ['[{ "name": "hush" }]', true],
  ['[{ "name": "hush" }, { "pin": "a" }]', false],
])('a collection borrows the example %j: %s', async (example, isBorrowed) => {
  const source = withExample(example, ...NO_PIN).replace('objectResource', 'collectionResource');
  expect(JSON.stringify((await outputsOf(source)).operation).includes('hush')).toBe(isBorrowed);
});
