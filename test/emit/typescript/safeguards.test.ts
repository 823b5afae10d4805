import { expect, test } from 'vitest';
import { securedBy, service } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';
import { serverWith } from '../../support/server.js';
import { compiled } from '../../support/typescript.js';

const API = `objectResource One type Pen
	URI /pen
	method GET get
		request
			param "X-User" type string in header
		response this statusCode 200
		response type Pen statusCode 409
	method PUT open
		secured by
			none
		request
collectionResource All type Pen
	URI /pens
	all properties
	method GET list`.split('\n');
const TYPES = `structure Pen
	no : long
	mass : double
	price : decimal
	keys : Key*
	__proto__ : int
	gate : containing Gate
structure Gate
	next : reference Gate*
	lock : containing Lock
structure Lock
	code : integer
simpleType Key as int`.split('\n');
const KEY = [
  'type custom',
  'methodInvocation',
  '\trequires authorization',
  '\t\tparam "X-API-Key" type string in header',
];

const clientOf = async (options?) =>
  (
    await compiled(
      await soundProjectOf(securedBy(service(API, TYPES), ...KEY)),
      {},
      options,
    )('client')
  ).GateClient;

test('a key does not follow a redirect to another host', async () => {
  const other = await serverWith(() => ({ status: 200 }));
  const { origin } = await serverWith(() => ({ status: 307, headers: { location: other.origin } }));
  const Client = await clientOf();
  const withKey = new Client({ baseUrl: origin, headers: { 'x-api-key': 'hush' } });
  const withToken = new Client({ baseUrl: origin, headers: { Authorization: 'Bearer hush' } });

  for (const call of [
    () => withKey.get(),
    () => withKey.open(),
    () => withToken.get({ headers: { 'X-API-KEY': 'hush' } }),
  ])
    await expect(call()).rejects.toMatchObject({
      name: 'UnexpectedStatusError',
      status: 307,
      message: expect.stringMatching(/not followed.*X-API-Key/),
    });
  expect(other.requests).toEqual([]);

  expect((await withToken.get()).status).toBe(200);
  expect((await withKey.get({ headers: { 'X-API-Key': undefined } })).status).toBe(200);
  expect(JSON.stringify(other.requests)).not.toContain('hush');
});

test.each([{}, { shortNames: true }])(
  'an exact number that JavaScript would change is refused, with %j',
  async (options) => {
    let reply = {};
    const { origin } = await serverWith(() => ({
      headers: { 'content-type': 'application/json' },
      ...reply,
    }));
    const client = new (await clientOf(options))({ baseUrl: origin });
    const answerTo = (method, template, number, status = 200) => {
      reply = { status, body: template.replaceAll('N', number) };
      return client[method]();
    };

    for (const [method, template, path, status] of [
      ['get', '{"no":N}', 'body.no'],
      ['get', '{"no":-N}', 'body.no', 409],
      ['get', '{"price":N.5}', 'body.price'],
      ['get', '{"keys":[1,N]}', 'body.keys[1]'],
      ['get', '{"__proto__":N}', 'body.__proto__'],
      ['get', '{"gate":{"next":[null,{"lock":{"code":N}}]}}', 'body.gate.next[1].lock.code'],
      ['list', '[{},{"no":N}]', 'body[1].no'],
    ]) {
      await expect(answerTo(method, template, '9007199254740993', status)).rejects.toMatchObject({
        name: 'InvalidBodyError',
        message: expect.stringContaining(` ${path} `),
        text: reply.body,
      });
      expect((await answerTo(method, template, '9007199254740990', status)).body).toEqual(
        JSON.parse(reply.body),
      );
    }
    const unaffected = '{"mass":N,"other":N,"gate":{"no":N},"no":"N"}';
    expect((await answerTo('get', unaffected, '9007199254740993')).status).toBe(200);
  },
);

test('a header value that HTTP cannot carry is refused by name, and not shown', async () => {
  const { origin, requests } = await serverWith(() => ({ status: 200 }));
  const Client = await clientOf();
  const client = new Client({ baseUrl: origin });
  for (const value of ['Łukasz', 'a\nb', 'a\u0001']) {
    const headers = { 'X-User': value };
    for (const call of [
      client.get(headers),
      client.get({ headers }),
      new Client({ baseUrl: origin, headers }).get(),
    ]) {
      const error = await call.catch((thrown) => thrown);
      expect(error).toMatchObject({
        name: 'TypeError',
        message: expect.stringContaining('"X-User"'),
      });
      expect(error.message).not.toContain(value);
    }
  }
  await client.get({ 'X-User': 'Zoë\n' });
  expect(requests.map(({ headers }) => headers['x-user'])).toEqual([['Zoë']]);
});
