// Works on JSON as a list of tokens, which keep every digit of a number. Parsing would not.
import type { ObjectPayload } from '../views.js';

export type Tokens = readonly string[];

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s",:[\]{}]+|\S/g;
// Each level reads its tokens again, and no real example is nested so deeply.
const DEEPEST = 50;

/** The text must be valid JSON. */
export function tokensOf(json: string): Tokens {
  return json.match(JSON_TOKEN) ?? [];
}

/** The items of an array. For an object, its keys and values in turn. */
function membersOf(tokens: Tokens): Tokens[] {
  const members: string[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(1, -1)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth === 0 && (token === ',' || token === ':')) members.push([]);
    else members.at(-1)?.push(token);
  }
  return members.filter(({ length }) => length > 0);
}

/** A string's own text, or else the JSON. */
const textOf = (value: Tokens): string =>
  value[0]?.startsWith('"') ? JSON.parse(value[0]) : value.join('');

function entriesOf(tokens: Tokens): [key: Tokens, value: Tokens][] {
  const members = tokens[0] === '{' ? membersOf(tokens) : [];
  return members.flatMap((key, index) =>
    index % 2 === 0 ? [[key, members[index + 1] ?? []]] : [],
  );
}

/** A form repeats the name for each item of a list, and holds a nested object as JSON. */
export function formFieldsOf(tokens: Tokens): [name: string, value: string][] {
  return entriesOf(tokens).flatMap(([key, value]) =>
    (value[0] === '[' ? membersOf(value) : [value]).map((item): [string, string] => [
      textOf(key),
      textOf(item),
    ]),
  );
}

/** An object, or each object of a list, as compact JSON without the fields that a request leaves out. */
export function withoutReadOnly(tokens: Tokens, payload: ObjectPayload, depth = 0): string {
  const inner = (value: Tokens, object = payload): string =>
    withoutReadOnly(value, object, depth + 1);
  if (depth > DEEPEST || (tokens[0] !== '[' && tokens[0] !== '{')) return tokens.join('');
  if (tokens[0] === '[') return `[${membersOf(tokens).map((item) => inner(item))}]`;

  const fields = new Map(payload.fields.map((field) => [field.name, field]));
  const kept = entriesOf(tokens).flatMap(([key, value]) => {
    const name = textOf(key);
    const field = fields.get(name);
    if (field ? field.isReadOnly : name === '_links') return [];
    return `${key}:${field?.value.kind === 'object' ? inner(value, field.value) : value.join('')}`;
  });
  return `{${kept}}`;
}
