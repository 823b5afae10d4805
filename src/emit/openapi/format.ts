import type { OpenAPIObject } from 'openapi3-ts/oas31';
import { Document, visit } from 'yaml';
import { escapeControls } from '../../text/json.js';
import { unicodeEscape } from '../../text/printable.js';
import { digitsOf, markerFor } from './numbers.js';

/** Writes a document as text. Unlike `JSON.stringify`, it keeps every digit of the model's numbers. */
export function formatOpenAPI(document: OpenAPIObject, format: 'json' | 'yaml' = 'json'): string {
  const marker = markerFor(JSON.stringify(document));
  function mark(this: object, key: string, value: unknown): unknown {
    if (typeof value !== 'number') return value;
    // To YAML 1.1, an exponent without a dot before it is text.
    const isBarePower = format === 'yaml' && /^-?\de/.test(String(value));
    const digits =
      digitsOf(this, key) ?? (isBarePower ? String(value).replace('e', '.0e') : undefined);
    return digits === undefined ? value : marker + digits;
  }
  const json = JSON.stringify(document, mark, 2);
  const text = format === 'yaml' ? toYAML(JSON.parse(json)) : `${json}\n`;
  return escapeControls(text).replace(new RegExp(`"?${marker}([-+\\de.]+)"?`, 'g'), '$1');
}

// What readers take for something other than text, refuse outside double quotes, or fold differently.
const NEEDS_QUOTES = [
  /^(?:=|<<)$/,
  /^(?!\d+\.\d+\.\d+$)[-+.\d]/,
  /[\t\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/,
  /^\s| \n|\s$/,
];

function toYAML(json: unknown): string {
  // Many readers still follow YAML 1.1, where a bare `no` is false.
  const document = new Document(json, { compat: 'yaml-1.1' });
  visit(document, {
    Scalar(_key, scalar) {
      const { value } = scalar;
      if (typeof value === 'string' && NEEDS_QUOTES.some((pattern) => pattern.test(value)))
        scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(/[\ufeff\ufffe\uffff]/g, unicodeEscape);
}
