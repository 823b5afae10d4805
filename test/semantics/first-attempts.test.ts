// Lines that a newcomer writes from habit. Following each hint must lead to the API that was meant.
import { expect, test } from 'vitest';
import { adviceOn, linted, nested, outcomeOf } from '../support/hints.js';
import { textOf } from '../support/manual.js';
import { applied, data, get, PEN, resource, service, structure } from '../support/models.js';

const codesOf = async (files) => (await linted(files)).diagnostics.map(({ code }) => code);
const firstOf = async (files) => (await linted(files)).diagnostics[0];

test.each([
  'pens : Pen[]',
  'pens : List<Pen>',
  'pens: [Pen!]!',
  'Pen[] pens;',
  'pens : Pen*',
  'pens : Pen[1..5]',
])('if the fix for %s leads to a link, lint says so', async (line) => {
  const api = ['collectionResource All type Pen', '\tmethod GET', '\t\tresponse type Yard'];
  const source = service(api, [...PEN, 'structure Yard', `\t${line}`]);
  expect(await codesOf(applied(source, (await firstOf(source)).fix))).toEqual(['implied-link']);
});

const FORM = 'mediaTypes multipart/form-data';
const post = (...lines) => ['method POST', '\trequest', ...nested(2, ...lines)];

test.each([
  [post(FORM, 'caption : string')],
  [post('caption?: string', FORM)],
  [['mediaTypes application/x-www-form-urlencoded', ...post('"the caption" : string')]],
  [post('file : binary!')],
  [post('param file type string in formData')],
])("a form's field is not made a header: %j", async (lines) => {
  const { message, hint, fix } = await firstOf(resource(...lines));
  expect([`${message} ${hint}`, fix]).toEqual([
    expect.stringContaining('in a structure'),
    undefined,
  ]);
});

test("another method's form does not change the fix for a parameter", async () => {
  const source = resource(...post(FORM), 'method GET', '\trequest', '\t\tlimit : int');
  expect((await firstOf(source)).fix.text).toBe('param limit type int');
});

test.each(['bearer', 'OAuth', 'basicAuth', 'Key'])(
  'the hint for the undeclared scheme %s declares it',
  async (name) => {
    const source = get('secured by', `\t${name}`);
    const { hint, quoted } = await adviceOn(source, 'unresolved-reference');
    const declared = source + quoted.flatMap((line, depth) => nested(depth + 1, line)).join('\n');
    // A custom scheme must still say what to send, and lint's hint says how.
    expect(await codesOf(declared)).toEqual(hint.includes('custom') ? ['incomplete-scheme'] : []);
    expect(textOf('docs/guide.md')).toContain(`\n### ${/recipe "(.*)"/.exec(hint)[1]}\n`);

    const other = await adviceOn(
      declared.replace(`Scheme ${name}`, 'Scheme Unrelated').replace('custom', 'basic'),
      'unresolved-reference',
    );
    expect(other.hint).toContain("Under 'securitySchemesLibrary Access', write");
  },
);

const FARM = service(
  ['objectResource Barn type Problem'],
  ['structure Problem', 'simpleType uuid as string'],
).replace('Zoo', 'Farm');
const IMPORTS =
  'import Farm.Animals from "farm.rapid" as farm\nimport Farm.Gate from "farm.rapid"\n';

test.each([
  [get('response 404 Problem'), 'response type Problem statusCode 404'],
  [get('response 404 farm.Problem'), 'response type farm.Problem statusCode 404'],
  [get('response 200 Barn'), 'response Barn statusCode 200'],
  [structure('problems : Problem[]'), 'problems : containing Problem*'],
  [structure('ids : uuid[]'), 'ids : uuid*'],
])('a fix knows what is imported, case %#', async (source, line) => {
  const { fix } = await firstOf({ 'main.rapid': IMPORTS + source, 'farm.rapid': FARM });
  expect(fix.text).toBe(line);
  expect(
    await codesOf({ 'main.rapid': applied(IMPORTS + source, fix), 'farm.rapid': FARM }),
  ).toEqual([]);
});

test.each([
  structure('id : uuid'),
  structure('ids : uuid[]'),
  structure('uuid id;'),
  data('type Id = uuid'),
  get('request', '\tquery id : uuid!'),
  get('request param id type uuid'),
])('a message says that its fix replaces a type, case %#', async (source) => {
  const { message, fix } = await firstOf(source);
  expect(fix.text).toContain('string');
  expect(message).toMatch(/'uuid'.*'string'/);
});

test('a media type after a status leads to a download', async () => {
  const source = get('response 200 application/pdf');
  const { operation } = await outcomeOf(applied(source, (await firstOf(source)).fix));
  expect(Object.keys(operation.responses[200].content)).toEqual(['application/pdf']);
});

test('an error is not given the body of its resource', async () => {
  const { hint, fix } = await firstOf(get('response 404 application/json'));
  expect([hint, fix]).toEqual([expect.stringContaining('type Problem'), undefined]);
});

test.each([
  ['i', '[a-zA-Z]'],
  ['m', '\\n'],
  ['s', '[\\s\\S]'],
])(
  'the hint for the regex flag %s is about that flag, and what it shows is valid',
  async (flag, shown) => {
    const withRegex = (pattern) => structure('a : string', `\tregex r"${pattern}"`);
    const { hint } = await adviceOn(withRegex(`/a.b/${flag}`), 'invalid-regex');
    expect(hint.match(/(?<=n place of )\w/g)).toEqual([flag]);
    expect(hint).toContain(shown);
    expect(await codesOf(withRegex(`a${shown}b`))).toEqual([]);
  },
);
