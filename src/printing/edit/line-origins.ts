import { diffArrays } from 'diff';

/** The comparison takes time with the square of the number of differences, so it stops at this many. */
const MOST_DIFFERENCES = 1000;

/** For each new line, the number of the old line that it is, or that it replaces one for one. */
export function originsOf(before: string[], after: string[]): (number | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES });
  const kept = changes?.flatMap(({ added, removed, value }) => (added || removed ? [] : value));
  const keptInPlace = after.filter((line, index) => line === before[index]);
  if (!changes || (before.length === after.length && keptInPlace.length === kept?.length))
    return [...after.keys()];

  let passed = 0;
  return changes.flatMap(({ added, removed, count, value }, index) => {
    if (!added) passed += count;
    if (removed) return [];
    const previous = changes[index - 1];
    const isNew = added && !(previous?.removed && previous.count === count);
    return value.map((_, offset) => (isNew ? undefined : passed - count + offset));
  });
}
