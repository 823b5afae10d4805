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

export const wordsIn = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];
