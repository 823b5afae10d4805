// Finds payloads that differ only in their names. They may refer to each other in cycles.
import type { Extension } from '../model/types.js';
import { constraintText } from '../model/wording.js';
import { memo } from '../semantics/memo.js';
import type { Field, Payload } from '../semantics/views.js';
import { holdersAmong, partsOf } from './payload-parts.js';

type Group = readonly Payload[];

function groupedBy(payloads: Group, keyOf: (payload: Payload) => string): Group[] {
  const groups = new Map<string, Payload[]>();
  for (const payload of payloads) memo(groups, keyOf(payload), () => []).push(payload);
  return [...groups.values()];
}

/** Every part of a payload must be among `payloads` too. */
export function groupsOfEquals(payloads: Group): Set<Group> {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => memo(numbers, value, () => numbers.size);
  const holders = holdersAmong(payloads);

  // Start by grouping payloads that look alike. Then split each group whose members have different parts.
  const groupOf = new Map<Payload, Group>();
  const doubtful = new Set(groupedBy(payloads, (payload) => outlineOf(payload, numberOf)));
  for (const group of doubtful) for (const payload of group) groupOf.set(payload, group);
  for (const group of doubtful) {
    doubtful.delete(group);
    const smaller = groupedBy(group, (payload) =>
      partsOf(payload)
        .map((part) => numberOf(groupOf.get(part)))
        .join(),
    );
    if (smaller.length === 1) continue;
    for (const each of smaller) for (const payload of each) groupOf.set(payload, each);
    for (const holder of group.flatMap((payload) => holders.get(payload) ?? []))
      doubtful.add(groupOf.get(holder) as Group);
  }
  return new Set(groupOf.values());
}

const pairsOf = (extensions: readonly Extension[] = []): string[][] =>
  extensions.map(({ name, value }) => [name, value]);

/** All that an export says of a payload, other than its name and its parts. */
function outlineOf(payload: Payload, numberOf: (value: unknown) => number): string {
  const extensions = pairsOf(payload.namesake?.extensions);
  if (payload.kind === 'list')
    return JSON.stringify([
      numberOf(payload.documentation),
      numberOf(payload.markdown),
      extensions,
    ]);
  const { structure, hasLinks, target, fields } = payload;
  const ofField = (field: Field): unknown[] => [
    numberOf(field.property.declaration),
    field.cardinality,
    field.isList,
    field.isReadOnly,
    field.constraints.map(constraintText).map(numberOf),
    numberOf(field.target),
    field.treatment?.kind === 'referenceLink' ? field.treatment.linkRelation : undefined,
    pairsOf(field.treatment?.extensions),
  ];
  return JSON.stringify([
    numberOf(structure),
    hasLinks,
    numberOf(target),
    extensions,
    fields.map(ofField),
  ]);
}
