// Turns a model's text into pieces of TypeScript that mean just that text.
import { UNPRINTABLE, unicodeEscape } from '../../text/printable.js';

/** Words that cannot name a type or constant, or that a compiled module relies on. */
export const RESERVED = `
  abstract any arguments as asserts await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import
  in infer instanceof interface intrinsic is keyof let module namespace never new null number object
  package private protected public readonly return static string super switch symbol this throw true
  try type typeof undefined unique unknown var void while with yield
  exports require globalThis Object __esModule __proto__`
  .trim()
  .split(/\s+/);

export function identifier(name: string): string {
  const legal = name.replace(/[^\p{L}\p{Mn}\p{Mc}\d_$]|[\u{10000}-\u{10ffff}\u2e2f]/gu, '_');
  return /^[\p{L}_$]/u.test(legal) ? legal : `_${legal}`;
}

export function literal(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  const escaped = value.replace(/['\\]/g, '\\$&').replace(UNPRINTABLE, unicodeEscape);
  return `'${escaped}'`;
}

const isPlain = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** A key in a type. */
export function key(name: string): string {
  return isPlain(name) ? name : literal(name);
}

/** A key in an object literal, where a bare `__proto__` would set the prototype. */
export function literalKey(name: string): string {
  return name === '__proto__' ? `[${literal(name)}]` : key(name);
}

export function member(object: string, name: string): string {
  return isPlain(name) ? `${object}.${name}` : `${object}[${literal(name)}]`;
}

/** Whether every object seems to have this key, such as `constructor`. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}
