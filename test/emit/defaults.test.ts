// What the exports say with no settings.
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toResolvedModel } from '../../src/resolved.js';
import { starred } from '../support/comments.js';
import { data, get, resource, structure } from '../support/models.js';
import { outputsOf } from '../support/outputs.js';
import { soundProjectOf } from '../support/projects.js';

test('a Javadoc comment is read as it is meant', async () => {
  const comment = starred(
    'Finds one.',
    '',
    '- a',
    '- b',
    '@param [page[size]] how many',
    '@deprecated',
  );
  const source = resource(
    'URI /a',
    ...comment,
    'method GET',
    '\trequest',
    '\t\tparam "page[size]" type int in query',
  );
  expect((await outputsOf(source)).operation).toMatchObject({
    description: 'Finds one.\n\n- a\n- b',
    deprecated: true,
    parameters: [{ description: 'how many' }],
  });
});

test('a caret does not swallow the markup around it', async () => {
  const source = structure(
    '/** Needs [npm ^1.2](https://npm.example/) or **version ^2.0** now. */',
    'a : int',
  );
  expect(toHTML(await soundProjectOf(source))).toContain(
    '>npm ^1.2</a> or <strong>version ^2.0</strong> now.',
  );
});

test.each([[[]], [['\ttemplateParam no type int']], [['\ttemplateParam no property no']]])(
  "a method's tag for the resource's parameter is in its call alone: %j",
  async (declaration) => {
    const source = resource(
      'URI /{no}',
      ...declaration,
      'method GET',
      '/** @param no the one to close */',
      'method DELETE',
    );
    const { resource: resolved, path, wholePage, client } = await outputsOf(source);
    const has = (value) => JSON.stringify(value).includes('to close');
    expect([path.parameters, path.get, path.delete.parameters].map(has)).toEqual([
      false,
      false,
      true,
    ]);
    const [reading, removal] = resolved.methods;
    expect([resolved.parameters, reading, removal.request].map(has)).toEqual([false, false, true]);
    expect([wholePage, client].map((text) => text.split('to close').length - 1)).toEqual([1, 1]);
  },
);

const FORM = 'application/x-www-form-urlencoded';

test.each([
  ["example '''no=1&name=a%20b'''", FORM],
  [`example '''{ "no": 1 }'''`, 'application/json'],
  ["example '''<pen/>'''", 'application/xml'],
  ["example '''no,name\n1,a'''", 'text/csv'],
  ["example '''--part\nno'''", 'multipart/form-data'],
  ['externalExample "pens.csv"', 'text/csv'],
])('%s is filed under %s', async (example, type) => {
  const offered = ['application/json', 'application/xml', FORM, 'text/csv', 'multipart/form-data'];
  const source = resource(
    'URI /a',
    'method PUT',
    '\trequest this',
    `\t\tmediaTypes ${offered}`,
    `\t\t${example}`,
  );
  const { content } = (await outputsOf(source, { ignore: ['example-unreadable'] })).operation
    .requestBody;
  expect(offered.filter((each) => content[each].examples)).toEqual([type]);
});

test.each([100, 103, 204, 205, 304])('a %i has no body', async (status) => {
  const { operation, resolved, page, client } = await outputsOf(
    get(`response type Pen statusCode ${status}`),
  );
  expect([operation.responses[status].content, resolved.responses[0].payload]).toEqual([
    undefined,
    undefined,
  ]);
  expect(page).not.toContain('Body');
  expect(client).not.toContain('json: [');
  if (status >= 200) expect(client).toContain(`Result<${status}, undefined>`);
});

test.each(['HEAD', 'TRACE'])('a %s sends no body', async (verb) => {
  const source = resource(
    'URI /a',
    `method ${verb}`,
    '\trequest this',
    `\t\texample '''{ "name": "hush" }'''`,
  );
  const { operation, resolved, page, client } = await outputsOf(source);
  expect([operation.requestBody, resolved.request.payload, resolved.request.examples]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(page).not.toMatch(/Body|hush|--data|Content-Type/);
  expect(client).not.toMatch(/\bbody\??:/);
});

const heirs = (...comments) =>
  data(
    ...comments.flatMap((lines, index) => [
      `structure S${index}${index > 0 ? ` extends S${index - 1}` : ''}`,
      ...(lines.length > 0 ? starred(...lines) : []).map((line) => `\t${line}`),
      `\t${index > 0 ? 'restrict ' : ''}a : int`,
    ]),
  );

test.each([
  [[['Costs $& each.'], ['{@inheritDoc} Always.']], 'Costs $& each. Always.'],
  [[['A.'], ['B. {@inheritdoc}'], [], ['{@inheritDoc} C.']], 'B. A. C.'],
  [[['One of:', '- a'], ['{@inheritDoc} Always.']], 'One of:\n- a\n\nAlways.'],
  [[['A {@code b}.'], ['{@inheritDoc}', '- c']], 'A `b`.\n- c'],
  [[[], ['{@inheritDoc} Always.']], 'Always.'],
  [[[], ['{@inheritDoc}']], undefined],
  [[['A.'], ['Write `{@inheritDoc}`.']], 'Write `{@inheritDoc}`.'],
  [[['A.'], ['~~~', '{@inheritDoc}', '~~~']], '~~~\n{@inheritDoc}\n~~~'],
])('the comments %j give %j', async (comments, text) => {
  const project = await soundProjectOf(heirs(...comments));
  const schema = toOpenAPI(project).document.components.schemas[`S${comments.length - 1}`];
  expect(schema.properties.a.description).toBe(text);
  const others = [toHTML(project), JSON.stringify(toResolvedModel(project))];
  for (const output of others)
    expect(/inheritDoc/i.test(output)).toBe(/inheritDoc/.test(text ?? ''));
});
