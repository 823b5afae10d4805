// Chooses how a request's body is sent: its media type, its encoding and its example.
import { textsOf } from '../../model/examples.js';
import { isJSONLines } from '../../model/media-types.js';
import { isJSONText } from '../../text/json.js';
import type { EndpointMessage, EndpointRequest } from '../endpoint.js';
import { contentTypeOf, encodingOf, holdsObjects } from './encodings.js';

type Choice = Pick<EndpointRequest, 'contentType' | 'encoding' | 'isObject' | 'example'>;

const NO_BODY: Choice = {
  contentType: undefined,
  encoding: undefined,
  isObject: false,
  example: undefined,
};

export function bodyToSend(request: EndpointMessage): Choice {
  const { shape, payload, contents } = request;
  const texts = textsOf(request.examples);
  // If only an example describes the body, that example chooses the media type.
  const offered = contents.filter(({ examples }) => shape || examples.length > 0);
  const mayBeObject = shape ? payload !== undefined : texts.length === 0 || texts.some(isJSONText);
  const contentType = contentTypeOf(
    offered.map(({ mediaType }) => mediaType),
    mayBeObject,
  );
  if (contentType === undefined) return NO_BODY;

  const encoding = encodingOf(contentType);
  if (mayBeObject && holdsObjects(encoding))
    return { contentType, encoding, isObject: true, example: objectExampleOf(request, texts) };
  return {
    contentType,
    encoding: holdsObjects(encoding) ? 'text' : encoding,
    isObject: false,
    example: textExampleOf(request, texts, contentType),
  };
}

export function isListInForm({ payload }: EndpointMessage, { encoding, example }: Choice): boolean {
  const isList = payload ? payload.kind === 'list' : example?.trimStart().startsWith('[') === true;
  return isList && (encoding === 'form' || encoding === 'multipart');
}

function objectExampleOf(
  { declaration, payload }: EndpointMessage,
  texts: readonly string[],
): string | undefined {
  // An example under a collection may show one item, and not the list.
  const needsList = payload?.kind === 'list' && !(declaration && 'examples' in declaration);
  return texts.find((text) => isJSONText(text) && (!needsList || text.trimStart().startsWith('[')));
}

function textExampleOf(
  { shape, payload, binaryMediaTypes }: EndpointMessage,
  texts: readonly string[],
  contentType: string,
): string | undefined {
  const isFile = shape && (!payload || binaryMediaTypes.includes(contentType));
  if (isFile) return undefined;
  // A JSON example shows a structure's fields, but not how they look as XML or CSV.
  const takesJSON = !shape || isJSONLines(contentType);
  return texts.find((text) => !isJSONText(text)) ?? (takesJSON ? texts[0] : undefined);
}
