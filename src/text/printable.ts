// Controls, invisible formatting (which can reorder a line), lone surrogates and line separators.
export const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const LONGEST_QUOTE = 60;

/** Names a character as Unicode does: U+200B. */
export function codePointOf(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `U+${digits.padStart(4, '0')}`;
}

/** A character as the `\uXXXX` escapes of JSON and JavaScript. */
export function unicodeEscape(character: string): string {
  return character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}

/** Makes text safe for one line of a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `<${codePointOf(character)}>`);
}

/** A model's text as it appears in a message. */
export function quote(text: string): string {
  const clipped = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `'${printable(clipped)}'`;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], joint: 'or' | 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** For whole files: spells out the controls that a terminal would obey, and keeps tabs and lines. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\u2028\u2029]/gu, printable);
}
