/** Why some bytes were not plain, well-formed text, and where that first shows in the result. */
export interface EncodingProblem {
  readonly cause: 'windows-1252' | 'stray-bytes' | 'broken-utf-16' | 'utf-32' | 'nul';
  readonly offset: number;
}

export interface Decoded {
  readonly text: string;
  readonly problem?: EncodingProblem;
}

// Windows-1252 for 0x80 to 0x9F, which Node 20's TextDecoder reads as Latin-1 controls.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

// After these first bytes, UTF-8 allows a narrower range for the second.
const SECOND_BYTES = new Map<number, [low: number, high: number]>([
  [0xe0, [0xa0, 0xbf]],
  [0xed, [0x80, 0x9f]],
  [0xf0, [0x90, 0xbf]],
  [0xf4, [0x80, 0x8f]],
]);

// UTF-8 starts Latin-1's letters and the usual punctuation with these bytes. In Windows-1252 they
// are Â, Ã and â, which are hardly ever followed by the signs that would complete a sequence.
const TELLING_BYTES = [0xc2, 0xc3, 0xe2];

const fromWindows1252 = (byte: number): string =>
  WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

/** The one place where input becomes text. Offsets everywhere count from the result. */
export function decode(source: string | Uint8Array): Decoded {
  const decoded = typeof source === 'string' ? { text: withoutMarks(source) } : decodeBytes(source);
  const nul = decoded.text.indexOf('\0');
  return nul < 0 ? decoded : { text: decoded.text, problem: { cause: 'nul', offset: nul } };
}

export function hasMark(source: string | Uint8Array): boolean {
  if (typeof source === 'string') return source.startsWith('\ufeff');
  return new TextDecoder(charsetOf(source), { ignoreBOM: true })
    .decode(source.subarray(0, 3))
    .startsWith('\ufeff');
}

/** The byte-order marks that `decode` removes from a source. */
export function marksOf(source: string | Uint8Array): string {
  if (typeof source !== 'string') return hasMark(source) ? '\ufeff' : '';
  return source.slice(0, source.length - withoutMarks(source).length);
}

// Tools that add a mark without looking for one leave several.
export function withoutMarks(text: string): string {
  return text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
}

function decodeBytes(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return { text: '', problem: { cause: 'utf-32', offset: 0 } };
  }
  const encoding = charsetOf(bytes);
  try {
    return { text: withoutMarks(new TextDecoder(encoding, { fatal: true }).decode(bytes)) };
  } catch {
    if (encoding === 'utf-8')
      return isMostlyUTF8(bytes) ? decodeWithStrayBytes(bytes) : decodeWindows1252(bytes);
    const text = withoutMarks(new TextDecoder(encoding).decode(bytes));
    return {
      text,
      problem: { cause: 'broken-utf-16', offset: Math.max(0, text.indexOf('\ufffd')) },
    };
  }
}

export function charsetOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // A model opens with ASCII, and in UTF-16 every other byte of that is zero.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

/** Whether bytes that are not valid UTF-8 were meant as that. A sequence can arise by chance, as in ß“. */
function isMostlyUTF8(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return true;
  let sequences = 0;
  let strays = 0;
  for (let offset = 0; offset < bytes.length; ) {
    const length = lengthOfCharacter(bytes, offset);
    if (length > 1 && TELLING_BYTES.includes(bytes[offset] ?? 0)) return true;
    if (length > 1) sequences++;
    if (length === 0) strays++;
    offset += length || 1;
  }
  return sequences > strays;
}

function decodeWindows1252(bytes: Uint8Array): Decoded {
  // Node 20 and browsers disagree only on the bytes that WINDOWS_1252 lists.
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => fromWindows1252(control.charCodeAt(0)));
  return {
    text,
    problem: { cause: 'windows-1252', offset: bytes.findIndex((byte) => byte > 127) },
  };
}

/** Keeps whatever is valid UTF-8, and reads each other byte as Windows-1252. */
function decodeWithStrayBytes(bytes: Uint8Array): Decoded {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0; offset < bytes.length; ) {
    const length = lengthOfCharacter(bytes, offset);
    if (length === 0) {
      const byte = bytes[offset] ?? 0;
      const valid = offset > start ? decoder.decode(bytes.subarray(start, offset)) : '';
      parts.push(valid, fromWindows1252(byte));
      start = offset + 1;
    }
    offset += length || 1;
  }
  const text = withoutMarks(parts.join('') + decoder.decode(bytes.subarray(start)));
  return { text, problem: { cause: 'stray-bytes', offset: withoutMarks(parts[0] ?? '').length } };
}

/** How many bytes the UTF-8 character at an offset has, or 0 if there is no valid one. */
function lengthOfCharacter(bytes: Uint8Array, offset: number): number {
  const first = bytes[offset] ?? 0;
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    const [low, high] = (index === 1 && SECOND_BYTES.get(first)) || [0x80, 0xbf];
    const byte = bytes[offset + index] ?? 0;
    if (byte < low || byte > high) return 0;
  }
  return length;
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}
