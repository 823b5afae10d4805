import fc from 'fast-check';
import { load as readYAML } from 'js-yaml';
import { expect, test } from 'vitest';
import { formatOpenAPI } from '../../../src/openapi.js';
import { codesAndLines, get, model, resource, structure } from '../../support/models.js';
import { exported } from '../../support/openapi.js';

test('another YAML reader gets the same data', () => {
  const unit = fc.constantFrom(...'\t\n\r :#-.e01_"\'\\=é\x85\ufeff', 'no', '2001-01-01', '~');
  const value = fc.oneof(fc.string({ unit }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(fc.dictionary(fc.string({ unit }), value), (document) => {
      const yaml = formatOpenAPI(document, 'yaml');
      expect(readYAML(yaml)).toEqual(JSON.parse(formatOpenAPI(document)));
      expect(yaml).not.toMatch(/\t|: -?\de[-+]\d+$/m);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a YAML example keeps its digits', async () => {
  const { document } = await exported(structure("dataExample '''no: 12345678901234567890'''"));
  expect(formatOpenAPI(document)).toContain('"no": 12345678901234567890');
});

test('headers that tools ignore are reported', async () => {
  const { diagnostics } = await exported(
    get('request', '\tparam accept type string', 'response', '\tparam Accept type string'),
  );
  expect(codesAndLines(diagnostics)).toEqual(['not-exportable@7']);
});

test('HEAD and 304 have no content, and {} is no variable', async () => {
  const { paths } = await exported(
    resource(
      'URI "/a/{}"',
      'method HEAD',
      '\tresponse this',
      'method GET',
      '\tresponse this statusCode 304',
    ),
  );
  const { head, get: read, parameters } = paths['/a/%7B%7D'];
  expect([head.responses[200].content, read.responses[304].content, parameters]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('server variables make a valid address', async () => {
  const { servers } = await exported(
    model('resourceAPI A version "2" baseURI "{s}://{h}:{p}/{version}"'),
  );
  const [{ url, variables }] = servers;
  expect(url.replace(/\{(\w+)\}/g, (_, name) => variables[name].default)).toBe(
    'https://localhost:443/2',
  );
});

test('an external example is found from the output', async () => {
  const { paths } = await exported(get('response this', '\texternalExample "é #1.json"'), {
    output: 'out/api.json',
    ignore: ['example-unreadable'],
  });
  const { examples } = paths['/a'].get.responses[200].content['application/json'];
  expect(examples.example1.externalValue).toBe('../%C3%A9%20%231.json');
});

test('plain messages share their structure, and a parameter takes added constraints', async () => {
  const { schemas, paths, security } = await exported(
    get(
      'request type Pen',
      '\tall properties name',
      '\t\tlength 3',
      '\tparam n property name',
      'response type Pen',
    ),
  );
  expect(schemas.One_getOne0_response200).toEqual({ $ref: '#/components/schemas/Pen' });
  expect(paths['/a'].get.parameters[0].schema.maxLength).toBe(3);
  expect([paths['/a'].get.summary, security]).toEqual(['GET One', []]);
});

test("a summary is the first sentence, and a resource's extensions reach its schema", async () => {
  const { schemas, paths } = await exported(
    resource(
      ...['URI /a', 'extensions', '\tx-a : b', 'referenceEmbed > next', '\ttargetProperties no'],
      ...['\textensions', '\t\tx-c : d', '/** Reads v1.2, e.g. Pens. Slowly. */', 'method GET'],
    ),
  );
  expect(paths['/a'].get.summary).toBe('Reads v1.2, e.g. Pens.');
  expect([schemas.One['x-a'], schemas.One_next['x-c']]).toEqual(['b', 'd']);
});
