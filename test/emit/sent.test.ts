// Runs the page's curl command and the generated client, and compares what a server receives.
import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse as parseHTML } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { toOpenAPI } from '../../src/openapi.js';
import { sampleBodyOf, sampleTextOf } from '../../src/semantics/samples/sample.js';
import { folderWith, hasCurl } from '../support/folders.js';
import { blocksOf } from '../support/manual.js';
import { example, service } from '../support/models.js';
import { soundProjectOf } from '../support/projects.js';
import { serverWith } from '../support/server.js';
import { compiled } from '../support/typescript.js';

const BYTES = Uint8Array.of(255, 0);

const call = (uri, ...lines) => [`URI ${uri}`, 'method POST', ...lines.map((line) => `\t${line}`)];
const sending = (...lines) => ['request this', ...lines.map((line) => `\t${line}`)];
const fixed = (name, value) => [`param "${name}" type string in header`, `\tfixed "${value}"`];
const UNUSUAL = service(
  [
    call('"/a?x=1#y"'),
    call(String.raw`"/b c/[d]/e\\f/größe/100%25"`),
    call('/c', ...sending(...fixed('Content-Type', 'application/x-www-form-urlencoded'))),
    call(
      '/d',
      ...sending(...fixed('content-type', 'multipart/form-data'), ...fixed('Accept', 'text/csv')),
    ),
    call('/e', ...sending('mediaTypes "application/*+json"')),
    call('/f', ...sending('mediaTypes "*/*"')),
    call('/g', ...sending('mediaTypes text/xml, application/x-www-form-urlencoded')),
    call('/h', ...sending('mediaTypes multipart/form-data, application/json')),
    call('/i', ...sending('mediaTypes text/xml', "example '''<pen/>'''")),
    call('/j', ...sending('mediaTypes application/pdf'), 'response this', '\tmediaTypes image/png'),
    call('/k', 'request', `\texample '''{ "any": 1 }'''`),
    call('/l', 'request', '\tmediaTypes application/json, text/xml', "\texample '''<pen/>'''"),
  ].flatMap((lines, index) => [
    `objectResource R${index} type Pen`,
    ...lines.map((line) => `\t${line}`),
  ]),
  ['structure Pen', '\tno : int!', '\ttags : string*', '\tphoto : base64Binary!'],
);

const MODELS = [
  ...['bikeshare', 'clinic'].map((name) => [name, example(name)]),
  ...blocksOf('docs/guide.md')
    .filter(({ code }) => /^\t+method /m.test(code))
    .map(({ code }, index) => [`model ${index + 1} of the guide`, code]),
  ['unusual calls', UNUSUAL],
];

/** What a user would pass: the page's values for the parameters, and a body of the kind that it sends. */
function argumentsFor({ parameters, request }, project) {
  const needed = parameters.filter(({ required, fixed }) => required && fixed === undefined);
  const textOf = (each) => (each.declaration ? sampleTextOf(each, project) : each.name);
  const args = Object.fromEntries(needed.map((each) => [each.name, textOf(each)]));
  if (!request.hasBody) return args;
  if (!request.isObject) return { ...args, body: request.example ?? BYTES };
  const body = request.example
    ? JSON.parse(request.example)
    : sampleBodyOf(request.payload, true, project);
  return { ...args, body };
}

/** A request in a form that does not depend on who sent it. */
async function read({ method, url, headers, body }) {
  const contentType = headers['content-type']?.join().replace(/; boundary=.*/, '');
  const { pathname, searchParams } = new URL(url, 'http://server');
  // The user gives a key in the query to the client's constructor.
  const query = [...searchParams].filter(([, value]) => value !== 'KEY');
  const path = pathname.split('/').map(decodeURIComponent);
  const head = { method, path, query, accept: headers.accept, contentType };
  if (/json$/.test(contentType)) return { ...head, body: JSON.parse(body) };
  if (!/form/.test(contentType)) return { ...head, body: body.toString('latin1') };
  const fields = {};
  for (const [name, value] of await new Response(body, { headers }).formData())
    fields[name] = [...(fields[name] ?? []), value instanceof Blob ? 'a file' : value];
  return { ...head, body: fields };
}

function expectValidRequest({ method, path, contentType, body }, document) {
  const [, item] = Object.entries(document.paths).find(([template]) => {
    const parts = template.split('/').map(decodeURIComponent);
    const matches = (part, index) => part.includes('{') || part === path[index].split(';')[0];
    return parts.length === path.length && parts.every(matches);
  });
  const { requestBody } = item[method.toLowerCase()];
  expect(requestBody !== undefined).toBe(contentType !== undefined);
  if (!requestBody) return;
  const covers = (range) => new RegExp(`^${range.replace('+', '?\\+?').replaceAll('*', '.*')}$`);
  const [, { schema = {} }] = Object.entries(requestBody.content).find(([range]) =>
    covers(range).test(contentType),
  );
  // A form has only lists of strings, and XML is not checked against a JSON Schema.
  const isForm = /form/.test(contentType);
  if (/xml$/.test(contentType)) return;
  const ajv = addFormats(new Ajv({ strict: false, coerceTypes: isForm && 'array' }));
  const validate = ajv.compile({ ...schema, components: document.components });
  expect(validate(structuredClone(body)) || validate.errors).toBe(true);
  if (contentType !== 'multipart/form-data') return;
  for (const [name, [value]] of Object.entries(body))
    expect(value === 'a file', name).toBe(
      /"binary"/.test(JSON.stringify(schema.properties?.[name])),
    );
}

describe.runIf(hasCurl)('curl and the client send the request that OpenAPI describes', () => {
  test.each(MODELS)('%s', { timeout: 60_000 }, async (_, source) => {
    const { origin, requests } = await serverWith();
    const local = source.replace(
      /(resourceAPI \w+)(.*)/,
      (_, start, rest) => `${start}${rest.replace(/ baseURI ".*?"/, '')} baseURI "${origin}"`,
    );
    const project = await soundProjectOf({
      'main.rapid': local,
      'common.rapid': example('common'),
    });
    const [api] = project.model.resourceAPIs;
    const { document } = toOpenAPI(project);
    const commands = parseHTML(toHTML(project), { blockTextElements: {} }).querySelectorAll(
      '.curl pre',
    );
    const Client = (await compiled(project)('client'))[`${api.name}Client`];
    const names = Object.getOwnPropertyNames(Client.prototype).slice(1);
    const endpoints = api.resources.flatMap(({ methods }) => methods.map(project.endpointOf));
    expect([commands.length, names.length]).toEqual([endpoints.length, endpoints.length]);

    for (const [index, endpoint] of endpoints.entries()) {
      const { root } = folderWith({ FILE: BYTES });
      await promisify(exec)(commands[index].text, { cwd: root, env: { PATH: process.env.PATH } });
      await new Client()[names[index]](argumentsFor(endpoint, project)).catch((error) => {
        if (error.name !== 'UnexpectedStatusError') throw error;
      });
      const [byCurl, byClient] = await Promise.all(requests.splice(0).map(read));
      expect(byClient).toEqual(byCurl);
      expectValidRequest(byCurl, document);
    }
  });
});
