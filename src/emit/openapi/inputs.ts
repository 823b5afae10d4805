// In OpenAPI 3.1, `readOnly` does not lift `required` in a request, so a request may need other schemas.
import type { Payload } from '../../semantics/views.js';
import { holdersAmong, withParts } from '../payload-parts.js';

function requiresReadOnly(payload: Payload): boolean {
  return (
    payload.kind === 'object' &&
    !payload.sameAs &&
    payload.fields.some(({ isReadOnly, cardinality }) => isReadOnly && cardinality.min > 0)
  );
}

/** Of these bodies and their parts, those that have a required read-only property at some depth. */
export function needingInputSchemas(bodies: Iterable<Payload>): Set<Payload> {
  const sent = [...withParts(bodies)];
  const holders = holdersAmong(sent);
  const needing = new Set(sent.filter(requiresReadOnly));
  for (const payload of needing)
    for (const holder of holders.get(payload) ?? []) needing.add(holder);
  return needing;
}
