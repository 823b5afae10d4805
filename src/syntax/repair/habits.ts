// What people bring from TypeScript, GraphQL, Java, YAML, OpenAPI and protobuf.
import type { StatementRule } from '../../generated/grammar.js';
import { primitiveLike } from '../../model/primitives.js';
import { capitalize } from '../../text/printable.js';

/** A way of writing, and what it becomes. Without a replacement, the language cannot say it. */
export type Habit = readonly [
  pattern: RegExp,
  replacement: string | ((...parts: string[]) => string) | undefined,
  note?: string,
];

const TYPE = String.raw`[\p{L}_][\p{L}\d_.]*`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values), 'u');

const joinWords = (_: string, first = '', second = ''): string => first + capitalize(second);

const ANYWHERE: readonly Habit[] = [
  [/^\}[;,]?$/, '', 'Blocks have no braces: they end where their indentation does.'],
  [/ ?\{ ?\}?$/, '', 'Blocks have no braces: indent what is inside them.'],
  [/ ?;$/, '', 'A statement ends with its line.'],
  [/(?<=^(?:\S+ )*\S+) ?[,:]$/, ''],
  [/^(default|fixed|request|response) ?[:=] ?/, '$1 '],
  [/(?<=^collectionResource .*)(?:\*|\[\])$/, '', 'A collection is a list already.'],
  [
    /^(?:data)?[eE]xample (?!''')/,
    undefined,
    "An example stands between triple quotes: '''{ … }'''",
  ],
  [/^- /, '', 'The items of a list need no dashes.'],
  [/^(?:export|public|private|protected|final|abstract|const|let|var|val) (?!:)/, ''],
  [
    /^(?:description|summary)\b(?! ?: ?\w+\W?$)/,
    undefined,
    'Write a /** documentation comment */ before the element.',
  ],
  [
    /^@\w/,
    undefined,
    'There are no annotations. Write ! after a required type, and constraints on the line below.',
  ],
  [
    /^import \{|^import \* |^import "\d+"/,
    undefined,
    'Import a whole data model or API by its full name: import Model.Data from "file.rapid"',
  ],
];

const PROPERTIES: readonly Habit[] = [
  [/^(?:property|field|attribute) (?=\S+ ?:)/, ''],
  [
    /\b(?:[Mm]ap|Record|Dictionary) ?</,
    undefined,
    'There are no maps. Use a list of structures with a key and a value.',
  ],
  // Java and protobuf put the type first.
  [
    pattern`^((?:repeated|optional|required) )?(${TYPE}(?:<.*>|\[\])?) ([\p{Ll}_]\w*)(?: ?= ?\d+)?$`,
    (whole, modifier = '', type = '', name = '') => {
      const isTypeFirst = primitiveLike(type) || /^\p{Lu}|[>\]]$/u.test(type);
      const isNameFirst = primitiveLike(name) === name && primitiveLike(type) !== type;
      return isTypeFirst && !isNameFirst ? `${name} : ${modifier}${type}` : whole;
    },
    "A property's name comes before its type.",
  ],
  [
    /^([\p{L}_][\p{L}\d_]*(?:[-.][\p{L}\d_]+)+)(?= ?:)/u,
    '"$1"',
    'A name with a hyphen or a dot needs quotes.',
  ],
  [
    /^(readonly|readOnly|key|required|optional|repeated|reference|containing) (\S+?) ?: ?/,
    '$2 : $1 ',
  ],
  [/^(\S+?) ?\? ?: ?/, '$1 : ', 'A property is optional unless its type ends in ! or +.'],
  [/^(\S+?) ?([!*+]|\[\]) ?: ?(.*)$/, '$1 : $3$2', 'The cardinality follows the type.'],
  [
    / ?\| ?(?:null|undefined)\b| nullable\b/,
    '',
    'There is no null: an optional property is left out.',
  ],
  [/\|/, undefined, 'There are no unions. Use an enum, or a structure with optional properties.'],
  [
    /(?<=:.*)(?: ?= ?| default )\S+$/,
    '',
    "A property has no default value. Only a parameter has, on a 'default' line under it.",
  ],
  [pattern`\bOptional ?<(${TYPE})>`, '$1'],
  [
    pattern`\b(?:[Ll]ist|[Aa]rray|Set|ArrayList|ReadonlyArray|Collection) ?(?:<|\[|of )(${TYPE})[>\]]?`,
    '$1[]',
  ],
  [pattern`(?<=: ?)\[(${TYPE})!?\]!?`, '$1[]'],
  [pattern`\brepeated (.*)$`, '$1[]'],
  [/ ?\[\*?\][?!]?/, '*', 'A list is written with *, or with + if it may not be empty.'],
  [
    /(?<=\w) ?[[({]?(\d+) ?(?:\.\.|,|-) ?(\d+|\*|n)?[\])}]?$/,
    (_, min, max = '*') => `[${min}..${max === 'n' ? '*' : max}]`,
  ],
  [/\[(\d+)\]$/, '[$1..$1]'],
  [/\((\d+)\)(\S?)$/, '$2 length up to $1'],
  [
    /(?<=: ?\S.*|: ) ?\boptional\b ?/,
    ' ',
    'A property is optional unless its type ends in ! or +.',
  ],
  [/(?<=: ?)required (.*)$/, '$1 required'],
  [
    /([*+?!]?) (?:required|not null|NOT NULL)$/,
    (_, sign = '') => (/[*+]/.test(sign) ? '+' : '!'),
    'A required property has ! after its type.',
  ],
  [/\*!$|!\*$/, '+'],
  [/\breadonly\b/, 'readOnly'],
  [
    /\b(?:readOnly|key) (?=reference|containing|container)/,
    '',
    "A reference cannot be 'readOnly' or 'key'.",
  ],
  [
    /(?<=: ?)unsigned /,
    '',
    "There are no unsigned types. To rule out negative numbers, add 'valueRange from 0' under it.",
  ],
  [/(?<=: ?)!(\w+)$/, '$1!'],
  [/^(?!restrict )(\w+) (\w+)(?= ?:)/, joinWords, 'A name has no spaces.'],
  [
    /: \{$|: \{.*\}$|: object$/,
    undefined,
    "Declare a structure of its own, and write 'containing' and its name here.",
  ],
];

const CONSTRAINTS: readonly Habit[] = [
  [/^(\w+) ?(?:[:=] ?|\((?=.*\)$))(.*?)\)?$/, '$1 $2'],
  [/^min_?[lL]ength (\d+),? max_?[lL]ength:? (\d+)$/, 'length from $1 to $2'],
  [/^(?:max_?[lL]ength|length (?:max|<=)) /, 'length up to '],
  [/^(?:min_?[lL]ength|length (?:min|>=)) /, 'length from '],
  [/^min(?:imum)? (\S+?),? max(?:imum)?:? /, 'valueRange from $1 to '],
  [/^(?:valueRange )?(?:min(?:imum)? |>= ?)/, 'valueRange from '],
  [/^(?:valueRange )?(?:max(?:imum)? |<= ?)/, 'valueRange up to '],
  [/^(?:valueRange )?(?:exclusiveMinimum |> ?)(.*)$/, 'valueRange from $1 exclusive'],
  [/^(?:valueRange )?(?:exclusiveMaximum |< ?)(.*)$/, 'valueRange up to $1 exclusive'],
  [
    pattern`^(\w+) ?(?:between |from )?[\[(]?(${NUMBER}) ?(?:\.\.|-|,|to|and) ?(${NUMBER})[\])]?$`,
    '$1 from $2 to $3',
  ],
  [/^(?:regexp?|pattern) \/?\^?([^"]+?)\$?\/?$/, 'regex r"$1"'],
  [
    /^(?:min|max)Items\b/,
    undefined,
    'Give the number of items after the type, as in string[1..5].',
  ],
  [/^required\b/, undefined, 'A required property has ! after its type.'],
  [/^default\b/, undefined, 'A property has no default value. Only a parameter has.'],
  [/^enum\b/, undefined, 'Declare an enum in the data model, and use its name as the type.'],
  [/^format\b/, undefined, 'Use a type such as date, dateTime or anyURI, or a regex.'],
];

const TYPES: readonly Habit[] = [
  [
    /^enum (\w+) ?(?::|as|extends|of) ?(string|int)$/,
    'enum $2 $1',
    "An enum's base type comes before its name.",
  ],
  [/^enum (?!string$|int$)(\w+)$/, 'enum string $1', "An enum's base type comes before its name."],
  [/^(\w+ \w+) ?=$/, '$1'],
  [/(?<=^structure )(\w+) (?!extends)(\w+)$/, joinWords, 'A name has no spaces.'],
  [
    /^(simpleType|type|typedef|alias) (\w+) ?(?:[:=]|extends|is|of) ?(?=\p{Ll})/u,
    'simpleType $2 as ',
  ],
  [/^(\w+ \w+) ?: ?/, '$1 extends '],
];

const CONSTANTS: readonly Habit[] = [
  [/ ?= ?| ?\((?=.*\)$)/, ' : '],
  [/(?<= : .*)\)$/, ''],
];

const PARAMETERS: readonly Habit[] = [
  [/^(?=\S+ ?: ?\w)(?!mediaType)/, 'param '],
  [/\{(\w+)\}/, '$1'],
  [/( in \w+)( (?:type|property) \w+)$/, '$2$1'],
  [/^(?!required )(.*\w)!/, 'required $1', "A parameter takes 'required' in place of !."],
  [/^optional | optional\b|(?<=\w)\?/, '', "A parameter is optional unless it is 'required'."],
  [/^(query|header)(?:Param)? (?!:)(.*)$/, 'param $2 in $1'],
  [
    /^((?:required )?\w*[pP]aram(?:eter)? \S+?)(?: ?: ?| (?=(?:string|int|long|boolean)\b))/,
    '$1 type ',
  ],
  [
    /\bin path\b/,
    undefined,
    "A path variable is declared with 'templateParam', under the resource's URI.",
  ],
  [/\bin body\b/, undefined, "A body is named on the request's own line, as in: request type Name"],
  [
    /\bin cookie\b/,
    undefined,
    "A parameter is in a header or the query. For a cookie, use the header 'Cookie'.",
  ],
  [/[pP]aram .*(?:\*|\+|\[\])/, undefined, 'A parameter is always a single value.'],
  [/(?<=[pP]aram .*) ?= ?(\S+)(.*)$/, '$2 default $1'],
];

const MESSAGES: readonly Habit[] = [
  [
    /^(?:request|response) .*(?:[*+]|\[.*\]|<.*>)/,
    undefined,
    'A message carries one object. For a list, declare a collectionResource of that type, and name it here.',
  ],
  [/\b\dxx\b/i, undefined, 'A status is one number. Write a response for each that matters.'],
  [/^request body /, 'request type '],
  [/^(\d{3})\b:?/, 'response $1'],
  [
    /^response (?:statusCode |status )?:? ?(\d+):?(.*)$/,
    'response$2 statusCode $1',
    "A status comes last, after 'statusCode'.",
  ],
];

const RESOURCES: readonly Habit[] = [
  [
    /^(?:method )?[a-z]+ \/(?<=(?:get|put|post|patch|delete) \/)/i,
    undefined,
    "A method has no path of its own. Write the path once, on the resource's 'URI' line.",
  ],
  [/^(get|put|post|patch|delete|head|options)\b/i, (verb = '') => `method ${verb.toUpperCase()}`],
  [/(?<=^method .*)\(\)$/, ''],
  [
    /^URI .*\?/,
    undefined,
    "A path has no query. Declare one with 'param' and 'in query', under a request.",
  ],
  [/^\//, 'URI /'],
  [/^method (\w+) ([A-Z]+)$/, 'method $2 $1'],
];

const BY_PARENT: Partial<Record<StatementRule, readonly Habit[]>> = {
  DataModel: TYPES,
  Structure: PROPERTIES,
  PrimitiveProperty: CONSTRAINTS,
  SimpleType: CONSTRAINTS,
  UseLine: CONSTRAINTS,
  Enum: CONSTANTS,
  ObjectResource: RESOURCES,
  CollectionResource: [...RESOURCES, ...PARAMETERS],
  Uri: PARAMETERS,
  Method: MESSAGES,
  Request: PARAMETERS,
  Response: PARAMETERS,
  Authorization: PARAMETERS,
};

export function habitsUnder(parent: StatementRule): Habit[] {
  return [...ANYWHERE, ...(BY_PARENT[parent] ?? [])];
}
