import { expect, test } from 'vitest';
import { codesBetween } from '../support/codes.js';
import { folderWith } from '../support/folders.js';
import {
  data,
  EXAMPLES,
  example,
  resource,
  securedBy,
  service,
  structure,
} from '../support/models.js';
import { exported, judgeOf } from '../support/openapi.js';
import { projectOf } from '../support/projects.js';

const get = (...lines) => resource('method GET', ...lines.map((line) => `\t${line}`));
const yard = (reference, ...lines) =>
  service(
    [
      'objectResource OneGate type Gate',
      'objectResource One type Pen',
      ...lines.map((line) => `\t${line}`),
    ],
    ['structure Gate', '\tno : int', 'structure Pen', `\tgate : ${reference}`],
  );
const heir = (inherited, own) =>
  data(
    'structure Pen',
    'structure A',
    ...inherited.map((line) => `\t${line}`),
    'structure B extends A',
    ...own.map((line) => `\t${line}`),
  );
const positive = (...lines) =>
  data('simpleType Positive as int', '\tvalueRange from 0 exclusive', ...lines);
const custom = (...settings) =>
  securedBy(resource(), 'type custom', 'settings', ...settings.map((line) => `\t${line}`));
const basic = (...lines) => securedBy(resource(...lines), 'type basic');
const oauth = (lines, ...scheme) =>
  securedBy(resource(...lines), 'type oauth2', 'scopes', '\tread', '\twrite', ...scheme);
const either = (...scopes) =>
  oauth([
    'secured by',
    ...scopes.flatMap((each) => ['\tLogin', ...(each ? [`\t\tscopes ${each}`] : [])]),
  ]);
const TOKEN_URL = ['settings', '\ttoken_url : "https://zoo.example/token"'];
const linted = async (source) => (await projectOf(source, { lint: true })).diagnostics;

// A code, a model that earns it, and one that does not, which is the first with its fix if it has one.
const CASES = [
  [
    'slash-doc-comment',
    structure('/// A', '/// b.', 'a : int'),
    structure('/** A', '    b. */', 'a : int'),
  ],
  ...[
    ['//! A.', 'a : int'],
    ['a : int /// A.'],
    ['a : int ///< A.'],
    ['a : int //! A.'],
    ['a : int', '//!< A.'],
    ['a : int', '/*!< A. */'],
    ['a : int', '/**< A. */'],
  ].map((lines) => [
    'slash-doc-comment',
    structure(...lines, 'b : int'),
    structure('/** A. */', 'a : int', 'b : int'),
  ]),
  [
    'slash-doc-comment',
    structure('a : string', '\tlength 1', '///< A', '///< b.', 'b : int'),
    structure('/**<b>A</b> */', 'a : string', '\tlength 1 /// Short.', 'b : int //////'),
  ],
  ['slash-doc-comment', structure('/* * A. */', 'a : int'), structure('/** A. */', 'a : int')],
  ['slash-doc-comment', structure('/*! A. */', 'a : int'), structure('/** A. */', 'a : int')],
  ['slash-doc-comment', structure('//** A. */', 'a : int'), structure('/** A. */', 'a : int')],
  [
    'orphaned-doc-comment',
    structure('/** A. */', '// a : int', 'b : int'),
    structure('/** B. */', '// note : later', 'b : int'),
  ],
  [
    'orphaned-doc-comment',
    resource('/** A. */', '/* method PUT', '*/', 'method GET'),
    resource('/** A. */', '// method of choice', 'method GET'),
  ],
  [
    'orphaned-doc-comment',
    data('enum int E', '\t/** A. */', '\t// OLD', '\tNEW'),
    data('enum int E', '\t/** A. */', '\t// TODO', '\t// unused', '\tNEW'),
  ],
  ...[
    [
      basic('method PUT', '// method GET', '\tsecured by', '\t\tnone'),
      basic('method PUT', '// method PUT old', '\tsecured by', '\t\tnone'),
    ],
    [
      structure('a : string', '// b : string', '\tlength 3'),
      structure('a : string', '// b : string', '//\tlength 3'),
    ],
    [
      structure('a : string', 'b : string', '\tlength 3').replace('\t\t\tb', '//$&'),
      structure('a : string', '\t// b : string', '\tlength 3'),
    ],
    [
      data('structure A', '/* structure B */', '\tb : int'),
      data('structure A', '// structure of a pen', '\tb : int'),
    ],
    [
      basic('// method GET', '\tsecured by', '\t\tnone'),
      basic('// method GET', 'secured by', '\tnone'),
    ],
    [resource('only properties', '\t// no'), resource('only properties', '\t// no', '\tname')],
    [resource('linkDescriptor Brief // no'), resource('linkDescriptor Brief', '// no')],
    [
      resource('referenceEmbed > next', '\ttargetProperties', '\t\t// no!, name'),
      resource('referenceEmbed > next', '\ttargetProperties', '\t\t// All of them, on purpose.'),
    ],
  ].map((pair) => ['partly-commented-out', ...pair]),
  [
    'stray-stars',
    structure('/** A *b* c. **/', 'a : int'),
    structure('/** A *b* c. */', 'a : int'),
  ],
  [
    'stray-stars',
    structure('/***** Sizes *****/', 'a : int'),
    structure('/***A* **b***/', 'a : int'),
  ],
  [
    'flattened-markdown',
    structure('/** A:', '1. b */', 'a : int'),
    structure('/** A:', '', '1. b */', 'a : int'),
  ],
  [
    'unread-tag',
    structure('/** A.', '@deprecated Use b.', '@return c */', 'a : int'),
    structure('/** A, which is not @deprecated.', '@params b */', 'a : int'),
  ],
  [
    'unread-tag',
    structure('/** The old name. @deprecated Use b. */', 'a : int'),
    structure('/** Write `x @deprecated y` or {@code @param a}, to a@error.example */', 'a : int'),
  ],
  ['line-break-in-string', data('title "A', 'b"'), structure("dataExample '''a", "b'''")],
  ['odd-uri', resource('URI GET /pens'), resource('URI /pens')],
  ['odd-uri', resource('URI = /pens'), resource('URI /pens')],
  ['odd-uri', resource('URI /pens;'), resource('URI /pens')],
  ['odd-uri', resource('URI "https://zoo.example/pens"'), resource('URI "/pens"')],
  ['odd-uri', resource('URI "/all pens"'), resource('URI /GET / { "a b" } / all%20pens.json')],
  ['colon-variable', resource('URI /a/:name/b:c'), resource('URI /a/{name}/b:c')],
  ['shadowed-type', data('simpleType duration as int'), data('simpleType Duration as int')],
  [
    'widened-type',
    heir(['id : readOnly key long'], ['restrict id : key long!']),
    heir(['id : readOnly key long'], ['restrict id : readOnly key long!']),
  ],
  [
    'widened-type',
    heir(['a : containing Pen'], ['restrict a : reference to Pen!']),
    heir(['a : containing Pen'], ['restrict a : containing Pen!']),
  ],
  [
    'widened-type',
    heir(['a : string', '\tlength from 1 to 9'], ['restrict a : string', '\tlength from 2 to 10']),
    heir(['a : string', '\tlength from 1 to 9'], ['restrict a : string', '\tlength from 2 to 9']),
  ],
  [
    'widened-type',
    positive('simpleType Small as Positive', '\tvalueRange up to 9'),
    positive('simpleType Small as Positive', '\tvalueRange from 0 exclusive to 9'),
  ],
  [
    'widened-type',
    positive('structure A', '\ta : Positive', '\t\tvalueRange from 0'),
    positive('structure A', '\ta : Positive', '\t\tvalueRange from 0 exclusive'),
  ],
  [
    'list-as-single',
    yard('reference Gate*', 'only properties gate!'),
    yard('reference Gate*', 'only properties gate+'),
  ],
  [
    'structure-as-bytes',
    resource('mediaTypes image/png', 'method GET', '\tresponse type Pen'),
    resource(
      'mediaTypes image/png',
      'method GET',
      '\tresponse type Pen',
      '\t\tmediaTypes application/json',
    ),
  ],
  [
    'implied-embed',
    yard('reference Gate', 'method GET').replace(
      'objectResource',
      'objectResource Other type Gate\n\t\t$&',
    ),
    yard('reference Gate', 'method GET'),
  ],
  ['implied-body', resource('method POST'), resource('method POST', '\trequest this')],
  ['implied-body', resource('method DELETE // a'), resource('method DELETE // a', '\trequest')],
  ['implied-header', get('request', '\tparam a type int'), get('response', '\tparam a type int')],
  [
    'implied-link',
    yard('containing Gate', 'method GET'),
    yard('containing Gate', 'method GET', 'referenceLink > gate'),
  ],
  ['unwritable-link', yard('reference Gate!', 'method PUT'), yard('reference Gate!', 'method GET')],
  [
    'required-in-patch',
    resource('method PATCH'),
    resource('mediaTypes application/json-patch+json', 'method PATCH'),
  ],
  ['untyped-variable', resource('URI /a/{no}'), resource('URI /a/{name}/{other}')],
  ['invalid-status', get('response statusCode 99'), get('response statusCode 100')],
  [
    'invalid-default',
    get('response', '\tparam a property no', '\t\tfixed "1.5"'),
    get('response', '\tparam a property no', '\t\tfixed "-1"'),
  ],
  ['example-mismatch', resource("example '''{ no: 1 }'''"), resource("example '''no: 1'''")],
  [
    'late-security',
    basic('method PUT', 'method GET', 'secured by', '\tnone'),
    basic('method PUT', 'method GET', '\tsecured by', '\t\tnone'),
  ],
  [
    'late-security',
    service(['objectResource One type Pen', 'secured by', '\tnone'], ['structure Pen']),
    service(['secured by', '\tnone', 'objectResource One type Pen'], ['structure Pen']),
  ],
  ...[
    [either('read', ''), either('read', 'write')],
    [either('read', 'write, read'), either('read, write')],
    [either('', ''), either('')],
    [custom('Scheme : "Bearer"'), custom('scheme : "Bearer"')],
    [custom('scheme : "Baerer"'), custom('scheme : "Bearer"')],
    [custom('scheme : "Bearer {token}"'), custom('scheme : "Bearer"')],
    [
      custom('scheme : "{token} x"'),
      custom('scheme : "OAuth2"', 'schema : "mine"', 'realm : "zoo"'),
    ],
    [custom('scheme : "Token"', 'scheme : "Bearer"'), custom('scheme : "Token"')],
    [custom('bearerFormat : "JWT"'), custom('bearerFormat : "JWT"', 'scheme : "Bearer"')],
    [custom('scheme : "Bearer"').replace('custom', 'basic'), custom('scheme : "Bearer"')],
    [oauth([], ...TOKEN_URL), oauth([], 'uses flow PASSWORD', ...TOKEN_URL)],
    [
      oauth([], 'settings', '\tauthorizationUrl : "a"'),
      oauth([], 'settings', '\tauthorization_url : "a"'),
    ],
  ].map((pair) => ['ignored-security', ...pair]),
];

test('every rule has a case', () => {
  expect([...new Set(CASES.map(([code]) => code))]).toEqual(
    codesBetween('slash-doc-comment', 'ignored-security'),
  );
});

test.each(CASES)('%s, case %#', async (code, wrong, right) => {
  const found = await linted(wrong);
  expect(found.map((each) => each.code)).toEqual([code]);
  const [{ fix }] = found;
  if (fix)
    expect(
      wrong.slice(0, fix.range.start.offset) + fix.text + wrong.slice(fix.range.end.offset),
    ).toBe(right);
  expect(await linted(right)).toEqual([]);
  expect((await projectOf(wrong)).diagnostics).toEqual([]);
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

test('our examples pass check --lint --strict', () => {
  const folder = folderWith(
    Object.fromEntries(EXAMPLES.map((name) => [`${name}.rapid`, example(name)])),
  );
  expect(folder.run('check . --lint --strict')).toMatchObject({ status: 0 });
  folder.write('bad.rapid', resource('method DELETE'));
  expect(folder.run('check . --lint --strict').status).toBe(1);
});
