import { expect, test } from 'vitest';
import { toTypeScript } from '../../../src/typescript.js';
import { codesAndLines, resource, service } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';
import { compiled } from '../../support/typescript.js';

const OFFERS = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  parts: 'multipart/form-data',
  image: 'image/*',
  xml: 'text/xml',
};
const API = Object.entries(OFFERS).flatMap(([name, type]) => [
  `objectResource ${name} type Pen`,
  `\tURI /${name}`,
  `\tmediaTypes ${type}`,
  `\tmethod POST ${name}`,
  ...['this statusCode 200', 'this statusCode 204', 'statusCode 303'].map(
    (rest) => `\t\tresponse ${rest}`,
  ),
]);
const TYPES = [
  ...['structure Pen', '\tno : readOnly int!', '\ttags : string*', '\tgates : containing Gate*'],
  ...['structure Gate', '\tid : readOnly int!', '\twidth : int!'],
];
const USES = `import type { GateClient } from './client.js';
export async function use(client: GateClient): Promise<unknown> {
  await client.json({ body: { tags: undefined, gates: [{ width: 1 }] }, signal: undefined });
  // @ts-expect-error What is not read-only is still required.
  await client.json({ body: { gates: [{ id: 1 }] } });
  await client.parts({ body: { tags: [new Blob([])] } });
  // @ts-expect-error The client cannot write an object as XML.
  await client.xml({ body: {} });
  const result = await client.image({ body: new Uint8Array() });
  if (result.status === 204) return result.body satisfies undefined;
  return result.status === 200 && result.body.size;
}`;

test('bodies go and come as the model offers them', async () => {
  const project = await soundProjectOf(service(API, TYPES));
  const { GateClient, InvalidBodyError } = await compiled(project, { 'use.ts': USES })('client');
  let sent: Request;
  let reply = () => new Response(null, { status: 204 });
  const replyWith = (body, type) => {
    reply = () => new Response(body, { headers: { 'content-type': type } });
  };
  const fetch = async (url, init) => {
    sent = new Request(url, init);
    return reply();
  };
  const client = new GateClient({ baseUrl: 'http://zoo.example', fetch });

  await client.form({ body: { tags: ['a b', '&'] } });
  expect([sent.headers.get('content-type'), sent.redirect]).toEqual([OFFERS.form, 'manual']);
  expect((await sent.formData()).getAll('tags')).toEqual(['a b', '&']);

  await client.parts({ body: { no: 1, tags: [Uint8Array.of(255)] } });
  const parts = await sent.formData();
  expect([parts.get('no'), parts.get('tags').size]).toEqual(['1', 1]);

  // A Blob's type is in lower case, but its boundary need not be.
  const made = '--AbC\r\nContent-Disposition: form-data; name="no"\r\n\r\n2\r\n--AbC--\r\n';
  await client.parts({ body: new Blob([made], { type: `${OFFERS.parts}; boundary=AbC` }) });
  expect((await sent.formData()).get('no')).toBe('2');

  replyWith(Uint8Array.of(255, 0), 'image/gif');
  const { body } = await client.image({ body: new Blob(['a'], { type: 'image/png' }) });
  expect(sent.headers.get('content-type')).toBe('image/png');
  expect([...new Uint8Array(await body.arrayBuffer())]).toEqual([255, 0]);
  await expect(client.image({ body: new Blob([], { type: 'text/csv' }) })).rejects.toThrow(
    'image/*',
  );

  replyWith(Uint8Array.of(0xe9), 'text/xml; charset=iso-8859-1');
  expect((await client.xml({ body: '<a/>' })).body).toBe('é');
  await expect(client.xml({ body: { no: 1 } })).rejects.toThrow('cannot be encoded as text/xml');

  replyWith('<html>', 'application/json');
  const failure = await client.json({ body: {} }).catch((error) => error);
  expect(failure).toBeInstanceOf(InvalidBodyError);
  expect(failure).toMatchObject({ status: 200, text: '<html>' });
});

test('methods that fetch refuses are reported', async () => {
  const source = resource('URI /a', 'method GET', '\trequest this', 'method TRACE', 'method PUT');
  const diagnostics = toTypeScript(await soundProjectOf(source)).flatMap(
    (file) => file.diagnostics ?? [],
  );
  expect(codesAndLines(diagnostics)).toEqual(['not-exportable@5', 'not-exportable@7']);
});

test('the client names structures, and says which headers a browser drops', async () => {
  const source = resource(
    ...['URI /a', 'method GET', '\trequest', '\t\tparam Cookie type string in header'],
    ...['\t\tparam Date type string in query', '\tresponse type Pen statusCode 404'],
  );
  const files = toTypeScript(await soundProjectOf(source));
  const { content } = files.find(({ path }) => path === 'client.ts');
  expect(content).toMatch(/404, types\.Pen>/);
  expect(content.match(/drops it.*\s+\w+/g)).toEqual([expect.stringMatching(/Cookie$/)]);
});

/** The one call of a resource, with the requests that it sends. The server's answer is `reply`. */
async function callOf(kind, lines, reply = () => new Response(null, { status: 204 })) {
  const api = [
    `${kind}Resource One type Pen`,
    '\tURI /a',
    '\tmethod POST go',
    ...lines.map((line) => `\t\t${line}`),
  ];
  const project = await soundProjectOf(service(api, ['structure Pen', '\tphoto : base64Binary']));
  const { GateClient } = await compiled(project)('client');
  const sent = [];
  const fetch = async (url, init) => {
    sent.push(new Request(url, init));
    return reply();
  };
  const client = new GateClient({ baseUrl: 'http://zoo.example', fetch });
  return { go: (body?) => client.go({ body }), sent };
}

const offering = (types) => ['request this', `\tmediaTypes ${types}`, 'response statusCode 204'];

test.each([
  [OFFERS.parts, 'A list cannot be sent as a form'],
  [OFFERS.form, 'A list cannot be sent as a form'],
  [`${OFFERS.parts}, ${OFFERS.json}`, 'The file in "photo" cannot be sent inside a list'],
])('a list of files is refused under %s', async (types, message) => {
  const { go, sent } = await callOf('collection', offering(types));
  const error = await go([{ photo: new Blob(['a']) }]).catch((thrown) => thrown);
  expect([error.name, error.message, sent]).toEqual([
    'TypeError',
    expect.stringContaining(message),
    [],
  ]);
});

test('a file may be base64 in lines, and other text stays text', async () => {
  const { go, sent } = await callOf('object', offering(OFFERS.parts));
  const uploaded = async (photo) => {
    await go({ photo });
    return (await sent.at(-1).formData()).get('photo').text();
  };
  const content = 'Größe '.repeat(30);
  const base64 = Buffer.from(content).toString('base64');
  for (const [width, lineBreak] of [
    [76, '\n'],
    [64, '\r\n'],
    [999, '\n'],
  ])
    expect(await uploaded(base64.replace(new RegExp(`.{1,${width}}`, 'g'), `$&${lineBreak}`))).toBe(
      content,
    );
  for (const text of ['a pen', 'one\nthree', '\n']) expect(await uploaded(text)).toBe(text);
  await expect(go('a pen')).rejects.toThrow('Pass an object, a FormData, or a Blob');
});

test('a body that the model gives only as JSON is parsed, whatever its label says', async () => {
  let answer: [number, string, string];
  const { go } = await callOf(
    'object',
    [
      'request',
      'response this statusCode 200',
      'response this statusCode 401',
      'response this statusCode 201',
      '\tmediaTypes application/json, text/xml',
    ],
    () => new Response(answer[2], { status: answer[0], headers: { 'content-type': answer[1] } }),
  );
  const outcomeOf = (...given) => {
    answer = given;
    return go().then(
      ({ body }) => body,
      ({ name }) => name,
    );
  };
  expect(await outcomeOf(200, 'text/plain', '{"a":1}')).toEqual({ a: 1 });
  expect(await outcomeOf(200, 'application/octet-stream', '{"a":1}')).toEqual({ a: 1 });
  expect(await outcomeOf(200, 'text/html', '<p>Sign in')).toBe('InvalidBodyError');
  expect(await outcomeOf(401, 'text/html', '<p>Sign in')).toBe('<p>Sign in');
  expect(await outcomeOf(401, 'application/json', '{ cut')).toBe('{ cut');
  expect(await outcomeOf(401, 'application/json', '')).toBeUndefined();
  expect(await outcomeOf(201, 'text/xml', '<pen/>')).toBe('<pen/>');
  expect(await outcomeOf(502, 'text/html', '<p>Down')).toBe('UnexpectedStatusError');
});

test('the comment of a call that streams events says when it returns', async () => {
  const source = resource(
    'URI /a',
    'method GET',
    '\tresponse this',
    '\t\tmediaTypes text/event-stream',
    'method PUT',
  );
  const { content } = toTypeScript(await soundProjectOf(source)).find(
    ({ path }) => path === 'client.ts',
  );
  expect(content.match(/returns only when the server closes/g)).toHaveLength(1);
});
