// Which example suits which body.
import { isJSON, isJSONLines } from '../../model/media-types.js';
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import type { EndpointMessage } from '../endpoint.js';

export function textsOf(examples: readonly Example[]): string[] {
  return examples.flatMap((example) => ('body' in example ? example.body.trim() : []));
}

/** The media types that an example looks as if it is written in. Failing that, the first. */
export function mediaTypesOfExample(
  example: Example,
  offered: readonly string[],
): readonly string[] {
  const looks = 'path' in example ? example.path : example.body.trimStart().charAt(0);
  const isMarkup = /^<$|\.(?:xml|html?)$/i.test(looks);
  const isData = /^[{[]$|\.json$/i.test(looks);
  const isLines =
    isData && 'body' in example && offered.some(isJSONLines) && !isJSONText(example.body);
  const fitting = offered.filter(
    (type) =>
      (isMarkup && /xml|html/i.test(type)) || (isData && (isLines ? isJSONLines : isJSON)(type)),
  );
  return fitting.length > 0 ? fitting : offered.slice(0, 1);
}

export function exampleToSend(
  request: EndpointMessage,
  contentType: string,
  isObject: boolean,
): string | undefined {
  const { declaration, shape, payload, examples, binaryMediaTypes } = request;
  const texts = textsOf(examples);
  if (isObject) {
    // A collection inherits the examples of its structure, which show one item and not the list.
    const needsList = payload?.kind === 'list' && !(declaration && 'examples' in declaration);
    return texts.find((text) => isJSONText(text) && (!needsList || text.startsWith('[')));
  }
  if (shape && (!payload || binaryMediaTypes.includes(contentType))) return undefined;
  return (
    texts.find((text) => !isJSONText(text)) ??
    (shape && !isJSONLines(contentType) ? undefined : texts[0])
  );
}
