import { unicodeEscape } from './printable.js';

/** JSON leaves these as they are, but terminals obey them and some readers split lines at them. */
export function escapeControls(json: string): string {
  return json.replace(/[\x7f-\x9f\u2028\u2029]/g, unicodeEscape);
}

export function toJSONText(value: unknown, isCompact = false): string {
  return `${escapeControls(JSON.stringify(value, null, isCompact ? undefined : 2))}\n`;
}

export function isJSONText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
