// The body of a sample request: an example, or else a sample or a file.
import { textsOf } from '../../model/examples.js';
import { isJSONLines } from '../../model/media-types.js';
import { isJSONText } from '../../text/json.js';
import type { EndpointRequest } from '../endpoint.js';
import type { ObjectPayload, Payload } from '../views.js';
import { formFieldsOf, tokensOf, withoutReadOnly } from './json-tokens.js';

/** A part of a multipart form. A file has no value, since the user chooses it. */
export interface Part {
  readonly name: string;
  readonly value: string | undefined;
}

export type SampleBody =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file' }
  | { readonly kind: 'multipart'; readonly parts: readonly Part[] };

const FORM_TEXT = /^[^\s=&<{]+=/;

/** An example of the resource or structure shows what the server returns. This says which of its fields are sent. */
function payloadOfBorrowed({ declaration, payload }: EndpointRequest): ObjectPayload | undefined {
  if (declaration?.examples) return undefined;
  return payload?.kind === 'list' ? payload.items : payload;
}

function compact(json: string, request: EndpointRequest): string {
  const payload = payloadOfBorrowed(request);
  return payload ? withoutReadOnly(tokensOf(json), payload) : tokensOf(json).join('');
}

function asJSONLines(example: string, request: EndpointRequest): string {
  if (isJSONText(example)) return `${compact(example, request)}\n`;
  const isBorrowed = payloadOfBorrowed(request) !== undefined;
  const lines = example.split('\n').filter((line) => line.trim());
  return lines
    .map((line) => `${isBorrowed && isJSONText(line) ? compact(line, request) : line}\n`)
    .join('');
}

/** An example that is written as a form is, such as `name=Pen&size=3`. */
function formExampleOf(request: EndpointRequest): string | undefined {
  const readOnly = payloadOfBorrowed(request)?.fields.filter(({ isReadOnly }) => isReadOnly) ?? [];
  const isSent = (pair: string): boolean =>
    !readOnly.some(({ name }) => new URLSearchParams(pair).has(name));
  const text = textsOf(request.examples).find((each) => FORM_TEXT.test(each) && !isJSONText(each));
  return text?.split('&').filter(isSent).join('&');
}

function partsOf(json: string, { payload, fileFields }: EndpointRequest): Part[] {
  const given = formFieldsOf(tokensOf(json)).map(([name, value]) => ({
    name,
    value: fileFields.includes(name) ? undefined : value,
  }));
  const missing = (payload?.kind === 'object' ? payload.fields : []).filter(
    ({ name, cardinality, isReadOnly }) =>
      fileFields.includes(name) &&
      cardinality.min > 0 &&
      !isReadOnly &&
      !given.some((part) => part.name === name),
  );
  return [...given, ...missing.map(({ name }) => ({ name, value: undefined }))];
}

export function bodyOf(
  request: EndpointRequest,
  sampleOf: (payload: Payload) => unknown,
): SampleBody | undefined {
  const { contentType, encoding, isObject, example, payload } = request;
  if (contentType === undefined) return undefined;
  const asText = (text: string): SampleBody => ({ kind: 'text', text });
  if (example === undefined && !(isObject && payload)) return { kind: 'file' };
  if (example !== undefined && !isObject)
    return asText(isJSONLines(contentType) ? asJSONLines(example, request) : example);
  const written = encoding === 'form' ? formExampleOf(request) : undefined;
  if (written !== undefined) return asText(written);

  const json =
    example === undefined
      ? JSON.stringify((payload && sampleOf(payload)) ?? {})
      : compact(example, request);
  if (encoding === 'json') return asText(json);
  if (encoding === 'form') return asText(String(new URLSearchParams(formFieldsOf(tokensOf(json)))));
  const parts = partsOf(json, request);
  return parts.length > 0 ? { kind: 'multipart', parts } : undefined;
}
