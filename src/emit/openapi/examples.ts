import type { ExampleObject } from 'openapi3-ts/oas31';
import { parse as parseYAML } from 'yaml';
import type { Example } from '../../model/types.js';
import { isJSON } from '../media.js';
import { parseExactly } from './numbers.js';

const DEEPEST = 100;

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth < DEEPEST && Object.values(value).every((item) => isShallow(item, depth + 1));
}

function readYAML(text: string): unknown {
  const value: unknown = parseYAML(text, { logLevel: 'error' });
  // Any sentence is YAML too, but only a map or a list was meant as data.
  return typeof value === 'object' && value !== null ? value : text;
}

/** An example as data: JSON, or else YAML, or else the text itself. */
export function exampleValueOf(text: string): unknown {
  for (const read of text.trimStart().startsWith('<') ? [] : [parseExactly, readYAML]) {
    try {
      const value = read(text);
      if (isShallow(value)) return value;
    } catch {
      // The next reader may do better.
    }
  }
  return text;
}

/** The media types that an example is written in, going by its looks. Failing that, the first. */
function homesOf(example: Example, mediaTypes: readonly string[]): readonly string[] {
  const looks = 'path' in example ? example.path : example.body.trimStart().charAt(0);
  const isMarkup = /^<$|\.(?:xml|html?)$/i.test(looks);
  const isData = /^[{[]$|\.json$/i.test(looks);
  const fitting = mediaTypes.filter(
    (type) => (isMarkup && /xml|html/i.test(type)) || (isData && isJSON(type)),
  );
  return fitting.length > 0 ? fitting : mediaTypes.slice(0, 1);
}

export function examplesFor(
  mediaType: string,
  mediaTypes: readonly string[],
  examples: readonly Example[],
): ExampleObject[] {
  return examples
    .filter((example) => homesOf(example, mediaTypes).includes(mediaType))
    .map((example) => {
      if ('path' in example)
        return { externalValue: example.path.replaceAll('\\', '/').replaceAll(' ', '%20') };
      return { value: isJSON(mediaType) ? exampleValueOf(example.body) : example.body };
    });
}
