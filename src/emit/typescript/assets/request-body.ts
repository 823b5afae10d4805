import { essenceOf, isJSON } from '../../../model/media-types.js';
import type { Bytes, Call } from './types.js';

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';
const MULTIPART_TYPE = 'multipart/form-data';

/** Chooses among the offered media types, and encodes the body as the one chosen. */
export function encode({
  body,
  contentType = JSON_TYPE,
  objectType,
  files = [],
}: Call): [string, string | Blob | FormData] {
  const offered = ([] as string[]).concat(contentType);
  const offerOf = (type: string): string | undefined =>
    offered.find((each) => essenceOf(each) === essenceOf(type)) ??
    (offered.some((each) => covers(each, type)) ? type : undefined);
  const concrete = offered.filter(
    (type) => !type.includes('*') && essenceOf(type) !== MULTIPART_TYPE,
  );

  if (typeof body === 'string' || isBytes(body)) {
    const content = typeof body === 'string' ? body : blobOf(body);
    // A string is sent as JSON if the model offers JSON.
    const type =
      typeof content === 'string'
        ? (concrete.find(isJSON) ??
          concrete[0] ??
          offerOf('text/plain') ??
          offerOf(JSON_TYPE) ??
          offerOf('application/xml'))
        : ((content.type ? offerOf(content.type) : undefined) ??
          concrete.find((each) => !isJSON(each)) ??
          offerOf('application/octet-stream') ??
          concrete[0]);
    if (type) return [type, content];
  } else if (body instanceof FormData) {
    if (offerOf(MULTIPART_TYPE)) return [MULTIPART_TYPE, body];
  } else {
    const fields = Array.isArray(body) ? [] : fieldsOf(body);
    const hasFiles = fields.some(([, value]) => value instanceof Blob);
    const type = objectType ?? concrete.find(isJSON) ?? offerOf(FORM_TYPE) ?? '';
    if (isJSON(type) && !hasFiles) return [type, jsonOf(body)];
    const isForm = essenceOf(type) === FORM_TYPE;
    if (Array.isArray(body) && (isForm || offerOf(MULTIPART_TYPE)))
      throw new TypeError('A list cannot be sent as a form, which has only named fields.');
    if (isForm && !hasFiles)
      return [type, String(new URLSearchParams(fields as [string, string][]))];
    if (offerOf(MULTIPART_TYPE)) {
      const parts = new FormData();
      for (const [name, value] of fields)
        parts.append(name, files.includes(name) ? fileOf(value) : value);
      return [MULTIPART_TYPE, parts];
    }
  }
  const usable = offerOf(MULTIPART_TYPE)
    ? 'an object, a FormData, or a Blob whose type has the boundary'
    : 'a string, or a Blob of such a type';
  throw new TypeError(`This body cannot be encoded as ${offered.join(' or ')}. Pass ${usable}.`);
}

/** `JSON.stringify` alone would write a file as `{}`. */
function jsonOf(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    if (!isBytes(this[key])) return item;
    throw new TypeError(
      `The file in "${key}" cannot be sent inside a list or a nested object. Pass it as base64.`,
    );
  });
}

/** Adds the boundary of a multipart Blob. Its type has that in lower case, so it is read from the content. */
export async function withBoundary(mediaType: string, body: string | Blob): Promise<string> {
  if (typeof body === 'string' || !body.type.startsWith('multipart/')) return mediaType;
  const [, boundary] = /;\s*boundary="?([^";]+)/.exec(body.type) ?? [];
  if (!boundary || essenceOf(body.type) !== essenceOf(mediaType)) return mediaType;
  const lines = (await body.slice(0, 4096).text()).split('\r\n');
  const written =
    lines.find((line) => line.toLowerCase() === `--${boundary}`)?.slice(2) ?? boundary;
  return body.type.replace(/(;\s*boundary="?)[^";]+/, (_, lead) => lead + written);
}

/** A form repeats the name for each item of a list, and holds a nested object as JSON. */
function fieldsOf(body: unknown): [string, string | Blob][] {
  const fields: [string, string | Blob][] = [];
  for (const [name, value] of Object.entries(body ?? {})) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (isBytes(item)) fields.push([name, blobOf(item)]);
      else if (typeof item === 'object') fields.push([name, jsonOf(item)]);
      else if (item !== undefined) fields.push([name, String(item)]);
    }
  }
  return fields;
}

/** The model gives a file's string as base64. One that is not base64 is the file's text. */
function fileOf(value: string | Blob): Blob {
  if (value instanceof Blob) return value;
  // Tools wrap base64 into lines of one length, which ordinary text does not have.
  const lines = value.replace(/\r?\n$/, '').split(/\r?\n/);
  const width = lines[0]?.length ?? 0;
  const isWrapped = lines.every(
    ({ length }, index) => length === width || (length < width && index === lines.length - 1),
  );
  const base64 = lines.join('');
  if (!isWrapped || !base64 || base64.length % 4 > 0 || !/^[a-z\d+/]*={0,2}$/i.test(base64))
    return new Blob([value]);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Blob([bytes]);
}

function isBytes(value: unknown): value is Bytes {
  return value instanceof Blob || value instanceof Uint8Array;
}

function blobOf(bytes: Bytes): Blob {
  return bytes instanceof Blob ? bytes : new Blob([new Uint8Array(bytes)]);
}

function covers(wildcard: string, mediaType: string): boolean {
  const [start = '', end] = essenceOf(wildcard).replace('*/*', '*').split('*');
  return end !== undefined && mediaType.startsWith(start) && essenceOf(mediaType).endsWith(end);
}
