// The options of curl that send a request's body.
import type { EndpointRequest } from '../../semantics/endpoint.js';
import { withoutControls } from '../../text/printable.js';

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s",:[\]{}]+|\S/g;

/** The values in the tokens of a JSON array or object, with each key counting as one. */
function membersOf(tokens: readonly string[]): string[][] {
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

/** A form repeats the name for each item of a list, and holds a nested object as JSON. */
function fieldsOf(tokens: readonly string[]): [string, string][] {
  const textOf = (value: readonly string[] = []): string =>
    value[0]?.startsWith('"') ? JSON.parse(value[0]) : value.join('');
  const members = tokens[0] === '{' ? membersOf(tokens) : [];
  return members.flatMap((value, index) => {
    if (index % 2 === 0) return [];
    const items = value[0] === '[' ? membersOf(value) : [value];
    return items.map((item): [string, string] => [textOf(members[index - 1]), textOf(item)]);
  });
}

/** Each is an option and its value. They send the request's example, or else a sample or a file. */
export function bodyOptionsOf(
  request: EndpointRequest,
  sampleOf: () => unknown,
): [string, string][] {
  const { encoding, isObject, example, payload, fileFields } = request;
  if (example === undefined && !(payload && isObject)) return [['--data-binary', '@FILE']];
  const text = example ?? JSON.stringify(sampleOf() ?? {});
  if (!isObject) return [['--data-raw', withoutControls(text)]];

  // Tokens keep every digit of a number, which parsing would not.
  const tokens = text.match(JSON_TOKEN) ?? [];
  if (encoding === 'json') return [['--data-raw', tokens.join('')]];
  if (encoding === 'form') return [['--data-raw', String(new URLSearchParams(fieldsOf(tokens)))]];
  return fieldsOf(tokens).map(([name, value]) =>
    // In --form, a name with = in it would let the rest of the name choose a file to send.
    fileFields.includes(name) && !name.includes('=')
      ? ['--form', withoutControls(`${name}=@FILE`)]
      : ['--form-string', withoutControls(`${name}=${value}`)],
  );
}
