// Writes a section's new words with the whitespace that the old ones had.
import { isBlank } from '../../../documentation/margins.js';
import { canStartLine, fillLines, type Measure } from '../../wrapping.js';
import { type Difference, isOneForOne } from '../differences.js';
import type { Replacement } from './changes.js';
import { breaksIn, KeptGaps, LONG_INSERTION, type Words } from './gaps.js';
import type { Blocks } from './kept-blocks.js';
import type { Section, SectionedComment } from './sections.js';
import { wordDifferencesOf } from './word-differences.js';

/** How the lines of one section are written. */
export interface SectionLayout extends Required<Measure> {
  readonly lineBreak: string;
}

/** The words are found in `blanked`, which has no gutter, and the gaps are taken from `source`. */
function wordsOf(blanked: string, source: string = blanked): Words {
  const words = blanked.split(/[ \t\r\n]+/);
  const gaps: (string | undefined)[] = [undefined];
  let end = (words[0] as string).length;
  for (let index = 1; index < words.length; index++) {
    const word = words[index] as string;
    const start = blanked.indexOf(word, end);
    gaps.push(source.slice(end, start));
    end = start + word.length;
  }
  return { words, gaps };
}

/** A text with the margin at the start of each later line. */
export function withMargin(text: string, { margin, lineBreak }: SectionLayout): string {
  if (!text.includes('\n')) return text;
  const [first = '', ...later] = text.split('\n');
  // The last line of a gap has no text yet, but a word follows it.
  const indented = later.map((line, index) =>
    isBlank(line) && index < later.length - 1 ? margin.trimEnd() : margin + line,
  );
  return [first, ...indented].join(lineBreak);
}

/** The indexes of the gaps in and around each long insertion. In a long text that is mostly new, all count. */
function gapsToWrap(
  differences: readonly Difference[],
  wordCount: number,
  isLongText: boolean,
): Set<number> {
  const insertions = differences.filter((difference) => !isOneForOne(difference));
  const inserted = insertions.reduce((sum, { newStart, newEnd }) => sum + newEnd - newStart, 0);
  const fewest = isLongText && inserted > wordCount / 2 ? 1 : LONG_INSERTION;
  const indexes = new Set<number>();
  for (const { newStart, newEnd } of insertions)
    if (newEnd - newStart >= fewest)
      for (let index = newStart; index <= newEnd; index++) indexes.add(index);
  return indexes;
}

/**
 * A section's source with just the words changed that differ from the new text. It is given
 * with its long insertions wrapped, and without. There is none if too many words have moved.
 */
export function patchOf(
  comment: SectionedComment,
  { start, end }: Section,
  { text }: Replacement,
  layout: SectionLayout,
  blocks: Blocks | undefined,
): { wrapped: string; unwrapped: string } | undefined {
  const old = wordsOf(comment.words.slice(start, end), comment.content.slice(start, end));
  const wanted = wordsOf(text);
  const startsLine = (index: number): boolean => breaksIn(old.gaps[index] ?? '\n') > 0;
  const differences = wordDifferencesOf({ words: old.words, startsLine }, wanted);
  if (!differences) return undefined;
  const kept = new KeptGaps(old, wanted, layout.margin, layout.lineBreak + layout.margin, blocks);
  kept.keepAround(differences);
  const breakable = gapsToWrap(differences, wanted.words.length, text.length > layout.width);

  const pieces: string[] = [];
  let piece = '';
  for (const [index, word] of wanted.words.entries()) {
    const gap = kept.gaps[index] ?? withMargin(wanted.gaps[index] ?? '', layout);
    if (gap === ' ' && breakable.has(index) && canStartLine(word)) {
      pieces.push(piece);
      piece = word;
    } else piece += gap + word;
  }
  pieces.push(piece);
  if (pieces.length === 1) return { wrapped: piece, unwrapped: piece };
  return { wrapped: fillLines(pieces, layout, layout.lineBreak), unwrapped: pieces.join(' ') };
}
