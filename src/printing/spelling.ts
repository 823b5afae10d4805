// How each kind of value is written. Where there is a choice, it is one that the original tool reads.
import { keywords } from '../generated/grammar.js';
import type { Cardinality } from '../model/types.js';
import { isPlainName } from '../text/characters.js';
import { unicodeEscape } from '../text/printable.js';

/** Thrown for a value that has no spelling in source: `holder[key]`. */
export class UnspellableValue extends Error {
  constructor(
    readonly holder: object,
    readonly key: string | number | undefined,
    reason: string,
  ) {
    super(reason);
  }
}

// The original tool reserves all its keywords except this one.
const RESERVED = new Set<string>(keywords.filter((keyword) => keyword !== 'title'));
const ESCAPES: Readonly<Record<string, string>> = {
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\f': 'f',
  '\r': 'r',
  '"': '"',
  '\\': '\\',
};
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/u;

export function quoted(text: string): string {
  const escaped = text.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (sign) =>
    ESCAPES[sign] ? `\\${ESCAPES[sign]}` : unicodeEscape(sign),
  );
  return `"${escaped}"`;
}

/** A name without quotes, if it can be one. */
export function asId(text: string): string | undefined {
  if (!isPlainName(text)) return undefined;
  return RESERVED.has(text) ? `^${text}` : text;
}

export const asName = (text: string): string => asId(text) ?? quoted(text);

/** Ids joined by these signs, if the text is that. */
export function asJoined(text: string, joint: RegExp): string | undefined {
  const parts = text.split(joint).map((part, index) => (index % 2 ? part : asId(part)));
  return parts.includes(undefined) ? undefined : parts.join('');
}

export const asDotted = (text: string): string | undefined => asId(text) ?? asJoined(text, /(\.)/);

function required(spell: (text: string) => string | undefined, reason: string) {
  return <Key extends string | number>(
    holder: { readonly [Own in Key]?: string },
    key: Key,
  ): string => {
    const spelled = spell(holder[key] ?? '');
    if (spelled === undefined) throw new UnspellableValue(holder, key, reason);
    return spelled;
  };
}

export const id = required(
  asId,
  'must be letters, digits and underscores, since it cannot be quoted',
);
export const dotted = required(
  asDotted,
  'must be plain names joined by dots, since it cannot be quoted',
);

/** Text in triple quotes, which has no escapes. */
export function asText(text: string): string | undefined {
  return /'''|'$|[\r\0]|\p{Cs}/u.test(text) ? undefined : `'''${text}'''`;
}

export const verbatim = required(
  asText,
  "cannot hold ''', a carriage return or a NUL, or end with '",
);

export function asPattern(pattern: string): string {
  const quote = ['"', "'"].find((each) => !pattern.includes(each));
  const isRaw = quote && pattern.includes('\\') && !UNWRITABLE.test(pattern);
  return isRaw ? `r${quote}${pattern}${quote}` : quoted(pattern);
}

const MEDIA_PART = String.raw`[A-Za-z_]\w*(?:[-+.][A-Za-z_]\w*)*`;
const BARE_MEDIA = new RegExp(
  `^${MEDIA_PART}(?:/${MEDIA_PART})?(?:;${MEDIA_PART}=${MEDIA_PART})*$`,
);

export const asMedia = (text: string): string => (BARE_MEDIA.test(text) ? text : quoted(text));
export const asRelation = (text: string): string => asJoined(text, /(-)/) ?? quoted(text);

export function asPath(uri: string): string {
  const segments = uri.slice(1).split('/');
  if (segments.includes('')) return uri === '/' ? uri : quoted(uri);
  const spell = (segment: string): string => {
    const variable = /^\{([^{}]+)\}$/.exec(segment)?.[1];
    if (variable) return `{${asName(variable)}}`;
    return /^[\w.~%@-]+$/.test(segment) ? segment : quoted(segment);
  };
  return `/${segments.map(spell).join('/')}`;
}

const SIGNS: Readonly<Record<string, string>> = {
  '[0..*]': '*',
  '[1..*]': '+',
};

export function asCardinality({ min, max }: Cardinality): string {
  if (max === 1 && min <= 1) return min === 0 ? '?' : '!';
  const range = `[${min}..${max === 'unbounded' ? '*' : max}]`;
  return SIGNS[range] ?? range;
}
