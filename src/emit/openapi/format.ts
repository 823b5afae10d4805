import type { OpenAPIObject } from 'openapi3-ts/oas31';
import { Document, visit } from 'yaml';
import { escapeControls } from '../../text/json.js';
import { digitsOf, markerFor } from './numbers.js';

/** Writes a document as text. Unlike `JSON.stringify`, it keeps every digit of the model's numbers. */
export function formatOpenAPI(document: OpenAPIObject, format: 'json' | 'yaml' = 'json'): string {
  const marker = markerFor(JSON.stringify(document));
  function mark(this: object, key: string, value: unknown): unknown {
    const digits = typeof value === 'number' ? digitsOf(this, key) : undefined;
    return digits === undefined ? value : marker + digits;
  }
  const json = JSON.stringify(document, mark, 2);
  const text = format === 'yaml' ? toYAML(JSON.parse(json)) : `${json}\n`;
  return escapeControls(text).replace(new RegExp(`"?${marker}([-\\d.]+)"?`, 'g'), '$1');
}

function toYAML(json: unknown): string {
  // Many readers still follow YAML 1.1, where a bare `no` is false.
  const document = new Document(json, { compat: 'yaml-1.1' });
  visit(document, {
    Scalar(_key, scalar) {
      // Only double quotes have escapes, and `=` and `<<` are not text to those readers.
      const needsQuotes =
        typeof scalar.value === 'string' && /^(?:=|<<)$|[\x7f-\x9f\u2028\u2029]/.test(scalar.value);
      if (needsQuotes) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0 });
}
