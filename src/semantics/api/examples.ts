// Which example suits which body.
import { isJSON, isJSONLines } from '../../model/media-types.js';
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';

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
