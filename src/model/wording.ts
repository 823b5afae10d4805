import type { Cardinality, Constraint } from './types.js';

/** "0..1" or "1..*". */
export function rangeText({ min, max }: Cardinality): string {
  return `${min}..${max === 'unbounded' ? '*' : max}`;
}

/** "required", "optional" or "a list of 2 to 5". */
export function cardinalityText({ min, max }: Cardinality): string {
  if (max === 1) return min > 0 ? 'required' : 'optional';
  if (max === 'unbounded') return min === 0 ? 'a list of any length' : `a list of at least ${min}`;
  return min === max ? `a list of exactly ${min}` : `a list of ${min} to ${max}`;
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
