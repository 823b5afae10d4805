import { eastAsianWidth } from 'get-east-asian-width';

/** How many cells of a fixed-width font some text takes. */
export function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let columns = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}]/gu, '')) {
    columns += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return columns;
}
