// A structure's example may have properties that a resource leaves out, such as a password.
import type { InlineExample } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import type { Properties } from '../types/properties.js';
import type { ObjectPayload, Payload } from '../views.js';

/** Those of a structure's examples that fit a payload, and cannot show a property which it leaves out. */
export function borrowableExamples(
  examples: readonly InlineExample[],
  payload: Payload | undefined,
  properties: Properties,
): readonly InlineExample[] {
  if (!payload || examples.length === 0) return examples;
  const isList = payload.kind === 'list';
  const object = isList ? payload.items : payload;
  const isWhole = !leavesPropertyOut(object, properties);
  return examples.filter(({ body }) => {
    // XML, YAML and other formats are not parsed, so they may show any property.
    if (!isJSONText(body)) return isWhole;
    const value: unknown = JSON.parse(body);
    return Array.isArray(value) === isList && (isWhole || hasOnlyFields(value, object));
  });
}

/** Whether every key in some JSON is a field of the payload in that place. */
function hasOnlyFields(json: unknown, root: ObjectPayload): boolean {
  // The list grows as it is read, since JSON may be nested too deeply for recursion.
  const parts: [unknown, ObjectPayload | undefined][] = [[json, root]];
  for (const [part, payload] of parts) {
    if (typeof part !== 'object' || part === null) continue;
    if (Array.isArray(part)) {
      for (const item of part) parts.push([item, payload]);
      continue;
    }
    const values = new Map(payload?.fields.map(({ name, value }) => [name, value]));
    for (const [key, child] of Object.entries(part)) {
      const value = values.get(key);
      if (value) parts.push([child, value.kind === 'object' ? value : undefined]);
      else if (key !== '_links' || !payload?.hasLinks) return false;
    }
  }
  return typeof json === 'object';
}

function leavesPropertyOut(root: ObjectPayload, properties: Properties): boolean {
  const payloads = new Set([root]);
  for (const { fields, structure } of payloads) {
    if (fields.length < properties.allOf(structure).size) return true;
    for (const { value } of fields) if (value.kind === 'object') payloads.add(value);
  }
  return false;
}
