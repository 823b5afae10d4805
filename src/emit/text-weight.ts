import { CHARACTERS_FOR_EACH_PROPERTY } from '../syntax/options.js';

/** The characters of all the strings in some parts of a model. */
function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  let length = 0;
  for (const part of Array.isArray(value) ? value : Object.values(value)) length += lengthOf(part);
  return length;
}

/** How many properties the text in these parts counts as. A short sentence counts as none. */
export function weightOf(...parts: unknown[]): number {
  return Math.floor(lengthOf(parts) / CHARACTERS_FOR_EACH_PROPERTY);
}
