// Runs the page's curl command and the generated client, and compares what a server receives.

import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse as parseHTML } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { credentialsOf, placeholderOf } from '../../src/model/security.js';
import { toOpenAPI } from '../../src/openapi.js';
import { sampleBodyOf, sampleTextOf } from '../../src/semantics/samples/sample.js';
import { folderWith, hasCurl } from '../support/folders.js';
import { blocksOf } from '../support/manual.js';
import { example, securedBy, service } from '../support/models.js';
import { someOf } from '../support/mutations.js';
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
    call(
      '/m',
      ...sending('mediaTypes multipart/form-data', `example '''{ "no": 7, "tags": ["a", "b"] }'''`),
    ),
    call(
      '/n',
      ...sending('mediaTypes application/x-ndjson', `example '''\n\t{"no":1}\n\t{"no":2}\n'''`),
    ),
    call(
      '/o',
      ...sending('mediaTypes application/yaml', "example '''\n\tno: 1\n\ttags:\n\t  - a'''"),
    ),
    call(
      '/p',
      'request',
      '\trequired param Accept type string',
      '\t\tdefault "text/csv"',
      'response this',
    ),
    call('/q', 'request', '\trequired param "X-Id" type int', 'response this'),
  ].flatMap((lines, index) => [
    `objectResource R${index} type Pen`,
    ...lines.map((line) => `\t${line}`),
  ]),
  ['structure Pen', '\tno : int!', '\ttags : string*', '\tphoto : base64Binary!'],
);

const MODELS = [
  ['unusual calls', UNUSUAL],
  ...['bikeshare', 'clinic'].map((name) => [name, example(name)]),
  ...blocksOf('docs/guide.md')
    .filter(({ code }) => /^\t+method /m.test(code))
    .map(({ code }, index) => [`model ${index + 1} of the guide`, code]),
  ...['basic', 'oauth2'].map((type) => [
    `the parameters of a ${type} scheme`,
    securedBy(
      service(['objectResource One type Pen', '\tURI /a', '\tmethod GET'], ['structure Pen']),
      ...[`type ${type}`, 'methodInvocation', '\trequires authorization'],
      ...[
        '\t\trequired param "X-Tenant" type string',
        '\t\trequired param realm type int in query',
        '\t\tparam Extra type int',
      ],
    ),
  ]),
];

/** What a user would pass: the page's values for the parameters, and a body of the kind that it sends. */
function argumentsFor({ parameters, request }, project) {
  const needed = parameters.filter(({ required, fixed }) => required && fixed === undefined);
  const textOf = (each) => (each.declaration ? sampleTextOf(each, project) : each.name);
  const args = Object.fromEntries(needed.map((each) => [each.name, textOf(each)]));
  if (!request.hasBody) return args;
  if (!request.isObject) {
    const ending = /ndjson/.test(request.contentType) ? '\n' : '';
    return { ...args, body: request.example ? request.example + ending : BYTES };
  }
  const body = request.example
    ? JSON.parse(request.example)
    : sampleBodyOf(request.payload, true, project);
  if (request.encoding === 'multipart')
    for (const name of request.fileFields) body[name] = new Blob([BYTES]);
  return { ...args, body };
}

/** The client's constructor takes all that the security scheme asks for. */
function optionsFor({ security: [first] }, project) {
  const options = { header: {}, query: {} };
  if (!first) return {};
  for (const each of project.parametersOf(first.scheme).filter(({ required }) => required))
    options[each.in][each.name] = sampleTextOf(each, project);
  for (const each of credentialsOf(first.scheme))
    options[each.in][each.name] =
      each.prefix === 'Basic' ? `Basic ${btoa('USER:PASSWORD')}` : placeholderOf(each);
  return { headers: options.header, query: options.query };
}

// Each sender adds these of its own accord.
const OWN_HEADERS = [
  'user-agent',
  'connection',
  'accept-language',
  'accept-encoding',
  'sec-fetch-mode',
];

/** A request in a form that does not depend on who sent it. */
async function read({ method, url, headers, body }) {
  const contentType = headers['content-type']?.join().replace(/; boundary=.*/, '');
  const { pathname, searchParams } = new URL(url, 'http://server');
  const compared = Object.entries(headers).filter(([name]) => !OWN_HEADERS.includes(name));
  // The length of a multipart form depends on its boundary, and that of JSON on its numbers' digits.
  const length = /multipart|json$/.test(contentType) ? { 'content-length': 'any' } : {};
  const head = {
    method,
    path: pathname.split('/').map(decodeURIComponent),
    query: [...searchParams],
    headers: { ...Object.fromEntries(compared), ...length, 'content-type': contentType },
    contentType,
  };
  if (/[/+]json$/.test(contentType)) return { ...head, body: JSON.parse(body) };
  if (!/form/.test(contentType)) return { ...head, body: body.toString('latin1') };
  const fields = {};
  const files = [];
  for (const [name, value] of await new Response(body, { headers }).formData()) {
    if (value instanceof Blob) files.push([name, value.type, await value.arrayBuffer()]);
    fields[name] = [...(fields[name] ?? []), value instanceof Blob ? 'a file' : value];
  }
  return { ...head, body: fields, files };
}

function expectValidRequest({ method, path, contentType, body, files }, document) {
  const [, item] = Object.entries(document.paths).find(([template]) => {
    const parts = template.split('/').map(decodeURIComponent);
    const matches = (part, index) => part.includes('{') || part === path[index].split(';')[0];
    return parts.length === path.length && parts.every(matches);
  });
  const { requestBody } = item[method.toLowerCase()];
  expect(requestBody !== undefined).toBe(contentType !== undefined);
  if (!requestBody) return;
  const covers = (range) => new RegExp(`^${range.replace('+', '?\\+?').replaceAll('*', '.*')}$`);
  const [, { schema = {}, encoding = {} }] = Object.entries(requestBody.content).find(([range]) =>
    covers(range).test(contentType),
  );
  // A form has only lists of strings, and other text is not checked against a JSON Schema.
  const isForm = /form/.test(contentType);
  if (/(?:xml|yaml|ndjson)$/.test(contentType)) return;
  const ajv = addFormats(new Ajv({ strict: false, coerceTypes: isForm && 'array' }));
  const validate = ajv.compile({ ...schema, components: document.components });
  expect(validate(structuredClone(body)) || validate.errors).toBe(true);
  if (contentType !== 'multipart/form-data') return;
  for (const [name, type] of files) expect(encoding[name]).toEqual({ contentType: type });
  for (const [name, [value]] of Object.entries(body))
    expect(value === 'a file', name).toBe(
      /"binary"/.test(JSON.stringify(schema.properties?.[name])),
    );
}

describe.runIf(hasCurl)('curl and the client send the request that OpenAPI describes', () => {
  test.each(someOf(MODELS, 6))('%s', { timeout: 60_000 }, async (_, source) => {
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
      await new Client(optionsFor(endpoint, project))
        [names[index]](argumentsFor(endpoint, project))
        .catch((error) => {
          if (error.name !== 'UnexpectedStatusError') throw error;
        });
      const [byCurl, byClient] = await Promise.all(requests.splice(0).map(read));
      expect(byClient).toEqual(byCurl);
      expectValidRequest(byCurl, document);
    }
  });
});
