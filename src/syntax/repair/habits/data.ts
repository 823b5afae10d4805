import { primitiveLike } from '../../../model/primitives.js';
import { capitalize } from '../../../text/printable.js';
import type { Habit } from './habit.js';

const TYPE = String.raw`[\p{L}_][\p{L}\d_.]*`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values), 'u');

const NO_NULL = 'There is no null: an optional property is left out.';
const IS_REQUIRED = 'A required property has ! after its type.';
const OWN_ENUM = 'Declare an enum in the data model, and use its name as the type.';

export const NO_READ_ONLY_REFERENCE =
  "A reference cannot be 'readOnly'. To keep it out of a request, remove the word, give the request a 'type', and under the request write 'all properties excluding' and the property's name.";
const NO_WRITE_ONLY =
  "There is no 'writeOnly'. Move the property to a separate structure that 'extends' this one, and name that after 'request type'. Then no response has it. It is less safe to write 'all properties excluding' under a resource, because lists and embedded objects still have the property.";

/**
 * The keyword for a property that has a structure's name as its type. In other languages, a list
 * of objects is nested data, and a `reference` could become a link unnoticed.
 */
export const keywordForStructure = (isList: boolean): string =>
  isList ? 'containing' : 'reference';

const joinWords = (_: string, first = '', second = ''): string => first + capitalize(second);

export const TYPES: readonly Habit[] = [
  [/^\w+ \w+ ?</, undefined, 'There are no generic types. Declare a structure for each use.'],
  [
    /^enum .*\{./,
    undefined,
    "Write 'enum string' and its name, and then each constant on an indented line of its own.",
  ],
  [/^(structure|class) (\w+) ?\((.+)\)$/, '$1 $2 extends $3'],
  [
    /^(?:scalar|simpleType) \w+$/,
    undefined,
    'Name its base type too, as in: simpleType Code as string',
  ],
  [
    /^enum (\w+) ?(?::|as|extends|of) ?(string|int)$/,
    'enum $2 $1',
    "An enum's base type comes before its name.",
  ],
  [/^enum (?!string$|int$)(\w+)$/, 'enum string $1', "An enum's base type comes before its name."],
  [/^(\w+ \w+) ?=$/, '$1'],
  [
    /^(simpleType|type|typedef|alias) (\w+) ?(?:[:=]|extends|is|of) ?(?=\p{Ll})/u,
    'simpleType $2 as ',
  ],
  [/^(\w+ \w+) ?: ?/, '$1 extends '],
];

export const PROPERTIES: readonly Habit[] = [
  [
    /^(?:properties|fields)$/,
    undefined,
    'Leave this line out, and write each property directly under the structure, as name : type.',
  ],
  [/^required$/, undefined, IS_REQUIRED],
  // Neither has a fix: without the word, the property would be sent where it must not be.
  [/\bwrite_?only\b(?! ?:)/i, undefined, NO_WRITE_ONLY],
  [
    /\bread[oO]nly\b(?! ?:)(?=.*\b(?:reference|contain(?:ing|er|s)) )|\b(?:reference|contain(?:ing|er|s)) .*\bread[oO]nly\b/,
    undefined,
    NO_READ_ONLY_REFERENCE,
  ],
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
  [/^(\d\w*)(?= ?:)/, '"$1"', 'A name that starts with a digit needs quotes.'],
  [/ ?(?:->|: ?\$ref:?) ?/, ' : reference '],
  [/: ?enum\b/, undefined, OWN_ENUM],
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
  [/ ?\| ?(?:null|undefined)\b| nullable\b/, '', NO_NULL],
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
    /(?<=\w) ?[[({]?(\d+) ?(?:\.{2,3}|,|-) ?(\d+|\*|n)?[\])}]?$/,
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
    IS_REQUIRED,
  ],
  [
    /\*!$|!\*$/,
    '+',
    'A list cannot be required and also allowed to be empty. With + it is required and has an item; with * it may be empty or left out.',
  ],
  [/\breadonly\b/, 'readOnly'],
  [/\bkey (?=reference|containing|container)/, '', "A reference cannot be a 'key'."],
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

export const CONSTRAINTS: readonly Habit[] = [
  [/^(\w+) ?(?:[:=] ?|\((?=.*\)$))(.*?)\)?$/, '$1 $2'],
  [/^value (?=[<>])/, ''],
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
  [/^required\b/, undefined, IS_REQUIRED],
  [/^default\b/, undefined, 'A property has no default value. Only a parameter has.'],
  [/^enum\b/, undefined, OWN_ENUM],
  [/^nullable\b/, undefined, NO_NULL],
  [/^read[oO]nly\b/, undefined, "Write 'readOnly' before the property's type."],
  [/^write_?only\b/i, undefined, NO_WRITE_ONLY],
  [/^format\b/, undefined, 'Use a type such as date, dateTime or anyURI, or a regex.'],
];

export const CONSTANTS: readonly Habit[] = [
  [/ ?= ?| ?\((?=.*\)$)/, ' : '],
  [/(?<= : .*)\)$/, ''],
];
