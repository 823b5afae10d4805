import type { Cardinality } from './types.js';

/** "0..1" or "1..*". */
export function rangeText({ min, max }: Cardinality): string {
  return `${min}..${max === 'unbounded' ? '*' : max}`;
}
