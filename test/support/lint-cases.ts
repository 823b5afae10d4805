import { data, resource, securedBy, service, structure } from './models.js';

export const get = (...lines) => resource('method GET', ...lines.map((line) => `\t${line}`));
export const yard = (reference, ...lines) =>
  service(
    [
      'objectResource OneGate type Gate',
      'objectResource One type Pen',
      ...lines.map((line) => `\t${line}`),
    ],
    ['structure Gate', '\tno : int', 'structure Pen', `\tgate : ${reference}`],
  );
export const heir = (inherited, own) =>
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

// A code, a model that earns it, and one that does not, which is the first with its fix if it has one.
export const LINT_CASES = [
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
  ['odd-uri', resource('URI GET /pens'), resource('URI /pens')],
  ['odd-uri', resource('URI = /pens'), resource('URI /pens')],
  ['odd-uri', resource('URI /pens;'), resource('URI /pens')],
  ['odd-uri', resource('URI "https://zoo.example/pens"'), resource('URI "/pens"')],
  ['odd-uri', resource('URI "/all pens"'), resource('URI /GET / { "a b" } / all%20pens.json')],
  ['odd-uri', resource('URI api.zoo.example/pens'), resource('URI /pens')],
  ['odd-uri', resource('URI "localhost:8080/pens"'), resource('URI "/pens"')],
  ['odd-uri', resource('URI zoo.com'), resource('URI pens.json')],
  ['odd-uri', resource('URI "/pens?q={q}"'), resource('URI /pens%3F')],
  ['odd-uri', resource('URI "/pens#top"'), resource('URI /pens%23top')],
  ['odd-uri', resource('URI /pens:'), resource('URI /pens')],
  [
    'odd-uri',
    resource('URI /{a}/{b}', '\ttemplateParam a property no', '\ttemplateParam b property no'),
    resource('URI /{a}/{b}', '\ttemplateParam a type int', '\ttemplateParam b property no'),
  ],
  ['colon-variable', resource('URI /a/:pen-id'), resource('URI /a/{"pen-id"}')],
  ['colon-variable', resource('URI "/a/:pen-id"'), resource('URI "/a/{pen-id}"')],
  ['colon-variable', resource('URI /a/:name/b:c'), resource('URI /a/{name}/b:c')],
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
  ...['multipart/form-data', 'application/x-www-form-urlencoded'].map((type) => [
    'list-as-form',
    ...['this', 'type Pen'].map((body) =>
      resource('method POST', `\trequest ${body}`, `\t\tmediaTypes ${type}`).replace(
        'object',
        'collection',
      ),
    ),
  ]),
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
    [custom('bearerFormat : "JWT"'), custom('bearerFormat : "JWT"', 'scheme : "Bearer"')],
    [custom('scheme : "Bearer"').replace('custom', 'basic'), custom('scheme : "Bearer"')],
    [oauth([], ...TOKEN_URL), oauth([], 'uses flow PASSWORD', ...TOKEN_URL)],
    [
      oauth([], 'settings', '\tauthorizationUrl : "a"'),
      oauth([], 'settings', '\tauthorization_url : "a"'),
    ],
  ].map((pair) => ['ignored-security', ...pair]),
  [
    'structure-as-bytes',
    resource('mediaTypes multipart/form-data', 'method GET', '\tresponse type Pen statusCode 413'),
    resource(
      'mediaTypes multipart/form-data',
      'method GET',
      '\tresponse type Pen statusCode 413',
      '\t\tmediaTypes application/json',
    ),
  ],
  [
    'invalid-regex',
    structure('a : string', '\tregex r"/^[a/]\\/+$/g"'),
    structure('a : string', '\tregex r"[a/]\\/+"'),
  ],
  [
    'invalid-regex',
    structure('a : string', '\tregex "/a+/i"'),
    structure('a : string', '\tregex "/pens/[0-9]+/"'),
  ],
  [
    'widened-type',
    heir(['a : string', '\tlength from 1 to 10'], ['restrict a : string', '\tlength from 20']),
    heir(['a : string'], ['restrict a : string', '\tlength from 20']),
  ],
  [
    'list-as-single',
    `${get('request', '\tparam a property tags in query')}\t\t\ttags : int*`,
    get('request', '\tparam a type int in query'),
  ],
];

/** Each wrong model has `partly-commented-out`, and its right one has nothing. */
export const PARTLY_COMMENTED = [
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
  [
    get('response this', '// response statusCode 201', '\tparam A type int'),
    get('response this', '// response statusCode 200', '\tparam A type int'),
  ],
  [resource('only properties', '\t// no'), resource('only properties', '\t// no', '\tname')],
  [resource('linkDescriptor Brief // no'), resource('linkDescriptor Brief', '// no')],
  [
    resource('referenceEmbed > next', '\ttargetProperties', '\t\t// no!, name'),
    resource('referenceEmbed > next', '\ttargetProperties', '\t\t// All of them, on purpose.'),
  ],
  [
    structure('a : string', '// b : Gone', '\tlength 3'),
    structure('a : string', '// Status: Draft', '\tlength 3'),
  ],
  [
    basic('method PUT', '\tresponse', '// method GET', '// \tresponse', '\t\tparam A type int'),
    basic('method PUT', '\tresponse', '// \tresponse this', '\t\tparam A type int'),
  ],
];
