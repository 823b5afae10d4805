import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';

/** Why some input is not text, and where that first shows in the result. */
export interface EncodingProblem {
  readonly offset: number;
  readonly message: string;
  readonly hint: string;
}

export interface Decoded {
  /** With a problem, it serves only to show the place. */
  readonly text: string;
  readonly problem?: EncodingProblem;
}

const hintFor = (encoding: string): string =>
  `Save it as UTF-8, or convert it once. If it is ${encoding}, run: iconv -f ${encoding} -t UTF-8 old > new`;

export const charsetOf = (bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' =>
  getBOMEncoding(bytes) ?? 'utf-8';

/** The one place where input becomes text. Offsets everywhere count from the result. */
export function decode(source: string | Uint8Array): Decoded {
  const decoded = typeof source === 'string' ? { text: withoutMarks(source) } : decodeBytes(source);
  const offset = decoded.text.indexOf('\0');
  if (offset < 0 || offset > (decoded.problem?.offset ?? offset)) return decoded;
  const message =
    'The file has a NUL character, so it is binary, UTF-32, or UTF-16 without a byte-order mark.';
  return { text: decoded.text, problem: { offset, message, hint: hintFor('UTF-16LE') } };
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const encoding = charsetOf(bytes);
  const textOf = (input: Uint8Array, fatal = false): string =>
    withoutMarks(new TextDecoder(encoding, { fatal }).decode(input));
  try {
    return { text: textOf(bytes, true) };
  } catch {
    // A bad byte becomes U+FFFD. Any that the file really has are first changed to U+FFFC, which is as valid.
    const changed = bytes.map((byte) => (byte === 0xbd || byte === 0xfd ? byte - 1 : byte));
    const offset = textOf(changed).indexOf('\ufffd');
    const message = `The file is not valid ${encoding.toUpperCase()} here.`;
    const hint = encoding === 'utf-8' ? hintFor('WINDOWS-1252') : 'Save it as UTF-8.';
    return { text: textOf(bytes), problem: { offset, message, hint } };
  }
}

/** The byte-order marks that `decode` removes from a source. */
export function marksOf(source: string | Uint8Array): string {
  if (typeof source !== 'string') return getBOMEncoding(source) ? '\ufeff' : '';
  return source.slice(0, source.length - withoutMarks(source).length);
}

// Tools that add a mark without looking for one leave several.
export function withoutMarks(text: string): string {
  return text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
}
