import { expect, test } from 'vitest';
import { PEN, service } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';
import { serverWith } from '../../support/server.js';
import { compiled } from '../../support/typescript.js';

const API = `collectionResource Pens type Pen
	URI /wings/{wing}/"all pens"
		matrixParam floor type int
	collectionParam q type string
	method GET list
		request
			param "X-Trace" type string
			param open type boolean in query
			param constructor type string in query
			param version type int in query
				fixed "2"
		response this statusCode 200
		response statusCode 404
objectResource One type Pen
	URI /pens/{no}
		templateParam no property no
	mediaTypes text/xml, application/hal+json
	method PUT
		request this
			param no type int in query
			param body type string in query
			param signal type string
			param headers type string
		response statusCode 204
objectResource Sheet type Pen
	mediaTypes text/csv
	method POST`;

test('the generated client, against a server on loopback', async () => {
  let reply = [200, 'application/json', '[{"no":1}]'];
  const arrived = [];
  const { origin } = await serverWith(({ method, url, headers, body }) => {
    const joined = Object.entries(headers).map(([name, values]) => [name, values.join()]);
    arrived.push({
      line: `${method} ${url}`,
      headers: Object.fromEntries(joined),
      body: String(body),
    });
    return { status: reply[0], headers: { 'content-type': reply[1] }, body: reply[2] };
  });

  const { GateClient, UnexpectedStatusError } = await compiled(
    await soundProjectOf(service(API.split('\n'), PEN)),
  )('client');
  const client = new GateClient({ baseUrl: `${origin}/v1/`, headers: { Authorization: 'key' } });

  const listed = await client.list({
    wing: 'a/b ü?',
    floor: 0,
    q: 'x&y=z+',
    open: false,
    'X-Trace': 't',
  });
  expect(listed).toMatchObject({ status: 200, body: [{ no: 1 }] });
  await client.list({ wing: 'a', headers: { authorization: undefined } });
  expect(arrived.pop().headers).not.toHaveProperty('authorization');
  expect(arrived.pop()).toMatchObject({
    line: 'GET /v1/wings/a%2Fb%20%C3%BC%3F/all%20pens;floor=0?q=x%26y%3Dz%2B&open=false&version=2',
    headers: { authorization: 'key', 'x-trace': 't', accept: 'application/json' },
  });

  // The model's names win, and the client's own gain an underscore.
  reply = [204, 'text/plain', ''];
  const put = {
    no: 1,
    query_no: 2,
    body: 'b',
    signal: 's',
    headers: 'h',
    _body: { no: 3 },
    _headers: { Authorization: 'other' },
  };
  expect(await client.putOne(put)).toMatchObject({ status: 204, body: undefined });
  expect(arrived.pop()).toMatchObject({
    line: 'PUT /v1/pens/1?no=2&body=b',
    headers: {
      signal: 's',
      headers: 'h',
      authorization: 'other',
      'content-type': 'application/hal+json',
    },
    body: '{"no":3}',
  });

  reply = [200, 'text/csv', '1'];
  expect((await client.postSheet({ url: `${origin}/sheet?a=1`, body: 'no\n1' })).body).toBe('1');
  expect(arrived.pop()).toMatchObject({
    line: 'POST /sheet?a=1',
    headers: { 'content-type': 'text/csv' },
    body: 'no\n1',
  });

  reply = [500, 'application/json', 'not JSON'];
  const failure = await client.list({ wing: 'a' }).catch((error) => error);
  expect(failure).toBeInstanceOf(UnexpectedStatusError);
  expect(failure).toMatchObject({
    status: 500,
    body: 'not JSON',
    message: expect.stringContaining('answered 500, but the model declares 200, 404'),
  });

  await expect(client.putOne({ ...put, _signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  await expect(client.list({ wing: '..' })).rejects.toThrow('A path parameter cannot be "..".');
  expect(arrived).toHaveLength(1);

  const injected = new GateClient({
    baseUrl: '',
    query: { key: 'k' },
    fetch: async (url) => new Response(url, { status: 404 }),
  });
  expect((await injected.list({ wing: 'a' })).body).toBe('/wings/a/all%20pens?version=2&key=k');
});
