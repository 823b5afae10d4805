import type { ResourceAPI, Structure } from '../../model/types.js';
import type { Analysis } from '../analysis.js';
import { memo } from '../memo.js';

/** The structures whose payload an API changes, because a link appears somewhere inside it. */
export function structuresThatLink(
  api: ResourceAPI,
  { elements, types, defaults }: Analysis,
): Set<Structure> {
  const linking = new Set<Structure>();
  const users = new Map<Structure, Structure[]>();
  for (const structure of elements.ofKind('structure')) {
    for (const supertype of types.supertypesOf(structure))
      memo(users, supertype, () => []).push(structure);
    for (const property of structure.properties) {
      const type = property.kind === 'referenceProperty' ? types.ofProperty(property) : undefined;
      if (type?.kind !== 'structure') continue;
      memo(users, type, () => []).push(structure);
      // A restriction may inherit a larger cardinality than it shows.
      const cardinality = property.restrict ? MANY : property.cardinality;
      if (defaults.targetOf(type, cardinality, api)) linking.add(structure);
    }
  }
  for (const structure of linking) for (const user of users.get(structure) ?? []) linking.add(user);
  return linking;
}

const MANY = { min: 0, max: 'unbounded' } as const;
