import type { Habit } from './habit.js';

export const APIS: readonly Habit[] = [
  [
    /^(?:(?:get|put|post|patch|delete) )?\//i,
    undefined,
    "A path belongs to a resource. Declare an 'objectResource' or a 'collectionResource', with 'URI' and 'method' lines under it.",
  ],
  [
    /^(?:base_?UR[IL]|version)\b/i,
    undefined,
    'Write it on the API\'s own line, as in: resourceAPI Shop version "1" baseURI "https://shop.example"',
  ],
  [/^\w+Resource \w+$/, undefined, "Add 'type' and the name of the structure that it represents."],
];

export const RESOURCES: readonly Habit[] = [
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
  [/^URI ?: ?/, 'URI ', 'A keyword has no colon after it.'],
  [/(?<=^URI .*)<(?:\w+:)?(\w+)>/g, '{$1}', 'A path variable goes in braces.'],
  [/^method ([A-Z]+) ?[,|] ?(?=[A-Z]+$)/, 'method $1, method '],
  [/^method (\w+) ([A-Z]+)$/, 'method $2 $1'],
];

export const MESSAGES: readonly Habit[] = [
  [
    /^(?:response (?:statusCode )?)?[3-5]\d\d:? \w+\/\S+$/,
    undefined,
    "Name the body on this line, as in: response type Problem statusCode 404. Only a resource's own body is 'this'. Write its media type under it, after 'mediaTypes'.",
  ],
  [/(?<=^(?:request|response|\d{3})\b.*) (\w+\/\S+)$/, ' mediaTypes $1'],
  // Media types have no effect without a body.
  [/^(request|(?:response )?(?:statusCode )?\d+|response):? (?=mediaTypes )/, '$1 this '],
  [
    /^(?:request|response) (?:with )?this ?[*+[]/,
    undefined,
    "Write 'this' alone. In a collectionResource it is already the whole list, and in an objectResource it is one object. A limit on the size of a list can only be stated in the documentation.",
  ],
  [
    /^(?:request|response) [^/]*(?:[*+]|\[.*\]|<.*>)/,
    undefined,
    "With 'type', a message carries one object. For a list, name a collectionResource of that type here, or write 'this' if the method is in one.",
  ],
  [/\b\dxx\b/i, undefined, 'A status is one number. Write a response for each that matters.'],
  [/^request body /, 'request type '],
  [/(?<=^request\b.*) statusCode \d+$/, '', 'Only a response has a status.'],
  [/^(\d{3})\b:?/, 'response $1'],
  [
    /^response (?:statusCode |status )?:? ?(\d+):?(.*?)( mediaTypes .*)?$/,
    'response$2 statusCode $1$3',
    "A status comes last, after 'statusCode'.",
  ],
];

export const FOR_A_BEARER_TOKEN = `For a bearer token, write 'type custom'. Below it, write 'settings', and under that 'scheme : "Bearer"'.`;
export const FOR_AN_API_KEY = `For an API key, write 'type custom'. Below it, write 'methodInvocation', under that 'requires authorization', and under that 'param "X-API-Key" type string in header'.`;

export const SCHEMES: readonly Habit[] = [
  [/^type:? (?:bearer|jwt|token|http)/i, undefined, FOR_A_BEARER_TOKEN],
  [/^type:? (?:api[ _-]?)?key/i, undefined, FOR_AN_API_KEY],
];

export const NO_ERROR_BODY =
  "A scheme's error has only a status. To give it a body, write a response with that status in each method, as in: response type Problem statusCode 401";

export const INVOCATIONS: readonly Habit[] = [
  [/^errorResponse\b.* (?:type|this)\b|^errorResponse \p{Lu}/u, undefined, NO_ERROR_BODY],
];

export const PARAMETERS: readonly Habit[] = [
  [/^(?=\S+ ?: ?\w)(?!mediaType)/, 'param '],
  [/\{(\w+)\}/, '$1'],
  [
    /^(?:required )?\w*[pP]aram \S+$/,
    undefined,
    "Give it a type, as in 'type string', or bind it with 'property' and a property's name.",
  ],
  [/( in \w+)( (?:type|property) \w+)$/, '$2$1'],
  [/^(?!required )(.*\w)!/, 'required $1', "A parameter takes 'required' in place of !."],
  [/^optional | optional\b|(?<=\w)\?/, '', "A parameter is optional unless it is 'required'."],
  [/^(required )?(query|header)(?:Param)? (?!:)(.*)$/, '$1param $3 in $2'],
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
    /\bin form(?:Data)?\b/,
    undefined,
    "A form's fields and files belong in a structure. Name that on the request's own line, as in: request type Name",
  ],
  [
    /\bin cookie\b/,
    undefined,
    "A parameter is in a header or the query. For a cookie, use the header 'Cookie'.",
  ],
  [/[pP]aram .*(?:\*|\+|\[\])/, undefined, 'A parameter is always a single value.'],
  [/(?<=[pP]aram .*) ?= ?(\S+)(.*)$/, '$2 default $1'],
];
