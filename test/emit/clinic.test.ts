// The example as one piece: the generated client calls a server, and the exported OpenAPI judges both.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { example } from '../support/models.js';
import { exported } from '../support/openapi.js';
import { soundProjectOf } from '../support/projects.js';
import { serverWith } from '../support/server.js';
import { compiled } from '../support/typescript.js';

const CLINIC = example('clinic');
const JPEG = Uint8Array.of(255, 216, 255, 0);
const OWNER = { id: 1, name: 'Owner' };
const OWNER_LINK = { id: 1, _links: { self: { href: '/owners/1' } } };
const PET = { id: 2, name: 'Tabby', species: 'cat', owner: OWNER_LINK };
const ANSWERS = {
  'GET /owners': [200, [OWNER]],
  'POST /owners': [201, OWNER],
  'GET /owners/1': [200, OWNER],
  'GET /pets?species=cat&limit=5&offset=10': [200, { total: 1, items: [PET] }],
  'POST /pets': [201, PET],
  'GET /pets/2': [200, PET],
  'GET /pets/3': [404, { message: 'No such pet.' }],
  'PATCH /pets/2': [200, PET],
  'PUT /pets/2/photo': [204],
  'GET /pets/2/photo': [200, JPEG],
  'DELETE /pets/2': [204],
};

const CALLS = `import type { ClinicAPIClient } from './client.js';
import type { Pets_addPet_response400, Problem } from './types.js';

export async function callAll(client: ClinicAPIClient, photo: Uint8Array): Promise<unknown[]> {
  const owners = await client.listOwners();
  await client.addOwner({ body: { name: 'Owner' } });
  await client.getOwner({ id: 1 });
  const page = await client.listPets({ species: 'cat', limit: 5, offset: 10 });
  await client.addPet({ body: { name: 'Tabby', species: 'cat', owner: { id: 1 } } });
  await client.getPet({ id: 2 });
  const missing = await client.getPet({ id: 3 });
  await client.updatePet({ id: 2, body: { born: '2020-02-29' } });
  await client.replacePhoto({ id: 2, body: photo });
  const portrait = await client.getPhoto({ id: 2 });
  await client.removePet({ id: 2 });
  const problem: Problem | false = missing.status === 404 && missing.body;
  const alias: Pets_addPet_response400 | false = problem;
  return [owners.body[0]?.name, page.body.items?.[0]?.owner.id, alias, portrait.body.size];
}

export function neverCalled(client: ClinicAPIClient): void {
  // @ts-expect-error A link must say which owner is meant.
  client.addPet({ body: { name: 'Tabby', species: 'cat', owner: {} } });
  // @ts-expect-error A photo is bytes.
  client.replacePhoto({ id: 2, body: { file: 'a' } });
}`;

function answer({ method, url }) {
  const [status, value] = ANSWERS[`${method} ${url}`] ?? [500];
  if (value === undefined) return { status };
  if (value === JPEG) return { status, headers: { 'content-type': 'image/jpeg' }, body: value };
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}

function expectFit(schema, components, value, options = {}) {
  const ajv = addFormats(new Ajv({ strict: false, ...options }));
  expect(ajv.validate({ ...schema, components }, value), ajv.errorsText()).toBe(true);
}

function expectBody({ content } = {}, components, type, body) {
  if (!content) return expect(body?.length ?? 0).toBe(0);
  const { schema } = content[type];
  if (type === 'application/json') return expectFit(schema, components, JSON.parse(body));
  expect([schema, [...body]]).toEqual([{ type: 'string', format: 'binary' }, [...JPEG]]);
}

test('each call of the client, and each answer, fits the OpenAPI document', async () => {
  const { paths, components } = await exported(CLINIC);
  const { origin, requests } = await serverWith(answer);
  const importOf = compiled(await soundProjectOf(CLINIC), { 'calls.ts': CALLS });
  const client = new (await importOf('client')).ClinicAPIClient({ baseUrl: origin });
  const results = await (await importOf('calls')).callAll(client, JPEG);
  expect(results).toEqual(['Owner', 1, { message: 'No such pet.' }, JPEG.length]);

  const called = new Set();
  for (const request of requests) {
    const { pathname, searchParams } = new URL(request.url, origin);
    const path = paths[pathname.replace(/\d+/, '{id}')];
    const operation = path[request.method.toLowerCase()];
    called.add(operation.operationId);

    const parameters = [...(path.parameters ?? []), ...(operation.parameters ?? [])];
    const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
    const values = { ...Object.fromEntries(searchParams), id: /\d+/.exec(pathname)?.[0] };
    const given = JSON.parse(JSON.stringify(values));
    const schema = { type: 'object', properties, additionalProperties: false };
    expectFit(schema, components, given, { coerceTypes: true });

    const [sentType] = request.headers['content-type'] ?? [];
    expectBody(operation.requestBody, components, sentType, request.body);
    const { status, headers, body } = answer(request);
    expect(operation.responses).toHaveProperty(String(status));
    expectBody(operation.responses[status], components, headers?.['content-type'], body);
  }
  expect([...called].toSorted()).toEqual(CLINIC.match(/(?<=method \w+ )\w+/g).toSorted());
});

test('the page shows what a request sends', async () => {
  const page = toHTML(await soundProjectOf(CLINIC));
  const requestOf = (method) =>
    page
      .split(`id="method-ClinicAPI.${method}"`)[1]
      .split('<h5>')[1]
      .replace(/<[^>]*>/g, ' ')
      .replaceAll('&quot;', '"')
      .replace(/\s+/g, ' ');
  expect(requestOf('Pets.addPet')).toMatch(/ id long not sent .* name PetName required /);
  expect(requestOf('Pets.addPet')).toContain('"owner": { "id": 0 }');
  expect(requestOf('PhotoObject.replacePhoto')).toMatch(/Body bytes image\/jpeg $/);
});
