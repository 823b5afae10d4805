/** Why some bytes were not plain, well-formed text, and where that first shows in the result. */
export interface EncodingProblem {
  readonly cause: 'windows-1252' | 'broken-utf-16' | 'utf-32' | 'nul';
  readonly offset: number;
}

export interface Decoded {
  readonly text: string;
  readonly problem?: EncodingProblem;
}

// Windows-1252 for 0x80 to 0x9F, which Node 20's TextDecoder reads as Latin-1 controls.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The one place where input becomes text. Offsets everywhere count from the result. */
export function decode(source: string | Uint8Array): Decoded {
  const decoded = typeof source === 'string' ? { text: withoutMarks(source) } : decodeBytes(source);
  const nul = decoded.text.indexOf('\0');
  return nul < 0 ? decoded : { text: decoded.text, problem: { cause: 'nul', offset: nul } };
}

export function hasMark(source: string | Uint8Array): boolean {
  if (typeof source === 'string') return source.startsWith('\ufeff');
  return new TextDecoder(encodingOf(source), { ignoreBOM: true })
    .decode(source.subarray(0, 3))
    .startsWith('\ufeff');
}

// Tools that add a mark without looking for one leave several.
export function withoutMarks(text: string): string {
  return text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
}

function decodeBytes(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return { text: '', problem: { cause: 'utf-32', offset: 0 } };
  }
  const encoding = encodingOf(bytes);
  try {
    return { text: withoutMarks(new TextDecoder(encoding, { fatal: true }).decode(bytes)) };
  } catch {
    if (encoding === 'utf-8') return decodeWindows1252(bytes);
    const text = withoutMarks(new TextDecoder(encoding).decode(bytes));
    return {
      text,
      problem: { cause: 'broken-utf-16', offset: Math.max(0, text.indexOf('\ufffd')) },
    };
  }
}

export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // A model opens with ASCII, and in UTF-16 every other byte of that is zero.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeWindows1252(marked: Uint8Array): Decoded {
  const bytes = startsWith(marked, 0xef, 0xbb, 0xbf) ? marked.subarray(3) : marked;
  const text = new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  const asUtf8 = new TextDecoder().decode(bytes);
  const validStart = new TextEncoder().encode(asUtf8.slice(0, asUtf8.indexOf('\ufffd')));
  return { text, problem: { cause: 'windows-1252', offset: validStart.length } };
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}
