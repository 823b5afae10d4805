// Legal text that nobody would mean. Each test follows a hint, and looks at what the model then says.
import { expect, test } from 'vitest';
import { adviceOn, linted, nested, outcomeOf } from '../support/hints.js';
import { applied, data, resource, service, structure } from '../support/models.js';
import { exported, judgeOf } from '../support/openapi.js';

async function cleanModelOf(source) {
  const { model, diagnostics } = await linted(source);
  expect(diagnostics).toEqual([]);
  return model;
}

const firstPropertyOf = async (...lines) =>
  (await cleanModelOf(structure(...lines))).dataModels[0].types[0].properties[0];

test('orphaned-doc-comment: commented out too, or moved', async () => {
  await adviceOn(structure('/** Old. */', '// a : int', 'b : int'), 'orphaned-doc-comment');
  expect(await firstPropertyOf('// /** Old. */', '// a : int', 'b : int')).not.toHaveProperty(
    'documentation',
  );
  expect((await firstPropertyOf('// a : int', '/** Old. */', 'b : int')).documentation).toBe(
    'Old.',
  );
});

test('stray-stars: a real star, or a banner', async () => {
  expect(
    (await adviceOn(structure('/** Any of a**/', 'a : int'), 'stray-stars', { docTags: false }))
      .hint,
  ).toContain('a space before */');
  expect((await firstPropertyOf('/** Any of a* */', 'a : int')).documentation).toBe('Any of a*');
  expect(
    (await adviceOn(structure('/**** Sizes ****/', 'a : int'), 'stray-stars', { docTags: false }))
      .hint,
  ).toContain('a space after /*');
  expect(await firstPropertyOf('/* *** Sizes ****/', 'a : int')).not.toHaveProperty(
    'documentation',
  );
});

test('line-break-in-string: closed on its line, or an escape', async () => {
  const sizes = (first) => data('enum string Size', `\tSMALL : ${first}`, '\tLARGE // over 12"');
  const constantsOf = async (source) =>
    (await cleanModelOf(source)).dataModels[0].types[0].constants;
  const { hint } = await adviceOn(sizes('"small'), 'line-break-in-string');
  expect(await constantsOf(sizes('"small"'))).toHaveLength(2);
  expect((await constantsOf(sizes(`"a${/write (.*)\./.exec(hint)[1]}b"`)))[0].value).toBe('a\nb');
});

test.each([
  ['GET /pens', /start the path with a slash/, '/GET/pens', '/GET/pens'],
  ['=pens', /%3D/, '%3Dpens', '/=pens'],
  ['/pens;', /%3B/, '/pens%3B', '/pens;'],
  ['"/all pens"', /%20/, '/all%20pens', '/all pens'],
])('odd-uri: %s, if it is meant', async (odd, advice, meant, path) => {
  expect((await adviceOn(resource(`URI ${odd}`), 'odd-uri')).hint).toMatch(advice);
  const { uri } = (await cleanModelOf(resource(`URI ${meant}`))).resourceAPIs[0].resources[0];
  expect(decodeURIComponent(uri)).toBe(path);
});

test('shadowed-type: another name', async () => {
  const typed = (name) => data(`simpleType ${name} as int`, 'structure Walk', `\ttakes : ${name}`);
  const [name] = (await adviceOn(typed('duration'), 'shadowed-type')).quoted;
  await cleanModelOf(typed(name));
  expect(judgeOf(await exported(typed(name)))('Walk', { takes: 5 })).toBe(true);
});

test("widened-type: a property set's entry keeps its property's bound", async () => {
  const pen = (line) =>
    service(
      [
        'objectResource One type Pen',
        ...nested(1, 'URI /a', 'only properties no', `\t${line}`, 'method PUT'),
      ],
      ['structure Pen', '\tno : int', '\t\tvalueRange from 1'],
    );
  const [line] = (await adviceOn(pen('valueRange up to 9'), 'widened-type')).quoted;
  const { accepts } = await outcomeOf(pen(line));
  expect([0, 1, 9, 10].map((no) => accepts({ no }))).toEqual([false, true, true, false]);
});

test('widened-type: a restriction keeps an id read-only', async () => {
  const source = service(
    ['objectResource One type Pen', '\tURI /a', '\tmethod PUT'],
    [
      'structure Thing',
      '\tid : readOnly long',
      'structure Pen extends Thing',
      '\trestrict id : long!',
    ],
  );
  const [{ fix }] = (await linted(source)).diagnostics;
  expect((await outcomeOf(applied(source, fix))).request).toEqual({});
});

test('list-as-single: a list that is required', async () => {
  const pen = (use) =>
    service(
      [
        'objectResource One type Pen',
        ...nested(1, 'URI /a', `only properties ${use}`, 'method PUT'),
      ],
      ['structure Pen', '\ttags : string[0..2]'],
    );
  const [use] = (await adviceOn(pen('tags!'), 'list-as-single')).quoted;
  const { accepts } = await outcomeOf(pen(use));
  expect([['a'], 'a', undefined, ['a', 'b', 'c']].map((tags) => accepts({ tags }))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('structure-as-bytes: JSON, or the bytes', async () => {
  const report = (...lines) =>
    resource(
      'URI /a',
      'mediaTypes application/pdf',
      'method GET',
      '\tresponse type Pen statusCode 404',
      ...nested(2, ...lines),
    );
  const types = [];
  for (const line of (await adviceOn(report(), 'structure-as-bytes')).quoted)
    types.push(Object.keys((await outcomeOf(report(line))).operation.responses[404].content));
  expect(types).toEqual([['application/json'], ['application/pdf']]);
});

test('implied-embed: a default resource, or the data', async () => {
  const zoo = (word, ...clauses) =>
    service(
      [
        ...[
          `${word} objectResource OneKeeper type Keeper`.trim(),
          '\tURI /keeper',
          'objectResource Me type Keeper',
        ],
        ...['objectResource One type Pen', ...nested(1, 'URI /pen', ...clauses, 'method GET')],
      ],
      ['structure Keeper', '\temail : string', 'structure Pen', '\tkeeper : reference Keeper'],
    );
  const [word, owner, embed] = (await adviceOn(zoo(''), 'implied-embed')).quoted;
  expect(owner).toBe('One');
  expect((await outcomeOf(zoo(word))).response.keeper).toEqual({
    _links: { self: { href: '/keeper' } },
  });
  expect((await outcomeOf(zoo('', embed))).response.keeper).toEqual({ email: 'text' });
});

test('implied-body, on a POST to a collection: nothing, the list, or one item', async () => {
  const add = (...lines) =>
    resource('URI /pens', 'method POST', ...nested(1, ...lines)).replace('objectR', 'collectionR');
  const [bare, list, item] = (await adviceOn(add(), 'implied-body')).quoted;
  expect((await outcomeOf(add(bare))).request).toBeUndefined();
  expect((await outcomeOf(add(list))).request).toMatchObject([{ no: 0 }]);
  expect((await outcomeOf(add(item))).request).toMatchObject({ no: 0 });
});
