// Compares two lists of words, or of lines.
import { diffArrays } from 'diff';

/** The comparison takes time with the square of the number of differences, so it stops at this many. */
const MOST_DIFFERENCES = 1000;

/** Old items, and the new ones that replace them. One of the two ranges may be empty. */
export interface Difference {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** What lies between the items that stay, in order. It is undefined if too many items have moved. */
export function differencesOf(
  before: readonly string[],
  after: readonly string[],
): Difference[] | undefined {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (Math.min(oldEnd, newEnd) > start && before[oldEnd - 1] === after[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }
  const common = commonItemsOf(before.slice(start, oldEnd), after.slice(start, newEnd));
  if (!common) return undefined;

  const differences: Difference[] = [];
  let [oldStart, newStart] = [start, start];
  for (const [oldIndex, newIndex] of [...common, [oldEnd - start, newEnd - start] as const]) {
    const next = { oldStart, oldEnd: start + oldIndex, newStart, newEnd: start + newIndex };
    if (next.oldEnd > oldStart || next.newEnd > newStart) differences.push(next);
    [oldStart, newStart] = [next.oldEnd + 1, next.newEnd + 1];
  }
  return differences;
}

export const isOneForOne = ({ oldStart, oldEnd, newStart, newEnd }: Difference): boolean =>
  oldEnd - oldStart === newEnd - newStart;

/** For each of the `count` new items, the index of the old one that it is, or replaces one for one. */
export function originsOf(
  differences: readonly Difference[],
  count: number,
): (number | undefined)[] {
  const origins: (number | undefined)[] = [];
  let shift = 0;
  for (const difference of differences) {
    if (isOneForOne(difference)) continue;
    while (origins.length < difference.newStart) origins.push(origins.length + shift);
    while (origins.length < difference.newEnd) origins.push(undefined);
    shift = difference.oldEnd - difference.newEnd;
  }
  while (origins.length < count) origins.push(origins.length + shift);
  return origins;
}

type Places = readonly [oldIndex: number, newIndex: number];

/** The places of the items that stay. Two lists of one length are compared in place, if that keeps as many. */
function commonItemsOf(before: readonly string[], after: readonly string[]): Places[] | undefined {
  if (before.length === 0 || after.length === 0) return [];
  // An item that only one list has cannot stay. Leaving those out makes a rename cheap, however often it occurs.
  const oldPlaces = placesOfShared(before, after);
  if (oldPlaces.length === 0) return [];
  const newPlaces = placesOfShared(after, before);
  const changes = diffArrays(
    oldPlaces.map((index) => before[index]),
    newPlaces.map((index) => after[index]),
    { maxEditLength: MOST_DIFFERENCES },
  );
  const common: Places[] = [];
  let [oldNext, newNext] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !added && !removed; step++)
      common.push([oldPlaces[oldNext + step] as number, newPlaces[newNext + step] as number]);
    if (!added) oldNext += count;
    if (!removed) newNext += count;
  }
  if (before.length !== after.length) return changes && common;
  const inPlace = oldPlaces.filter((index) => before[index] === after[index]);
  return inPlace.length >= common.length ? inPlace.map((index) => [index, index]) : common;
}

function placesOfShared(items: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...items.keys()].filter((index) => known.has(items[index] as string));
}
