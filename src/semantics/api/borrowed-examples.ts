// A structure's example may have properties that a resource leaves out, such as a password.
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import type { Properties } from '../types/properties.js';
import type { ObjectPayload, Payload } from '../views.js';

/** Those of a structure's examples that have no property which a payload leaves out, at any depth. */
export function borrowableExamples(
  examples: readonly Example[],
  payload: Payload | undefined,
  properties: Properties,
): readonly Example[] {
  if (!payload) return examples;
  const object = payload.kind === 'list' ? payload.items : payload;
  return examples.filter((example) => {
    if (!('body' in example)) return true;
    const showsTooMuch = isJSONText(example.body) ? hasLeftOutKey : hasLeftOutWord;
    return !showsTooMuch(example.body, object, properties);
  });
}

function hasLeftOutKey(json: string, root: ObjectPayload, properties: Properties): boolean {
  // The list grows as it is read, since JSON may be nested too deeply for recursion.
  const parts: [unknown, ObjectPayload][] = [[JSON.parse(json), root]];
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

/** XML, YAML and other formats are not parsed, so any word in them may be a property's name. */
function hasLeftOutWord(text: string, root: ObjectPayload, properties: Properties): boolean {
  const words = new Set(text.split(/[\s<>/=:,;&"'[\]{}]+/));
  const sent = new Set<string>();
  const payloads = new Set([root]);
  for (const { fields, structure } of payloads) {
    for (const { name, value } of fields.filter((field) => words.has(field.name))) {
      sent.add(name);
      if (value.kind === 'object') payloads.add(value);
    }
    for (const name of properties.allOf(structure).keys())
      if (words.has(name) && !sent.has(name)) return true;
  }
  return false;
}
