// In OpenAPI 3.1, `readOnly` does not lift `required` in a request, so a request may need other schemas.
import { memo } from '../../semantics/memo.js';
import type { Payload } from '../../semantics/views.js';

/** The payloads that a payload's schema refers to. */
function partsOf(payload: Payload): Payload[] {
  if (payload.kind === 'list') return [payload.items];
  if (payload.sameAs) return [payload.sameAs];
  return payload.fields.flatMap(({ value }) => (value.kind === 'object' ? value : []));
}

export function withParts(roots: Iterable<Payload>): Set<Payload> {
  const found = new Set(roots);
  for (const payload of found) for (const part of partsOf(payload)) found.add(part);
  return found;
}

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
  const holders = new Map<Payload, Payload[]>();
  for (const payload of sent)
    for (const part of partsOf(payload)) memo(holders, part, () => []).push(payload);
  const needing = new Set(sent.filter(requiresReadOnly));
  for (const payload of needing)
    for (const holder of holders.get(payload) ?? []) needing.add(holder);
  return needing;
}
