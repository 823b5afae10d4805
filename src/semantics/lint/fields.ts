import type { Field, ObjectPayload, Payload } from '../views.js';

/** A field, and the references that lead to it from the top of a payload. */
export interface Visit {
  readonly field: Field;
  readonly parent: Visit | undefined;
}

/** The fields of a payload at every depth, leaving out the objects in `seen`. It adds those that it visits. */
export function* fieldsWithin(
  payload: Payload | undefined,
  seen: Set<ObjectPayload>,
): Generator<Visit> {
  const pending: [ObjectPayload, Visit?][] = payload
    ? [[payload.kind === 'list' ? payload.items : payload]]
    : [];
  for (const [named, parent] of pending) {
    const object = named.sameAs ?? named;
    if (seen.has(object)) continue;
    seen.add(object);
    for (const field of object.fields) {
      const visit = { field, parent };
      yield visit;
      if (field.value.kind === 'object') pending.push([field.value, visit]);
    }
  }
}
