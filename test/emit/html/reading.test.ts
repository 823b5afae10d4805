// What a reader sees at first, and what takes a click.
import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { service } from '../../support/models.js';
import { soundProjectOf, times } from '../../support/projects.js';

const pageOf = async (api, types) =>
  parse(toHTML(await soundProjectOf(service(api, types), { docTags: true })));
const foldsIn = (element) =>
  element
    .querySelectorAll('details')
    .map((fold) => `${fold.hasAttribute('open') ? 'open' : 'closed'}: ${fold.firstChild.text}`);
const GET = ['objectResource One type Pen', '\tmethod GET get'];

test("a field's object opens in place, with its limits, until it repeats", async () => {
  const page = await pageOf(
    ['objectResource One type Yard', '\tmethod GET get'],
    [
      ...['structure Yard', '\tpens : containing Pen+'],
      ...[
        'structure Pen',
        '\twidth : int',
        '\t\tvalueRange from 1 to 9',
        '\tgate : containing Gate',
      ],
      ...['structure Gate', '\tpen : reference Pen'],
    ],
  );
  const message = page.querySelector('.message');
  expect(foldsIn(message)).toEqual([
    'open: 1 field',
    'open: 2 fields in each item of pens',
    'closed: 1 field in gate',
    'open: Sample',
  ]);
  expect(message.querySelector('.below').text).toContain('1 to 9');
  expect(message.querySelector('.type').text).toMatch(/^array of Penrequired 1\.\.\*/);
});

test('nesting has a bound, however the structures branch', async () => {
  const types = times(30, (level) => [
    `structure ${level === 0 ? 'Pen' : `S${level}`}`,
    ...times(level < 29 ? 40 : 1, (n) => `\tp${n} : reference S${Math.min(level + 1, 29)}`),
  ]);
  const rows = (await pageOf(GET, types)).querySelectorAll('.message th[scope="row"]');
  expect(rows.length).toBeGreaterThan(1000);
  expect(rows.length).toBeLessThanOrEqual(5040);
});

test("an error's body starts closed if several methods share it", async () => {
  const failing = (verb, ...types) => [
    `\tmethod ${verb}`,
    '\t\trequest',
    ...types.map((type, index) => `\t\tresponse type ${type} statusCode ${400 + index}`),
  ];
  const page = await pageOf(
    [
      'objectResource One type Pen',
      ...failing('GET', 'Problem', 'Pen'),
      ...failing('PUT', 'Problem'),
    ],
    ['structure Pen', '\tno : int', 'structure Problem', '\tmessage : string'],
  );
  expect(page.querySelectorAll('.message').map(foldsIn)).toEqual([
    ['closed: 1 field', 'closed: Sample'],
    ['open: 1 field', 'open: Sample'],
    ['closed: 1 field', 'closed: Sample'],
  ]);
});

test('the contents mark what is deprecated, and the methods of a deprecated resource', async () => {
  const old = '/** @deprecated Gone soon. */';
  const page = await pageOf(
    [
      ...GET,
      `\t${old}`,
      '\tmethod PUT put',
      old,
      'objectResource Two type Pen',
      '\tmethod GET fetch',
    ],
    ['structure Pen', old, 'structure Cage'],
  );
  const labels = page.querySelectorAll('nav a').map(({ text }) => text);
  expect(labels.filter((label) => label.endsWith(' deprecated'))).toEqual(
    ['PUT put', 'Two', 'GET fetch', 'Cage'].map((label) => `${label} deprecated`),
  );
});

test('a resource shows its payload only if a call carries it', async () => {
  const page = await pageOf(
    [
      ...['objectResource Search type Pen', '\tmethod GET', '\t\tresponse Found'],
      'objectResource Found type Pen',
      ...['objectResource Photo type Pen', '\tmediaTypes image/png', '\tmethod GET'],
    ],
    ['structure Pen'],
  );
  const showsPayload = (section) => section.querySelector('dl').text.includes('Payload');
  expect(page.querySelectorAll('.resource').map(showsPayload)).toEqual([false, true, false]);
});

test("a request's fields start open, though a response has shown them", async () => {
  const page = await pageOf([...GET, '\tmethod POST'], ['structure Pen', '\tno : int']);
  expect(page.querySelectorAll('.message').map((message) => foldsIn(message)[0])).toEqual([
    'open: 1 field',
    'open: 1 field',
    'closed: 1 field',
  ]);
});
