import { data, model, PEN, resource, service, structure } from './models.js';

export const FARM =
  'rapidModel Farm\n\tdataModel Stock\n\t\tstructure Cow\n\tdataModel More\n\t\tstructure Cow';
const importing = (...imports) => [...imports, structure('cow : reference Cow')].join('\n');
const method = (...lines) => resource('method GET', ...lines.map((line) => `\t${line}`));
const heir = (inherited, own, ...others) =>
  data('structure A', `\t${inherited}`, 'structure B extends A', `\t${own}`, ...others);
const pair = (there, back) => data('structure A', `\tb : ${there}`, 'structure B', `\ta : ${back}`);
const api = (...lines) => service(lines, [...PEN, 'structure Yard']);
const linked = (...lines) =>
  api(
    'default objectResource One type Pen',
    '\treferenceLink > next',
    ...lines.map((line) => `\t\t${line}`),
    'objectResource Two type Pen',
    '\tlinkDescriptor Brief',
    'objectResource Other type Yard',
  );
const secured = (...lines) =>
  `${api('secured by', ...lines)}\tsecuritySchemesLibrary Keys\n\t\tsecurityScheme Pass\n\t\t\ttype oauth2\n\t\t\tscopes\n\t\t\t\tfeed`;

// In each model, «wrong|right» marks text and what fixes it. The first mark is the text at fault.
export const CHECK_CASES = {
  'import-unloadable': [importing('import Farm.Stock from «"none.rapid"|"farm.rapid"»')],
  'import-name-mismatch': [importing('import «Farm|Farm.Stock» from "farm.rapid"')],
  'duplicate-import': [
    `import Farm.Stock from "farm.rapid"\nimport «Farm.Stock|Farm.More» from "farm.rapid"\n${model()}`,
  ],
  'duplicate-alias': [
    `import Farm.Stock from "farm.rapid" as a\nimport Farm.More from "farm.rapid" as «a|b»\n${model()}`,
  ],
  'ambiguous-reference': [
    `import Farm.Stock from "farm.rapid"\nimport Farm.More from "farm.rapid"\n${structure('cow : reference «Cow|More.Cow»')}`,
  ],
  'unresolved-reference': [
    structure('a : «Pen|int»'),
    structure('a : reference «int|Pen»'),
    data('structure A', 'structure B extends A, «C|Animals.A»'),
    data('simpleType A as «text|string»'),
    data('enum «long|int» A'),
    pair('reference B inverse «c|a»', 'reference A inverse b'),
    api('objectResource One type «One|Pen»'),
    resource('URI /{no}', '\ttemplateParam «id|no» type int'),
    resource('URI /{no}', '\ttemplateParam no property «next|no»'),
    resource('only properties no, «size|name»'),
    resource('all properties excluding no, «size|name»'),
    resource('referenceEmbed > «name|next»'),
    resource('referenceEmbed > next', '\ttargetProperties «size|name»'),
    linked('targetResource «Three|Gate.Two»'),
    linked('linkDescriptor «Brief|Two.Brief»'),
    method('response «Pen|One»'),
    method('request', '\tparam a type «Pen|int»'),
    secured('\t«Key|Pass»'),
    secured('\tPass', '\t\tscopes feed, «ride|feed»'),
    `${structure('a : «uid|uuid»')}\tprimitiveTypesLibrary More\n\t\tprimitiveType uuid`,
  ],
  'duplicate-name': [
    model('resourceAPI A', 'dataModel A', 'resourceAPI «A|B»'),
    model('dataModel A', 'dataModel «A|B»'),
    structure('extensions', '\tx-a : "1"', '\t«x-a|x-b» : "2"'),
    `${secured('\tPass')}\n\t\t\tsettings\n\t\t\t\ta : "1"\n\t\t\t\t«a|b» : "2"`,
    api('objectResource A type Pen', 'collectionResource «A|B» type Pen'),
    data('structure A', 'simpleType «A|B» as int'),
    data('enum int A', '\tX', '\t«X|Y»'),
  ],
  'unknown-media-type': [
    resource('mediaTypes Text/CSV; charset=utf8, image/*, «text/x-hay|text/xml»'),
    api(
      'mediaType text/x-hay',
      'mediaType text/x-oat',
      '\tderivedFrom («text/x-rye|"TEXT/x-hay"»)',
    ),
  ],
  'unknown-link-relation': [linked('linkRelation «keeper|edit-form»')],
  'duplicate-property': [
    structure('a : int', '«a|b» : int'),
    heir('a : int', '«a|restrict a» : int'),
  ],
  'inherited-conflict': [
    data(
      'structure A',
      '\tp : int',
      'structure B',
      '\tp : int',
      'structure C extends A',
      '\trestrict p : int!',
      'structure D extends A, «B|C»',
    ),
  ],
  'restrict-missing': [heir('a : int', 'restrict «b|a» : int')],
  'restrict-cardinality': [
    heir('a : int[1..5]', 'restrict a : int«?|»'),
    heir('a : int[1..5]', 'restrict a : int«+|[2..3]»'),
  ],
  'restrict-type': [
    heir('a : string', 'restrict a : «int|Code»', 'simpleType Code as string'),
    heir('a : string', 'restrict a : «N|S»', 'enum int N', 'enum string S'),
    heir('a : reference A', 'restrict a : reference «C|B»', 'structure C'),
  ],
  'circular-inheritance': [
    data('structure A', 'structure B extends «B|A»', 'structure C extends B'),
  ],
  'circular-simple-type': [data('simpleType A as «A|int»', 'simpleType B as A')],
  'circular-containment': [structure('«a|a» : «containing|reference» Pen')],
  'inverse-mismatch': [pair('reference B inverse «a|a»', 'reference A«| inverse b»')],
  'containment-mismatch': [
    pair('containing B inverse «a|a»', '«reference|container» A inverse b'),
    pair('container B inverse «a|a»', '«reference|containing» A inverse b'),
  ],
  'enum-value-type': [
    data('enum int A', '\t«X|X» : «"x"|""»'),
    data('enum string A', '\t«X|X» : «1|"1"»'),
  ],
  'enum-value-clash': [data('enum int A', '\tX : 1', '\t«Y|Y : 2»')],
  'duplicate-enum-value': [data('enum string A', '\tX : "x"', '\t«Y|Y» : «"x"|"y"»')],
  'constraint-not-allowed': [
    data('enum string A', 'simpleType B as A', '\t«length 1|»'),
    resource('only properties next', '\t«length 1|»'),
  ],
  'constraint-type': [
    structure('a : int', '\t«regex "1"|valueRange from 1»'),
    data('simpleType A as date', 'simpleType B as A', '\t«valueRange from 1|length 10»'),
  ],
  'regex-anchor': [
    structure('a : string', '\tregex «"^a"|"[^a]"»'),
    structure('a : string', '\tregex «"a$"|r"a\\$"»'),
  ],
  'invalid-regex': [structure('a : string', '\tregex «"(a"|r"\\(a\\-"»')],
  'empty-range': [
    structure('a : int«[3..2]|[2..2]»'),
    structure('a : int', '\t«valueRange from 10 to 9|valueRange from 9 to 10»'),
  ],
  'cardinality-override': [
    resource('only properties no«?|!»'),
    resource('all properties name«*|[1..1]»'),
  ],
  'included-and-excluded': [
    resource('all properties including no', 'excluding «no|name»'),
    ...['referenceLink', 'referenceEmbed'].map((keyword) =>
      resource(`${keyword} > «next|next»`, 'all properties excluding «next|name»'),
    ),
  ],
  'duplicate-treatment': [
    service(
      ['objectResource One type Pen', '\treferenceEmbed > next', '\treferenceLink > «next|last»'],
      [...PEN, '\tlast : reference Pen'],
    ),
  ],
  'realization-without-body': [method('request', '\t«only properties no|»')],
  'unapplied-clauses': [method('response One', '\t«only properties no|»')],
  'exposed-property': [
    resource(
      'all properties excluding name',
      'method GET',
      '\tresponse type «Pen|Pen»',
      '\t\t«|only properties name»',
    ),
  ],
  'shadowed-type': [data('simpleType «duration|Duration» as int')],
  'incomplete-scheme': [
    model('securitySchemesLibrary Keys', '\tsecurityScheme «Pass|Pass»', '\t\ttype «custom|basic»'),
  ],
  'partly-commented-out': [structure('a : string', '// b : string', '\t«length 3|// length 3»')],
  'this-misuse': [
    method('response «this|» type Pen'),
    method('response «this|type Pen»', '\tonly properties no'),
    api(
      'objectResource Two type Pen',
      'objectResource One type Pen',
      '\tmethod GET',
      '\t\tresponse this «Two|One»',
    ),
  ],
  'response-query-param': [method('response', '\tparam a type int in «query|header»')],
  'example-unreadable': [resource('externalExample «"none.json"|"farm.rapid"»')],
  'no-default-resource': [
    api(
      'objectResource A type Pen',
      '\treferenceLink > «next|next»',
      '«|default »objectResource B type Pen',
    ),
  ],
  'target-mismatch': [
    linked('targetResource «Other|Two»'),
    linked('linkDescriptor «Two.Brief|Two.Brief»', 'targetResource «One|Two»'),
  ],
  'duplicate-uri': [
    api(
      'objectResource A type Pen',
      '\tURI /a/{x}',
      'objectResource B type Pen',
      '\tURI «a/{y}|b/{x}»',
    ),
  ],
  'duplicate-uri-variable': [resource('URI «/{a}/{a}|/{a}/{b}»')],
  'duplicate-method': [resource('method GET a', 'method «GET|PUT» b')],
  'duplicate-status-code': [method('response', 'response statusCode «200|201»')],
  'duplicate-parameter': [
    method('request', '\tparam etag type int', '\tparam «ETag|ETag2» type int'),
  ],
  'duplicate-descriptor': [resource('linkDescriptor A', 'linkDescriptor «A|B»')],
  'duplicate-scheme': [`${secured('\tPass')}\n\t\tsecurityScheme «Pass|Key»\n\t\t\ttype basic`],
  'duplicate-default': [
    api(
      'default objectResource A type Pen',
      'default collectionResource B type Pen',
      '«default|» objectResource C type Pen',
    ),
    resource('default linkDescriptor A', '«default|» linkDescriptor B'),
  ],
  'auto-realizations-ignored': [api('with autoRealizations', '\t«"rules.yaml"|»')],
};

export const MARK = /«(.*?)\|(.*?)»/g;
