import { withLineFeeds } from '../../text/lines.js';
import { BACKSLASH, isQuote, LETTER_R } from './characters.js';

export type StringKind = 'string' | 'raw' | 'text';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

/** The kind of string that opens at the start of a token, if one does. */
export function stringKindAt(text: string, start: number): StringKind | undefined {
  const code = text.charCodeAt(start);
  if (isQuote(code)) return text.startsWith("'''", start) ? 'text' : 'string';
  return code === LETTER_R && isQuote(text.charCodeAt(start + 1)) ? 'raw' : undefined;
}

/** The offset after a string's closing quote, or undefined if it has none. */
export function endOfString(text: string, start: number, kind: StringKind): number | undefined {
  if (kind === 'text') return endOf("'''", text, start + 3);
  if (kind === 'raw') return endOf(text.charAt(start + 1), text, start + 2);
  const quote = text.charCodeAt(start);
  for (let offset = start + 1; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === quote) return offset + 1;
    if (code === BACKSLASH) offset++;
  }
  return undefined;
}

export function endOf(closer: string, text: string, from: number): number | undefined {
  const offset = text.indexOf(closer, from);
  return offset < 0 ? undefined : offset + closer.length;
}

/** What a string says, without its quotes. */
export function valueOfString(token: string, kind: StringKind): string {
  if (kind === 'text') return withLineFeeds(token.slice(3, -3));
  if (kind === 'raw') return withLineFeeds(token.slice(2, -1));
  const content = withLineFeeds(token.slice(1, -1));
  return content.includes('\\')
    ? content.replace(/\\([btnfr"'\\]|u[\da-fA-F]{4})/g, unescaped)
    : content;
}

function unescaped(_escape: string, body: string): string {
  if (body.length > 1) return String.fromCharCode(Number.parseInt(body.slice(1), 16));
  return ESCAPES[body] ?? body;
}
