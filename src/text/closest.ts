import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 100;

/** The candidates that `word` could be a slip for, likeliest first. */
export function closest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_WORD) return [];
  const allowed = word.length < 3 ? 0 : word.length < 6 ? 1 : 2;
  const near: { candidate: string; slips: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const slips = slipsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (slips <= allowed) near.push({ candidate, slips });
  }
  return near.sort((a, b) => a.slips - b.slips).map(({ candidate }) => candidate);
}

// Two swapped letters are two edits, but one slip, and a likelier one than a wrong letter.
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sorted(a) === sorted(b) ? 0.5 : edits;
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
