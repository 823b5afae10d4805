// A structure's example may have properties that a resource leaves out, such as a password.
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import type { Properties } from '../types/properties.js';
import type { ObjectPayload, Payload } from '../views.js';

/** Those of a structure's examples that fit a payload, and show no property which it leaves out, at any depth. */
export function borrowableExamples(
  examples: readonly Example[],
  payload: Payload | undefined,
  properties: Properties,
): readonly Example[] {
  if (!payload) return examples;
  const isList = payload.kind === 'list';
  const object = isList ? payload.items : payload;
  return examples.filter((example) => {
    if (!('body' in example)) return true;
    // XML, YAML and other formats are not parsed, so they may show any property.
    if (!isJSONText(example.body)) return !leavesPropertyOut(object, properties);
    const value: unknown = JSON.parse(example.body);
    return Array.isArray(value) === isList && !hasLeftOutKey(value, object, properties);
  });
}

function hasLeftOutKey(json: unknown, root: ObjectPayload, properties: Properties): boolean {
  // The list grows as it is read, since JSON may be nested too deeply for recursion.
  const parts: [unknown, ObjectPayload][] = [[json, root]];
  for (const [part, payload] of parts) {
    if (typeof part !== 'object' || part === null) continue;
    if (Array.isArray(part)) {
      for (const item of part) parts.push([item, payload]);
      continue;
    }
    const values = new Map(payload.fields.map(({ name, value }) => [name, value]));
    for (const [key, child] of Object.entries(part)) {
      const value = values.get(key);
      if (value?.kind === 'object') parts.push([child, value]);
      else if (!value && properties.allOf(payload.structure).has(key)) return true;
    }
  }
  return false;
}

function leavesPropertyOut(root: ObjectPayload, properties: Properties): boolean {
  const payloads = new Set([root]);
  for (const { fields, structure } of payloads) {
    if (fields.length < properties.allOf(structure).size) return true;
    for (const { value } of fields) if (value.kind === 'object') payloads.add(value);
  }
  return false;
}
