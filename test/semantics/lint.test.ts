import { expect, test } from 'vitest';
import { codesBetween } from '../support/codes.js';
import { folderWith } from '../support/folders.js';
import { get, heir, LINT_CASES, yard } from '../support/lint-cases.js';
import { EXAMPLES, example, resource, service, structure } from '../support/models.js';
import { exported, judgeOf } from '../support/openapi.js';
import { projectOf } from '../support/projects.js';

// Some rules are about comments that are read without tags, and some wrong settings leave a scheme incomplete.
const OPTIONS = { docTags: false, ignore: ['incomplete-scheme'] };
const linted = async (source) => (await projectOf(source, { ...OPTIONS, lint: true })).diagnostics;

test('every rule has a case', () => {
  expect([...new Set(LINT_CASES.map(([code]) => code))]).toEqual([
    ...codesBetween('slash-doc-comment', 'ignored-security'),
    'invalid-regex',
  ]);
});

test.each(LINT_CASES)('%s, case %#', async (code, wrong, right) => {
  const found = await linted(wrong);
  expect(found.map((each) => each.code)).toEqual([code]);
  const [{ fix }] = found;
  if (fix)
    expect(
      wrong.slice(0, fix.range.start.offset) + fix.text + wrong.slice(fix.range.end.offset),
    ).toBe(right);
  expect(await linted(right)).toEqual([]);
  expect((await projectOf(wrong, OPTIONS)).diagnostics).toEqual([]);
});

test.each([
  ['a comment with a gutter', structure('/*', ' * A note.', ' */', 'a : int')],
  ['a row of stars', structure('/* * * * */', 'a : int')],
  ["the last statement's own comment", structure('a : int /*! Mind. */', 'b : int')],
  [
    'a length that loses a minimum of 0',
    heir(['a : string', '\tlength from 0 to 9'], ['restrict a : string', '\tlength to 5']),
  ],
  [
    'a link to a collection, which is one value',
    yard('reference Gate*', 'only properties gate!').replace(
      'objectResource',
      'collectionResource',
    ),
  ],
  [
    'a link to a collection that has two descriptors, and so no default one',
    yard('reference Gate*', 'only properties gate!').replace(
      'objectResource OneGate type Gate',
      'collectionResource Gates type Gate\n\t\t\tlinkDescriptor A no\n\t\t\tlinkDescriptor B no',
    ),
  ],
])('%s gets no advice', async (_, source) => {
  expect(await linted(source)).toEqual([]);
});

test('a mismatch names the path inside the example', async () => {
  const [{ message }] = await linted(resource(`example '''{ "no": 1, "name": 2 }'''`));
  expect(message).toContain('/name must be a string');
});

test('a regex that would hang a backtracking engine does not', async () => {
  const source = structure(
    'a : string',
    '\tregex "(a+)+b"',
    `dataExample '''{ "a": "${'a'.repeat(80)}" }'''`,
  );
  expect(await linted(source)).toMatchObject([{ code: 'example-mismatch' }]);
});

test('a default is held to the constraints that its message adds', async () => {
  const limited = (value) =>
    get(
      ...['request type Pen', '\tparam no property no in query', `\t\tdefault "${value}"`],
      ...['\twith only properties', '\t\tno', '\t\t\tvalueRange from 1 to 5'],
    );
  expect(await linted(limited(6))).toMatchObject([{ code: 'invalid-default' }]);
  expect(await linted(limited(5))).toEqual([]);
});

test.each([
  [String.raw`a\sb`, ['a\u00a0b', 'a\vb', 'a\u200bb', 'a\u3000b']],
  [String.raw`[\S]+`, ['aé🦓', 'a\u00a0', '\u200b', '\ufeff']],
  [String.raw`[^\s]\S`, ['ab', 'a\u2003', '\u2028a']],
  ['a.b', ['a\rb', 'a\u2028b', 'a🦓b', 'a\u0085b']],
  [String.raw`\uD83E\uDD93+`, ['🦓🦓', 'a']],
])('an example is judged by %s as the exported pattern judges it', async (pattern, texts) => {
  const sourceWith = (text) =>
    service(
      ['objectResource One type Pen', '\tURI /a', '\tmethod GET'],
      [
        ...['structure Pen', '\ta : string', `\t\tregex r"${pattern}"`],
        `\tdataExample '''${JSON.stringify({ a: text })}'''`,
      ],
    );
  for (const text of texts) {
    const fits = judgeOf(await exported(sourceWith(text)))('Pen', { a: text });
    const codes = (await linted(sourceWith(text))).map(({ code }) => code);
    expect(codes, JSON.stringify(text)).toEqual(fits ? [] : ['example-mismatch']);
  }
});

test('our examples pass check --lint --strict', async () => {
  const folder = folderWith(
    Object.fromEntries(EXAMPLES.map((name) => [`${name}.rapid`, example(name)])),
  );
  expect(await folder.run('check . --lint --strict')).toMatchObject({ status: 0 });
  folder.write('bad.rapid', resource('method DELETE'));
  expect((await folder.run('check . --lint --strict')).status).toBe(1);
});
