// No statement is ignored in silence. Each clause that the grammar allows goes under each form of
// resource and message, and must change OpenAPI or the page, or get a diagnostic.
import { expect, test } from 'vitest';
import { blocks } from '../../src/generated/grammar.js';
import { toHTML } from '../../src/html.js';
import { toOpenAPI } from '../../src/openapi.js';
import { adviceOn, linted, nested, outcomeOf } from '../support/hints.js';
import { applied, model, resource } from '../support/models.js';
import { isSoak, someOf } from '../support/mutations.js';
import { projectOf } from '../support/projects.js';

const link = (...lines) => [['referenceLink > gate'], nested(1, ...lines)];
const embed = (...lines) => [['referenceEmbed > gate'], nested(1, ...lines)];

/** For each statement, some samples: the lines that it needs before it, and its own. */
const CLAUSES = {
  Method: [[[], ['method OPTIONS']]],
  Uri: [[[], ['URI /other']]],
  CollectionParam: [[[], ['collectionParam size type int']]],
  Param: [
    [[], ['param size type int in header']],
    [['param size type int in header'], ['\tdefault "1"']],
  ],
  Secured: [[[], ['secured by', '\tLogin']]],
  LinkDescriptor: [[[], ['linkDescriptor Brief no']]],
  Extensions: [[[], ['extensions', '\tx-a : "b"']]],
  MediaTypes: [[[], ['mediaTypes text/csv']]],
  Example: [[[], [`example '''{ "no": 7 }'''`]]],
  ExternalExample: [[[], ['externalExample "main.rapid"']]],
  OnlyProperties: [
    [[], ['only properties no']],
    [['only properties name'], ['\tlength 3']],
  ],
  AllProperties: [[[], ['all properties including name!']]],
  AllExcluding: [[[], ['all properties excluding name']]],
  Including: [[['all properties'], ['including name!']]],
  Excluding: [[['all properties'], ['excluding name']]],
  ReferenceLink: [
    [[], ['referenceLink > gate', '\ttargetProperties colour']],
    link('targetResource Side'),
    link('targetProperties colour'),
    link('linkDescriptor Front.Painted'),
    link('linkRelation next'),
    link('extensions', '\tx-a : "b"'),
  ],
  ReferenceEmbed: [
    [[], ['referenceEmbed > gate']],
    embed('targetProperties colour'),
    embed('referenceEmbed > next'),
    embed('referenceLink > next', '\ttargetProperties colour'),
    embed('extensions', '\tx-a : "b"'),
  ],
};

const METHODS = {
  'a GET': ['method GET', '\tresponse this'],
  'no body': ['method DELETE', '\trequest', '\tresponse statusCode 204'],
  'only a type': ['method GET', '\tresponse type Pen'],
  'no method': [],
};
const BODIES = ['', ' this', ' Other', ' Others', ' type Pen'];

/** Each form has a name, a rule, and a function that puts lines under it. */
const RESOURCES = ['objectResource', 'collectionResource'].flatMap((kind) =>
  Object.entries(METHODS).map(([name, methods]) => [
    `${kind} with ${name}`,
    kind.replace(/^./, (initial) => initial.toUpperCase()),
    (lines) => [
      `${kind} One type Pen`,
      ...nested(1, ...(lines[0]?.startsWith('URI') ? [] : ['URI /one']), ...lines, ...methods),
    ],
  ]),
);
const messageForm = (verb, line, ...fixed) => [
  [verb, line, ...fixed].join(', '),
  line.startsWith('request') ? 'Request' : 'Response',
  (lines) => [
    'objectResource One type Pen',
    ...nested(1, 'URI /one', `method ${verb}`, `\t${line}`, ...nested(2, ...fixed, ...lines)),
  ],
];
const MESSAGES = BODIES.flatMap((body) => [
  ...['GET', 'POST'].map((verb) => messageForm(verb, `request${body}`)),
  ...[200, 204, 304, 404].map((status) =>
    messageForm('GET', `response${body} statusCode ${status}`),
  ),
  messageForm('HEAD', `response${body}`),
  messageForm('GET', `response${body}`, 'mediaTypes image/png'),
  messageForm(
    'POST',
    `request${body}`,
    'param "Content-Type" type string in header',
    '\tfixed "application/json"',
  ),
]);

const sourceOf = (resource) =>
  model(
    'resourceAPI Gate',
    ...nested(1, ...resource),
    ...nested(
      1,
      'objectResource Other type Pen',
      '\tURI /b',
      'collectionResource Others type Pen',
      '\tURI /c',
    ),
    ...nested(1, 'default objectResource Front type Gate', '\tURI /d'),
    ...nested(2, 'default linkDescriptor Numbered no', 'linkDescriptor Painted colour'),
    ...nested(1, 'objectResource Side type Gate', '\tURI /e'),
    'dataModel Animals',
    ...nested(1, 'structure Pen', '\tno : int', '\tname : string', '\tgate : reference Gate'),
    ...nested(1, 'structure Gate', '\tno : int', '\tcolour : string', '\tnext : reference Gate'),
    'securitySchemesLibrary Access',
    ...nested(1, 'securityScheme Login', '\ttype basic'),
  );

/** All that an author gets to see of a model. */
async function visibleOf(resource) {
  const project = await linted(sourceOf(resource));
  const codes = project.diagnostics.map(({ code }) => code);
  if (project.diagnostics.some(({ severity }) => severity === 'error'))
    return { codes, isBroken: true };
  return { codes, outputs: JSON.stringify(toOpenAPI(project)) + toHTML(project) };
}

/** The forms and statements that may have no effect and no diagnostic, each with its reason. */
const EXCEPTIONS = [
  [
    /: LinkDescriptor/,
    'Like a type, a descriptor is declared for links that may be in another file',
  ],
  [
    /with no method: (?:MediaTypes|Secured)/,
    'These are for methods, and the resource has none yet',
  ],
  [/^HEAD.*Example/, 'The answer to a HEAD may describe the body that GET returns'],
];

test('there is a sample of every clause', () => {
  const parents = ['ObjectResource', 'CollectionResource', 'Request', 'Response'];
  const rules = new Set(parents.flatMap((parent) => blocks.get(parent)));
  expect(Object.keys(CLAUSES).sort()).toEqual([...rules].sort());
  for (const rule of ['ReferenceLink', 'ReferenceEmbed'])
    expect(CLAUSES[rule]).toHaveLength(1 + blocks.get(rule).length);
});

test('each clause changes OpenAPI or the page, or gets a diagnostic', async () => {
  const silent = [];
  for (const [form, parent, around] of someOf([...RESOURCES, ...MESSAGES], 7)) {
    for (const rule of blocks.get(parent)) {
      for (const [needed, own] of CLAUSES[rule]) {
        const before = await visibleOf(around(needed));
        const after = await visibleOf(around([...needed, ...own]));
        const isReported =
          after.isBroken ||
          after.codes.includes('no-effect') ||
          after.codes.length > before.codes.length;
        if (!isReported && after.outputs === before.outputs)
          silent.push(`${form}: ${rule} ${own[0]}`);
      }
    }
  }
  expect(silent.filter((each) => !EXCEPTIONS.some(([pattern]) => pattern.test(each)))).toEqual([]);
  // Only the full run meets every exception.
  if (isSoak)
    expect(EXCEPTIONS.filter(([pattern]) => !silent.some((each) => pattern.test(each)))).toEqual(
      [],
    );
});

const under = (verb, ...lines) => resource('URI /a', `method ${verb}`, ...nested(1, ...lines));
const PDF = '\tmediaTypes application/pdf';
const withCollection = (source) =>
  source.replace('\tdataModel', '\t\tcollectionResource All type Pen\n$&');

// The second model of each pair follows the hint of the first.
test.each([
  [under('GET', 'response statusCode 200', PDF), under('GET', 'response this statusCode 200', PDF)],
  [under('PUT', 'request', PDF), under('PUT', 'request type Pen', PDF)],
  [under('GET', 'request', PDF, 'response this'), under('GET', 'request', 'response this', PDF)],
  [under('GET', 'response this statusCode 304', PDF), under('GET', 'response statusCode 304')],
  [under('GET', 'response statusCode 204', PDF), under('GET', 'response statusCode 204')],
  [
    under('GET', 'response statusCode 204', "\texample '''a'''"),
    under('GET', 'response', "\texample '''a'''"),
  ],
  [
    resource(PDF.trim(), 'method GET', '\tresponse'),
    resource(PDF.trim(), 'method GET', '\tresponse this'),
  ],
  [
    under('GET', 'response type Pen', PDF, '\tonly properties no'),
    under('GET', 'response type Pen', `${PDF}, application/json`, '\tonly properties no'),
  ],
  [
    under(
      'PUT',
      'request this',
      PDF,
      '\tparam "Content-Type" type string in header',
      '\t\tfixed "text/csv"',
    ),
    under('PUT', 'request this', PDF),
  ],
  [
    resource('all properties excluding name', 'method PUT', '\trequest type Pen'),
    resource('all properties excluding name', 'method PUT', '\trequest this'),
  ],
  [under('PUT', 'response this statusCode 205'), under('PUT', 'response this statusCode 200')],
  [under('PUT', 'response type Pen statusCode 102'), under('PUT', 'response statusCode 102')],
  [under('HEAD', 'request this'), under('POST', 'request this')],
  [under('TRACE', 'request', "\texample '''a'''"), under('TRACE', 'request')],
])('only lint warns of no-effect, case %#', async (wrong, right) => {
  expect((await projectOf(wrong)).diagnostics).toEqual([]);
  await adviceOn(wrong, 'no-effect');
  expect((await linted(right)).diagnostics).toEqual([]);
});

test.each([
  under(
    'PUT',
    'request this',
    '\tmediaTypes text/csv',
    '\tparam "Content-Type" type string in header',
    '\t\tfixed "text/csv; charset=utf-8"',
  ),
  under('HEAD', 'response this', PDF),
  under('HEAD', 'response this statusCode 304'),
  resource(PDF.trim(), 'method HEAD', '\tresponse this'),
  resource(PDF.trim(), 'method GET', '\tresponse', "\t\texample '''a'''"),
  under('GET', 'request', '\tparam a type int in header'),
])('these get no warning, case %#', async (source) => {
  expect((await linted(source)).diagnostics).toEqual([]);
});

test('the fix for a clause under a named resource stops the property from being sent', async () => {
  const source = under(
    'GET',
    'response resource One statusCode 200',
    '\tall properties excluding name',
  );
  const [{ code, fix }] = (await projectOf(source)).diagnostics;
  expect(code).toBe('unapplied-clauses');
  const { response } = await outcomeOf(applied(source, fix));
  expect(Object.keys(response)).toEqual(['no', 'next']);
});

test.each([
  [
    'a list would become one item',
    withCollection(under('GET', 'response All', '\tonly properties no')),
    'For a list',
  ],
  [
    "the resource's own exclusion would be lost",
    resource(
      'all properties excluding name',
      'method GET',
      '\tresponse One',
      '\t\treferenceEmbed > next',
    ),
    'repeat those',
  ],
])('there is no fix if %s', async (_, source, words) => {
  const [{ code, hint, fix }] = (await projectOf(source)).diagnostics;
  expect([code, fix]).toEqual(['unapplied-clauses', undefined]);
  expect(hint).toContain(words);
});
