import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { sampleRequestOf } from '../../src/semantics/samples/request.js';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { nested } from '../support/hints.js';
import { resource, service } from '../support/models.js';
import { soundProjectOf } from '../support/projects.js';

const TYPES = [
  ...['structure Pen', '\tno : readOnly long', '\tsize : long', '\tgates : containing Gate*'],
  ...[
    '\tphoto : base64Binary!',
    '\tplan : base64Binary',
    'structure Gate',
    '\tid : readOnly int',
    '\twidth : int',
  ],
];
const FORM = 'mediaTypes application/x-www-form-urlencoded';
const MULTIPART = 'mediaTypes multipart/form-data';
const example = (text) => `example '''${text}'''`;
const put = (...lines) => ['method PUT', '\trequest this', ...nested(2, ...lines)];

const projectWith = (lines, kind = 'object') =>
  soundProjectOf(
    service([`${kind}Resource One type Pen`, ...nested(1, 'URI /a', ...lines)], TYPES),
  );

async function requestOf(lines, kind?) {
  const project = await projectWith(lines, kind);
  const endpoint = project.endpointOf(project.model.resourceAPIs[0].resources[0].methods[0]);
  return sampleRequestOf(endpoint, (payload) => sampleBodyOf(payload, true, project), project);
}

const WHOLE = '{"no":1,"size":1234567890123456789,"gates":[{"id":2,"width":3}],"other":{"no":4}}';
const SENT = '{"size":1234567890123456789,"gates":[{"width":3}],"other":{"no":4}}';

test.each([
  ['its own example whole', put(example(WHOLE)), WHOLE],
  ['a borrowed example without read-only fields', [example(WHOLE), ...put()], SENT],
  [
    'a borrowed list likewise',
    [example(`[${WHOLE}]`), 'all properties', ...put()],
    `[${SENT}]`,
    'collection',
  ],
  ["a collection's own example, even if it is no list", put(example(WHOLE)), WHOLE, 'collection'],
  ["a form's example as written", put(FORM, example('no=1&size=a%20b')), 'no=1&size=a%20b'],
  ['a borrowed form without read-only fields', [example('no=1&size=2'), ...put(FORM)], 'size=2'],
  [
    'JSON as a form',
    put(FORM, example('{ "size": 2, "a": ["b c", {}] }')),
    'size=2&a=b+c&a=%7B%7D',
  ],
  ['CSV without its margin', put('mediaTypes text/csv', example('a,b\n\t\t1,2\n\t')), 'a,b\n1,2'],
  [
    'YAML with its own indentation',
    put('mediaTypes application/yaml', example('\n\t  a:\n\t    b: 1')),
    'a:\n  b: 1',
  ],
  [
    'YAML that starts after the quotes',
    put('mediaTypes application/yaml', example('a:\n\t  b: 1')),
    'a:\n  b: 1',
  ],
  [
    'one line of NDJSON',
    put('mediaTypes application/x-ndjson', example('{\n "size": 1\n}')),
    '{"size":1}\n',
  ],
  [
    'borrowed lines',
    [example(`${WHOLE}\n${WHOLE}`), ...put('mediaTypes application/x-ndjson')],
    `${SENT}\n${SENT}\n`,
  ],
])('it sends %s', async (_, lines, text, kind?) => {
  expect((await requestOf(lines, kind)).body).toEqual({ kind: 'text', text });
});

test('a multipart form has each required file, and the others that its example names', async () => {
  const partsOf = async (json) => (await requestOf(put(MULTIPART, example(json)))).body.parts;
  expect(await partsOf('{ "size": 2 }')).toEqual([{ name: 'size', value: '2' }, { name: 'photo' }]);
  expect(await partsOf('{ "photo": "", "plan": "" }')).toEqual([
    { name: 'photo' },
    { name: 'plan' },
  ]);
});

test.each([
  ...['POST', 'PUT', 'PATCH'].map((verb) => [verb, [['Content-Length', '0']]]),
  ['DELETE', []],
])('a %s without a body has the headers %j', async (verb, headers) => {
  expect((await requestOf([`method ${verb}`, '\trequest', '\tresponse'])).headers).toEqual(headers);
});

test.each([
  [['required param accept type string', '\tdefault "text/csv"'], 'text/csv'],
  [['required param accept type string'], 'application/json'],
  [['param accept type string', '\tdefault "text/csv"'], 'application/json'],
])('with %j it asks for %s', async (lines, type) => {
  const { headers } = await requestOf(['method GET', '\trequest', ...nested(2, ...lines)]);
  expect(headers.map(([, value]) => value)).toEqual([type]);
});

test.each([
  [200, true],
  [404, false],
])('whether a picture as the response %i is saved to a file', async (status, isSaved) => {
  const lines = ['method GET', `\tresponse this statusCode ${status}`, '\t\tmediaTypes image/png'];
  expect(toHTML(await projectWith(lines)).includes('--output')).toBe(isSaved);
});

test.each([FORM, MULTIPART])('the page says that a list cannot be sent with %s', async (line) => {
  const page = toHTML(await projectWith(put(line), 'collection'));
  expect(page).toContain('This request cannot be sent');
  expect(page).not.toContain('<pre>curl');
});

test('the page shows no JSON sample for a form', async () => {
  expect(toHTML(await projectWith(put(MULTIPART)))).not.toContain('<summary>Sample');
  expect(toHTML(await projectWith(put(`${MULTIPART}, application/json`)))).toContain(
    '<summary>Sample',
  );
});

test('the page says that a request sends no _links', async () => {
  const project = await soundProjectOf(resource('linkDescriptor Brief no', 'method POST'));
  const [, request, response] = toHTML(project).split('<div class="message">');
  expect(request).toMatch(/_links<.*not sent/);
  expect(response).toMatch(/_links<.*optional/);
});
