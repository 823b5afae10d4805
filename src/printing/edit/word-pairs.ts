// Finds which word of an old text each word of a new one stands in place of.
import { diffArrays } from 'diff';

/** The comparison takes time with the square of the number of differences, so it stops at this many. */
const MOST_DIFFERENCES = 1000;

/** For each new word, the index of the old word that it is or replaces, or undefined if it is inserted. */
export type Pairs = (number | undefined)[];

/** Pairs the words that stay. Between them, equal numbers of words are paired one for one. */
export function pairWords(before: readonly string[], after: readonly string[]): Pairs | undefined {
  const pairs: Pairs = new Array(after.length).fill(undefined);
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (; start < shorter && before[start] === after[start]; start++) pairs[start] = start;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (Math.min(oldEnd, newEnd) > start && before[oldEnd - 1] === after[newEnd - 1])
    pairs[--newEnd] = --oldEnd;
  if (oldEnd === start || newEnd === start) return pairs;

  const common = commonWordsOf(before.slice(start, oldEnd), after.slice(start, newEnd));
  if (!common) return undefined;
  let [oldNext, newNext] = [start, start];
  const pairUpTo = (oldIndex: number, newIndex: number): void => {
    if (oldIndex - oldNext === newIndex - newNext)
      while (newNext < newIndex) pairs[newNext++] = oldNext++;
    [oldNext, newNext] = [oldIndex + 1, newIndex + 1];
  };
  for (const [oldIndex, newIndex] of common) {
    pairUpTo(start + oldIndex, start + newIndex);
    pairs[start + newIndex] = start + oldIndex;
  }
  pairUpTo(oldEnd, newEnd);
  return pairs;
}

/** The places of the words that stay. It is empty if replacing them all in place keeps as many. */
function commonWordsOf(
  before: readonly string[],
  after: readonly string[],
): [oldIndex: number, newIndex: number][] | undefined {
  // A word that only one text has cannot stay. Leaving those out makes a rename cheap, however often it occurs.
  const [oldPlaces, newPlaces] = [placesOfShared(before, after), placesOfShared(after, before)];
  const changes = diffArrays(
    oldPlaces.map((index) => before[index]),
    newPlaces.map((index) => after[index]),
    { maxEditLength: MOST_DIFFERENCES },
  );
  const common: [number, number][] = [];
  let [oldNext, newNext] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !added && !removed; step++)
      common.push([oldPlaces[oldNext + step] as number, newPlaces[newNext + step] as number]);
    if (!added) oldNext += count;
    if (!removed) newNext += count;
  }
  if (before.length !== after.length) return changes && common;
  const inPlace = before.filter((word, index) => word === after[index]).length;
  return inPlace >= common.length ? [] : common;
}

function placesOfShared(words: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...words.keys()].filter((index) => known.has(words[index] as string));
}

// Letters without case are apart from the others, since Chinese and Japanese have no spaces.
const TERM = /\p{LC}+|\p{Lo}+|\d+/gu;

/** Whether most of the shorter text's vocabulary is missing from the longer one. */
export function areMostlyDifferent(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (shorter && (longer.startsWith(shorter) || longer.endsWith(shorter))) return false;
  const known = new Set(longer.match(TERM));
  const terms = [...new Set(shorter.match(TERM))];
  return terms.filter((term) => known.has(term)).length < Math.max(terms.length / 2, 1);
}
