import type { Cardinality, Constraint } from './types.js';

/** "0..1" or "1..*". */
export function rangeText({ min, max }: Cardinality): string {
  return `${min}..${max === 'unbounded' ? '*' : max}`;
}

/** "length 1 to 60", "above 0, at most 5" or "matches [a-z]+". */
export function constraintText(constraint: Constraint): string {
  if (constraint.kind === 'regex') return `matches ${constraint.pattern}`;
  const { min, max } = constraint;
  const isLength = constraint.kind === 'length';
  const subject = isLength ? 'length ' : '';
  const lower = !isLength && constraint.minExclusive ? 'above' : 'at least';
  const upper = !isLength && constraint.maxExclusive ? 'below' : 'at most';
  if (min === undefined)
    return max === undefined ? `any ${subject.trim() || 'value'}` : `${subject}${upper} ${max}`;
  if (max === undefined) return `${subject}${lower} ${min}`;
  if (lower === 'above' || upper === 'below') return `${lower} ${min}, ${upper} ${max}`;
  return min === max ? `${subject || 'exactly '}${min}` : `${subject}${min} to ${max}`;
}
