import { expect, test } from 'vitest';
import { get, resource, service } from '../support/models.js';
import { judgeOf } from '../support/openapi.js';
import { outputsOf } from '../support/outputs.js';
import { projectOf, soundProjectOf } from '../support/projects.js';
import { compiled } from '../support/typescript.js';

const one = (properties, ...lines) =>
  service(
    ['objectResource One type Pen', '\tURI /a', ...lines.map((line) => `\t${line}`)],
    ['structure Pen', ...properties.map((line) => `\t${line}`)],
  );

async function clientOf(source, fetch) {
  const { GateClient } = await compiled(await soundProjectOf(source))('client');
  return new GateClient({ baseUrl: 'http://zoo.example', fetch });
}

test('a base64Binary is a file in a multipart form, and base64 in JSON', async () => {
  const properties = ['photos : base64Binary+', 'name : string'];
  const source = one(properties, 'mediaTypes multipart/form-data, application/json', 'method PUT');
  const { operation, document } = await outputsOf(source);
  const { schema } = operation.requestBody.content['multipart/form-data'];
  expect(schema.properties.photos.items).toMatchObject({ format: 'binary' });
  expect(document.components.schemas.Pen.properties.photos.items.contentEncoding).toBe('base64');

  let form: FormData;
  const client = await clientOf(source, async (_, { body }) => {
    form = body;
    return new Response();
  });
  await client.putOne({ body: { photos: [new Blob(['a']), btoa('b'), 'c,d'], name: 'ZQ==' } });
  expect(await Promise.all(form.getAll('photos').map((file) => file.text()))).toEqual([
    'a',
    'b',
    'c,d',
  ]);
  expect(form.get('name')).toBe('ZQ==');
});

test('text is a string in the client, and in OpenAPI if the structure is empty', async () => {
  const lines = ['mediaTypes text/csv', 'method GET'];
  const schemaOf = async (properties) =>
    (await outputsOf(one(properties, ...lines))).operation.responses[200].content['text/csv']
      .schema;
  expect(await schemaOf([])).toEqual({ type: 'string' });
  expect(await schemaOf(['no : int'])).toHaveProperty('$ref');
  for (const text of ['', '1']) {
    const client = await clientOf(one([], ...lines), async () => new Response(new Blob([text])));
    expect((await client.getOne()).body).toBe(text);
  }
});

test('a download is saved, but not over the upload', async () => {
  const pageOf = async (verb) =>
    (await outputsOf(one([], 'mediaTypes image/png', `method ${verb}`))).page;
  expect(await pageOf('GET')).toContain('--output FILE');
  expect(await pageOf('POST')).toContain("'@FILE' \\ --output OUTPUT");
  expect(await pageOf('HEAD')).not.toContain('--output');
});

test("curl sends an inherited example, but not one item's as a whole list", async () => {
  const source = one(['name : string', `dataExample '''{ "name": "Owls" }'''`], 'method PUT');
  expect((await outputsOf(source)).page).toMatch(/--data-raw '\{\S*Owls/);
  const { page } = await outputsOf(source.replace('objectResource', 'collectionResource'));
  expect(page).toContain("--data-raw '[{");
});

test('Accept has only the types of responses that have a body', async () => {
  const { endpoint } = await outputsOf(
    get(
      ...['response this statusCode 200', '\tmediaTypes text/csv'],
      ...['response this statusCode 204', '\tmediaTypes text/xml'],
      ...['response statusCode 404', '\tmediaTypes text/html'],
    ),
  );
  expect(endpoint.accept).toBe('text/csv');
});

test('the media types that an API declares are its default', async () => {
  const source = resource('URI /a', 'method POST').replace(
    '\tdataModel',
    '\t\tmediaType text/x-pen\n$&',
  );
  const { endpoint, operation } = await outputsOf(source);
  expect([endpoint.accept, endpoint.request.contentType]).toEqual(['text/x-pen', 'text/x-pen']);
  expect(Object.keys(operation.requestBody.content)).toEqual(['text/x-pen']);
});

test('letter case tells query parameters apart, but not headers', async () => {
  const twice = (place) =>
    get('request', `\tparam q type int in ${place}`, `\tparam Q type int in ${place}`);
  const { endpoint, operation } = await outputsOf(twice('query'));
  for (const { parameters } of [endpoint, operation])
    expect(parameters.map(({ name }) => name)).toEqual(['q', 'Q']);
  expect((await projectOf(twice('header'))).diagnostics).toMatchObject([
    { code: 'duplicate-parameter' },
  ]);
});

test('a header is required only if every response with its status requires it', async () => {
  const { operation } = await outputsOf(
    get(
      ...[
        'response',
        '\trequired param A type int',
        '\trequired param B type int',
        '\trequired param C type int',
      ],
      ...['response', '\trequired param a type int', '\tparam B type int'],
    ),
    { ignore: ['duplicate-status-code'] },
  );
  const { headers } = operation.responses[200];
  expect(Object.values(headers).map(({ required }) => required)).toEqual([
    true,
    undefined,
    undefined,
  ]);
});

test('a schema with a pattern has an example that fits all its constraints', async () => {
  const source = `${one(['a : Code', 'b : Code', '\tlength 5', 'c : string', '\tregex "(?=a)b"'], 'method GET')}\t\tsimpleType Code as string\n\t\t\tregex "[A-Z][0-9]+"\n`;
  const { document } = await outputsOf(source);
  const { Code, Pen } = document.components.schemas;
  const body = { a: Code.examples[0], b: Pen.properties.b.examples[0] };
  expect(judgeOf(document)('Pen', body)).toBe(true);
  expect(Pen.properties.c).not.toHaveProperty('examples');
});

test.each([
  ['text/event-stream', 'data: 1', []],
  ['application/vnd.zoo+json', '{ "no": 1 }', []],
  ['application/x-ndjson', '{ "no": 1 }\n{ "no": 2 }\n', []],
  ['application/jsonl', '{ "no": 1 }\n{ "no": "two" }', ['example-mismatch']],
  ['application/json', '{ "no": 1 }\n{ "no": 2 }', ['example-mismatch']],
])('%s with the example %j gets %j', async (type, text, codes) => {
  const source = get('response this', `\tmediaTypes ${type}`, `\texample '''${text}'''`);
  const { diagnostics } = await projectOf(source, { lint: true });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});
