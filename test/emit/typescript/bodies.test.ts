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
