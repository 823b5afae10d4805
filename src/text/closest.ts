import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 100;

/** The candidates that `word` could be a misspelling of, likeliest first. */
export function closest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_WORD) return [];
  const allowed = word.length < 3 ? 0 : word.length < 6 ? 1 : 2;
  const near: { candidate: string; typos: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const typos = typosBetween(word.toLowerCase(), candidate.toLowerCase());
    if (typos <= allowed) near.push({ candidate, typos });
  }
  return near.sort((a, b) => a.typos - b.typos).map(({ candidate }) => candidate);
}

// Two swapped letters are two edits, but one typo, and a likelier one than a wrong letter.
function typosBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sorted(a) === sorted(b) ? 0.5 : edits;
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
