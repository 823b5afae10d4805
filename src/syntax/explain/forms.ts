// Other languages list a form's fields under the request. Here they are a structure's properties.
import { primitiveLike } from '../../model/primitives.js';
import { spanOfLine } from '../scan/line.js';
import type { Problem } from './problem.js';
import type { RejectedLine } from './rejected-line.js';

const FORM_TYPE = /multipart\/|x-www-form-urlencoded/i;
const RESOURCE = /\b(?:object|collection)Resource\b/;
const METHOD = /^\s*method\b/m;
const END_OF_REQUEST = /^\s*(?:response|method|dataModel|(?:default )?\w+Resource)\b/m;
// Far more than any resource has, and it keeps the search short in a huge file.
const REACH = 20_000;

/** Whether the request around an offset, or the start of its resource, names a form's media type. */
function isInForm(text: string, offset: number): boolean {
  const ofResource =
    text
      .slice(Math.max(0, offset - REACH), offset)
      .split(RESOURCE)
      .at(-1) ?? '';
  const methods = ofResource.split(METHOD);
  const [restOfRequest] = text.slice(offset, offset + REACH).split(END_OF_REQUEST, 1);
  return [methods[0], methods.at(-1), restOfRequest].some((part = '') => FORM_TYPE.test(part));
}

/** Explains a line such as `file : binary!` under a request. As a `param`, it would be sent as a header. */
export function explainFormField({ line, tokens, parent }: RejectedLine): Problem | undefined {
  const isLikeProperty = /^(?!mediaType)(?:\w+|"") ?\?? ?: ?\w/.test(line.shape);
  if (parent !== 'Request' || !isLikeProperty) return undefined;
  const span = spanOfLine(line, tokens);
  const [, type = ''] = /: ?(\w+)/.exec(tokens.text.slice(span.start, span.end)) ?? [];
  if (primitiveLike(type) !== 'base64Binary' && !isInForm(tokens.text, span.start))
    return undefined;
  return {
    span,
    message: "A form's fields and files belong in a structure, not under the request.",
    hint: "Declare a structure that has them as properties, with the type base64Binary for a file. Then write 'type' and its name after 'request'. For a header or a query, start the line with 'param'.",
  };
}
