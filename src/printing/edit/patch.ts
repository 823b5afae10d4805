// Writes a part's new words with the whitespace that the old ones had.
import { isBlank } from '../../documentation/margins.js';
import { canStartLine, fillLines, type Measure } from '../wrapping.js';
import type { Wording } from './drafts.js';
import type { CommentSource, Part } from './parts.js';
import { type Pairs, pairWords } from './word-pairs.js';

/** How the lines of one part are written. */
export interface PartLayout extends Required<Measure> {
  readonly lineBreak: string;
}

/** A text as its words, and the gap before each. The first word has no gap. */
interface Words {
  readonly words: string[];
  readonly gaps: (string | undefined)[];
}

/** An insertion of fewer words, such as a product's name, may make its line too long. */
const LONG_INSERTION = 8;

const FENCE_OR_SIGN = /^(?:```|~~~)|[^\p{L}\p{N}]$/u;

/** The words are found in `blanked`, which has no gutter, and the gaps are taken from `source`. */
function wordsOf(blanked: string, source: string = blanked): Words {
  const words = blanked.split(/[ \t\r\n]+/);
  const gaps: Words['gaps'] = [undefined];
  let end = (words[0] as string).length;
  for (let index = 1; index < words.length; index++) {
    const word = words[index] as string;
    const start = blanked.indexOf(word, end);
    gaps.push(source.slice(end, start));
    end = start + word.length;
  }
  return { words, gaps };
}

/** 0 for blanks alone, 1 for a line break, and 2 for a blank line. */
function breaksIn(gap: string): number {
  return gap === ' ' ? 0 : Math.min(gap.match(/\r\n?|\n/g)?.length ?? 0, 2);
}

/** A text with the margin at the start of each later line. */
export function withMargin(text: string, { margin, lineBreak }: PartLayout): string {
  if (!text.includes('\n')) return text;
  const [first = '', ...later] = text.split('\n');
  // The last line of a gap has no text yet, but a word follows it.
  const indented = later.map((line, index) =>
    isBlank(line) && index < later.length - 1 ? margin.trimEnd() : margin + line,
  );
  return [first, ...indented].join(lineBreak);
}

/** Whether a gap of the source says what the caller's gap does. A line break can stand for a space. */
function canStandFor(old: string, wanted: string, margin: string): boolean {
  const breaks = breaksIn(wanted);
  if (breaks === 0) return old === wanted || (wanted === ' ' && breaksIn(old) === 1);
  const lastLineOf = (gap: string): string => gap.split(/[\r\n]/).at(-1) as string;
  return (
    breaks === breaksIn(old) && lastLineOf(old).slice(margin.length).endsWith(lastLineOf(wanted))
  );
}

/** For each new word, the gap of the source that stays before it, if one does. */
function keptGapsOf(old: Words, wanted: Words, pairs: Pairs, margin: string): Words['gaps'] {
  const kept: Words['gaps'] = [undefined];
  const usable = (oldIndex: number | undefined, index: number): string | undefined => {
    const gap = oldIndex === undefined ? undefined : old.gaps[oldIndex];
    return gap && canStandFor(gap, wanted.gaps[index] as string, margin) ? gap : undefined;
  };
  // Words that are only inserted have the same old gap on both sides, and it can stay on just one.
  let opened: { index: number; oldIndex: number } | undefined;
  for (let index = 1; index < wanted.words.length; index++) {
    const [previous, own] = [pairs[index - 1], pairs[index]];
    const afterPrevious = previous === undefined ? undefined : previous + 1;
    const beforeOwn = usable(own, index);
    if (own === afterPrevious || (beforeOwn && breaksIn(beforeOwn) > 0)) kept.push(beforeOwn);
    else kept.push(usable(afterPrevious, index) ?? beforeOwn);

    if (own === undefined && afterPrevious !== undefined)
      opened = { index, oldIndex: afterPrevious };
    if (opened && own === opened.oldIndex && kept[opened.index] && kept[index])
      kept[followsLineBreak(wanted, opened.index, index) ? index : opened.index] = undefined;
  }
  return kept;
}

/** Whether words that are inserted at a line break go on the later line. */
function followsLineBreak({ words, gaps }: Words, start: number, end: number): boolean {
  if (gaps[end] !== ' ') return false;
  if (gaps[start] !== ' ') return true;
  // The marker of a list must stay first on its line, and a fence must stay alone on its own.
  return FENCE_OR_SIGN.test(words[start - 1] as string) && canStartLine(words[end] as string);
}

function unpairReplaced(pairs: Pairs, old: Words, wanted: Words): void {
  for (const [index, oldIndex] of pairs.entries())
    if (oldIndex !== undefined && old.words[oldIndex] !== wanted.words[index])
      pairs[index] = undefined;
}

/** The indexes of the gaps in and around each long insertion. In a long text that is mostly new, all count. */
function gapsToWrap(pairs: Pairs, isLongText: boolean): Set<number> {
  const inserted = pairs.filter((pair) => pair === undefined).length;
  const fewest = isLongText && inserted > pairs.length / 2 ? 1 : LONG_INSERTION;
  const indexes = new Set<number>();
  for (let start = 0, end = 0; end <= pairs.length; end++) {
    if (end < pairs.length && pairs[end] === undefined) continue;
    if (end - start >= fewest) for (let index = start; index <= end; index++) indexes.add(index);
    start = end + 1;
  }
  return indexes;
}

/**
 * A part's source with just the words changed that differ from the new text. It is given
 * with its long insertions wrapped, and without. There is none if too many words differ.
 */
export function patchOf(
  comment: CommentSource,
  { start, end }: Part,
  { text, documentation }: Wording,
  layout: PartLayout,
): { wrapped: string; unwrapped: string } | undefined {
  const old = wordsOf(comment.words.slice(start, end), comment.content.slice(start, end));
  const wanted = wordsOf(text);
  const pairs = pairWords(old.words, wanted.words);
  if (!pairs) return undefined;
  // A caller who breaks lines has laid the new words out, so they do not take the old words' places.
  if (text !== documentation) unpairReplaced(pairs, old, wanted);
  const kept = keptGapsOf(old, wanted, pairs, layout.margin);
  const breakable = gapsToWrap(pairs, text.length > layout.width);

  const pieces: string[] = [];
  let piece = '';
  for (const [index, word] of wanted.words.entries()) {
    const gap = kept[index] ?? withMargin(wanted.gaps[index] ?? '', layout);
    if (gap === ' ' && breakable.has(index) && canStartLine(word)) {
      pieces.push(piece);
      piece = word;
    } else piece += gap + word;
  }
  pieces.push(piece);
  if (pieces.length === 1) return { wrapped: piece, unwrapped: piece };
  return { wrapped: fillLines(pieces, layout, layout.lineBreak), unwrapped: pieces.join(' ') };
}
