// How a body is written under each media type.
import registeredMediaTypes from 'mime-db';
import { essenceOf, isJSON, isJSONLines, isText } from '../../model/media-types.js';
import type { Encoding, EndpointResponse } from '../endpoint.js';

const ALWAYS_FILES = /^(?:image|audio|video|font)\//;
/** Ways to write structure or code, which a payload describes though they have file extensions. */
const ENCODING = /[/+.-](?:xml|dtd|yaml|toml|json5|cbor)$|(?<!post|ghost)script$/;
// mime-db lists no extension for these files.
const ARCHIVE = /zip\d?$|[/.-](?:zstd|zlib|tar|rar|compress|deb|[a-z]*package)$/;
const DATA_FILE = /[/.+](?:parquet|arrow\.\w+|sqlite3|fits|grib|bufr|tzif|pkcs12)$|[/-]font-/;

/** An image, a sound, or a file such as a PDF. Such a body is those bytes, whatever its structure says. */
export function isBytes(mediaType: string): boolean {
  if (isJSON(mediaType) || isJSONLines(mediaType)) return false;
  const essence = essenceOf(mediaType);
  if (ALWAYS_FILES.test(essence)) return true;
  if (ENCODING.test(essence)) return false;
  if (essence.startsWith('model/')) return true;
  const registered = essence.startsWith('application/') && registeredMediaTypes[essence];
  if (!registered) return false;
  return Boolean(registered.extensions) || ARCHIVE.test(essence) || DATA_FILE.test(essence);
}

/** The extensions that files of a media type have, without their dots. */
export function extensionsOf(mediaType: string): readonly string[] {
  return registeredMediaTypes[essenceOf(mediaType)]?.extensions ?? [];
}

/** A request cannot name a wildcard, so it is sent as a type that the wildcard covers. */
const STAND_INS = new Map([
  ['*/*', 'application/json'],
  ['application/*', 'application/json'],
  ['application/*+json', 'application/json'],
  ['application/*+xml', 'application/xml'],
  ['multipart/*', 'multipart/form-data'],
  ['text/*', 'text/plain'],
  ['image/*', 'image/png'],
  ['audio/*', 'audio/mpeg'],
  ['video/*', 'video/mp4'],
]);

function concreteOf(mediaType: string): string {
  return STAND_INS.get(essenceOf(mediaType)) ?? mediaType.replaceAll('*', 'example');
}

/** The encodings that can hold an object, best first. */
const OBJECT_ENCODINGS: readonly Encoding[] = ['json', 'form', 'multipart'];

export function holdsObjects(encoding: Encoding | undefined): boolean {
  return encoding !== undefined && OBJECT_ENCODINGS.includes(encoding);
}

export function encodingOf(mediaType: string): Encoding {
  const essence = essenceOf(concreteOf(mediaType));
  if (isJSON(essence)) return 'json';
  if (essence === 'application/x-www-form-urlencoded') return 'form';
  if (essence === 'multipart/form-data') return 'multipart';
  return textOrBytes(mediaType);
}

function textOrBytes(mediaType: string): 'text' | 'bytes' {
  return isText(mediaType) && !isBytes(mediaType) ? 'text' : 'bytes';
}

/** The one to send of the media types that a request offers. */
export function contentTypeOf(offered: readonly string[], isObject: boolean): string | undefined {
  const types = offered.map(concreteOf);
  const suitable = isObject
    ? OBJECT_ENCODINGS.flatMap((encoding) => types.filter((type) => encodingOf(type) === encoding))
    : types.filter((type) => !holdsObjects(encodingOf(type)));
  return suitable[0] ?? types[0];
}

/** The one to ask for of the media types that a response offers: JSON, or else the first. */
export function preferredOf(offered: readonly string[]): string {
  return offered.find(isJSON) ?? offered[0] ?? '';
}

export function readingOf(offered: readonly string[]): EndpointResponse['readAs'] {
  const type = preferredOf(offered);
  if (isJSON(type)) return 'json';
  if (/^(?:\*|application)\/\*\s*(?:;|$)/.test(type)) return 'any';
  return textOrBytes(type);
}
