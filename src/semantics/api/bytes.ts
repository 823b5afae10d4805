import registeredMediaTypes from 'mime-db';
import { essenceOf, isJSON } from '../../model/media-types.js';

const ALWAYS_FILES = /^(?:image|audio|video|font)\//;
/** Ways to write structure or code, which a payload describes though they have file extensions. */
const ENCODING = /[/+.-](?:xml|dtd|yaml|toml|json5|ndjson|cbor)$|(?<!post|ghost)script$/;
// mime-db lists no extension for these files.
const ARCHIVE = /zip\d?$|[/.-](?:zstd|zlib|tar|rar|compress|deb|[a-z]*package)$/;
const DATA_FILE = /[/.+](?:parquet|arrow\.\w+|sqlite3|fits|grib|bufr|tzif|pkcs12)$|[/-]font-/;

/** An image, a sound, or a file such as a PDF. Such a body is those bytes, whatever its structure says. */
export function isBytes(mediaType: string): boolean {
  if (isJSON(mediaType)) return false;
  const essence = essenceOf(mediaType);
  if (ALWAYS_FILES.test(essence)) return true;
  if (ENCODING.test(essence)) return false;
  if (essence.startsWith('model/')) return true;
  const registered = essence.startsWith('application/') && registeredMediaTypes[essence];
  if (!registered) return false;
  return Boolean(registered.extensions) || ARCHIVE.test(essence) || DATA_FILE.test(essence);
}
