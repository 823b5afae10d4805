// The body of a curl request: its media type, and the options that send it.
import { essenceOf, isJSON, preferredOf } from '../../model/media-types.js';
import type { Example } from '../../model/types.js';
import { withoutControls } from '../../text/printable.js';

export interface Body {
  /** Absent if curl sets it. */
  readonly contentType?: string;
  /** Each is an option and its value. */
  readonly options: readonly (readonly [string, string])[];
}

const STAND_INS = new Map([
  ['*/*', 'application/json'],
  ['application/*', 'application/json'],
  ['multipart/*', 'multipart/form-data'],
  ['text/*', 'text/plain'],
  ['image/*', 'image/png'],
  ['audio/*', 'audio/mpeg'],
  ['video/*', 'video/mp4'],
]);
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s",:[\]{}]+|\S/g;

/** A request cannot say a wildcard, so a type that it covers stands in. */
function concreteOf(type: string): string {
  return STAND_INS.get(essenceOf(type)) ?? type.replaceAll('*', 'example');
}

function isJSONText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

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

/** It sends the first example that suits the media type, or else a sample or a file. */
export function bodyOf(
  offered: readonly string[],
  binary: readonly string[],
  examples: readonly Example[],
  sampleOf: () => unknown,
): Body {
  const contentType = preferredOf(offered.map(concreteOf));
  const texts = examples.flatMap((example) => ('body' in example ? example.body.trim() : []));
  // Tokens keep every digit of a number, which parsing would not.
  const tokens = (): string[] =>
    (texts.find(isJSONText) ?? JSON.stringify(sampleOf() ?? {})).match(JSON_TOKEN) ?? [];

  if (isJSON(contentType)) return { contentType, options: [['--data-raw', tokens().join('')]] };
  if (essenceOf(contentType) === 'multipart/form-data')
    return {
      options: fieldsOf(tokens()).map((pair) => ['--form-string', withoutControls(pair.join('='))]),
    };
  if (essenceOf(contentType) === 'application/x-www-form-urlencoded')
    return { options: [['--data-raw', String(new URLSearchParams(fieldsOf(tokens())))]] };
  const isFile = binary.map(concreteOf).includes(contentType);
  const text = isFile ? undefined : texts.find((each) => !isJSONText(each));
  return {
    contentType,
    options: [
      text === undefined ? ['--data-binary', '@FILE'] : ['--data-raw', withoutControls(text)],
    ],
  };
}
