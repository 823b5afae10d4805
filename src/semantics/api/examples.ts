// Which example suits which body.
import { isJSON, isJSONLines } from '../../model/media-types.js';
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import { encodingOf, extensionsOf } from './encodings.js';

const FORM_FIELD = /^[^\s=]+=\S*$/;

const isMarkup = (type: string): boolean => /xml|html/i.test(type);

/** Tests for the media types that an example looks as if it is written in, likeliest first. */
function formatsOf(example: Example): ((type: string) => boolean)[] {
  if ('path' in example) {
    const extension = example.path.replace(/.*\./s, '').toLowerCase();
    if (extension === 'json') return [isJSON];
    return [
      /^(?:xml|html?)$/.test(extension)
        ? isMarkup
        : (type) => extensionsOf(type).includes(extension),
    ];
  }
  const text = example.body.trim();
  if (text.startsWith('<')) return [isMarkup];
  if (isJSONText(text)) return [isJSON];
  if (/^[{[]/.test(text)) return [isJSONLines, isJSON];
  const isOtherText = (type: string): boolean =>
    encodingOf(type) === 'text' && !isMarkup(type) && !isJSONLines(type);
  if (text.startsWith('--')) return [(type) => encodingOf(type) === 'multipart', isOtherText];
  const isForm = text.split('&').every((field) => FORM_FIELD.test(field.trim()));
  return [(type) => isForm && encodingOf(type) === 'form', isOtherText];
}

/** The media types that an example looks as if it is written in. Failing that, the first. */
export function mediaTypesOfExample(
  example: Example,
  offered: readonly string[],
): readonly string[] {
  const fitting = formatsOf(example).map((isFormat) => offered.filter(isFormat));
  return fitting.find(({ length }) => length > 0) ?? offered.slice(0, 1);
}
