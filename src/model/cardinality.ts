import type { Cardinality, Property } from './types.js';

export function isDefaultCardinality({ min, max }: Cardinality): boolean {
  return min === 0 && max === 1;
}

/** Whether its cardinality is more than the default that stands in for none. */
export function statesCardinality({ cardinality, ownCardinality }: Property): boolean {
  return ownCardinality ?? !isDefaultCardinality(cardinality);
}

export function isMultiple({ max }: Cardinality): boolean {
  return max === 'unbounded' || max > 1;
}
