import { type Difference, differencesOf } from '../differences.js';

export interface PlacedWords {
  readonly words: readonly string[];
  /** It is true for the first word, and for the index after the last. */
  readonly startsLine: (index: number) => boolean;
}

/**
 * Compares two texts word by word. When "- b" is deleted from "- a - b - c", it is just as true that
 * "b -" was. So a deletion is moved back to where it takes whole lines, if it can be.
 */
export function wordDifferencesOf(
  old: PlacedWords,
  wanted: Pick<PlacedWords, 'words'>,
): Difference[] | undefined {
  const differences = differencesOf(old.words, wanted.words);
  return differences?.map((difference, index) => {
    const { oldStart, oldEnd, newStart, newEnd } = difference;
    if (newStart < newEnd) return difference;
    // A word must stay between two differences.
    const room = oldStart - ((differences[index - 1]?.oldEnd ?? -1) + 1);
    for (let back = 0; back <= room; back++) {
      const [start, end] = [oldStart - back, oldEnd - back];
      if (old.startsLine(start) && old.startsLine(end))
        return { oldStart: start, oldEnd: end, newStart: newStart - back, newEnd: newEnd - back };
      if (old.words[start - 1] !== old.words[end - 1]) break;
    }
    return difference;
  });
}
