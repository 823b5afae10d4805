// A document holds ordinary numbers, which may have lost digits. The digits are kept beside it, for
// the written file.
const exactDigits = new WeakMap<object, Map<string, string>>();

/** Sets a key to the number that `text` spells, and says whether it spells one. */
export function setNumber(holder: object, key: string, text: string): boolean {
  const trimmed = text.trim();
  if (
    !/^[+-]?[\d.]/.test(trimmed) ||
    /[^\d.eE+-]/.test(trimmed) ||
    !Number.isFinite(Number(trimmed))
  )
    return false;
  const value = Number(trimmed) + 0;
  Object.defineProperty(holder, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });

  const [whole = '', fraction] = trimmed.replace(/^[+-]?0*/, '').split('.');
  const digits = `${trimmed.startsWith('-') ? '-' : ''}${whole || '0'}${fraction ? `.${fraction}` : ''}`;
  if (digits !== String(value) && !/e/i.test(digits)) {
    exactDigits.set(holder, (exactDigits.get(holder) ?? new Map()).set(key, digits));
  }
  return true;
}

/** The digits of a number that `setNumber` set, unless it has been changed since. */
export function digitsOf(holder: object, key: string): string | undefined {
  const digits = exactDigits.get(holder)?.get(key);
  return digits !== undefined && Number(digits) === Reflect.get(holder, key) ? digits : undefined;
}

/** A word that `text` lacks, so that it can mark numbers which pass through as strings. */
export function markerFor(text: string): string {
  let count = 0;
  while (text.includes(`exact${count}_`)) count = count * 2 + 1;
  return `exact${count}_`;
}

/** As JSON.parse, but long numbers keep their digits. */
export function parseExactly(json: string): unknown {
  const value: unknown = JSON.parse(json);
  if (!/[\d.]{16}/.test(json) || typeof value !== 'object') return value;
  const marker = markerFor(JSON.stringify(value));
  const marked = json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') ? token : `"${marker}${token}"`,
  );
  return restoreNumbers(marked, marker);
}

/** Parses JSON in which numbers stand as strings, behind a marker. */
export function restoreNumbers(marked: string, marker: string): unknown {
  return JSON.parse(marked, function restore(this: object, key, item: unknown) {
    if (typeof item !== 'string' || !item.startsWith(marker)) return item;
    return setNumber(this, key, item.slice(marker.length)) ? Reflect.get(this, key) : null;
  });
}
