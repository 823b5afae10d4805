import registeredMediaTypes from 'mime-db';
import { essenceOf, isJSON } from '../../model/media-types.js';

/** An image, a sound, or a file such as a PDF. Such a body is those bytes, whatever its structure says. */
export function isBytes(mediaType: string): boolean {
  const essence = essenceOf(mediaType);
  if (isJSON(essence)) return false;
  if (/^(?:image|audio|video|font)\//.test(essence)) return true;
  const isFile = essence.startsWith('application/') && registeredMediaTypes[essence]?.extensions;
  return Boolean(isFile) && !/[/+.-](?:xml|dtd|yaml|toml|json5|ndjson|cbor)$|script$/.test(essence);
}
