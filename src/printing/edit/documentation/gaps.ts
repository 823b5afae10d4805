// Decides which of the old gaps between words, with their line breaks and stars, stay between the new words.
import { FENCE, HEADING, ITEM, QUOTE, RULE, UNDERLINE } from '../../../documentation/markers.js';
import { canStartLine } from '../../wrapping.js';
import { type Difference, isOneForOne } from '../differences.js';
import type { Blocks } from './kept-blocks.js';

/** A text as its words, and the gap before each. The first word has none. */
export interface Words {
  readonly words: readonly string[];
  readonly gaps: readonly (string | undefined)[];
}

/** An insertion of fewer words, such as a product's name, may make its line too long. */
export const LONG_INSERTION = 8;

const SIGN_AT_END = /[^\p{L}\p{N}]$/u;
const SENTENCE_END = /[\p{L})][.!?。]$/u;
const MARKERS = [FENCE, HEADING, ITEM, QUOTE, RULE, UNDERLINE, /^\|/];

/** Whether a word would start a block if it started a line. */
const isMarker = (word = ''): boolean => MARKERS.some((marker) => marker.test(word));

/** 0 for blanks alone, 1 for a line break, and 2 for a blank line. */
export function breaksIn(gap = ' '): number {
  return gap === ' ' ? 0 : Math.min(gap.match(/\r\n?|\n/g)?.length ?? 0, 2);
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

/** The indexes from `start` up to `end`, without `end`. */
const range = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, step) => start + step);

export class KeptGaps {
  /** For each new word, the gap of the source that stays before it, if one does. */
  readonly gaps: (string | undefined)[] = [];

  /** `newLine` is a line break and the `margin`. `blocks` are those that the section must keep. */
  constructor(
    private readonly old: Words,
    private readonly wanted: Words,
    private readonly margin: string,
    private readonly newLine: string,
    private readonly blocks: Blocks | undefined,
  ) {}

  keepAround(differences: readonly Difference[]): void {
    let [oldIndex, index] = [0, 0];
    for (const difference of differences) {
      while (index < difference.newStart) this.keep(oldIndex++, index++);
      if (difference.oldStart === difference.oldEnd) this.insert(difference);
      else if (difference.newStart === difference.newEnd) this.delete(difference);
      else for (const paragraph of this.paragraphsOf(difference)) this.replace(paragraph);
      [oldIndex, index] = [difference.oldEnd + 1, difference.newEnd + 1];
    }
    while (index < this.wanted.words.length) this.keep(oldIndex++, index++);
  }

  private keep(oldIndex: number, index: number): void {
    const [gap, wanted] = [this.old.gaps[oldIndex], this.wanted.gaps[index]];
    if (!gap || !wanted) return;
    const startsNewBlock =
      wanted === ' ' &&
      gap !== ' ' &&
      isMarker(this.wanted.words[index]) &&
      !isMarker(this.old.words[oldIndex]);
    if (gap === wanted || (!startsNewBlock && canStandFor(gap, wanted, this.margin)))
      this.gaps[index] = gap;
  }

  /** Of the gaps on the two sides of deleted words, a line break is the one to keep. */
  private delete({ oldStart, oldEnd, newStart }: Difference): void {
    this.keep(oldEnd, newStart);
    if (breaksIn(this.gaps[newStart]) === 0) this.keep(oldStart, newStart);
  }

  /** Inserted words have the same old gap on both sides. It stays on both only if they need a line of their own. */
  private insert(difference: Difference): void {
    const { oldStart, newStart, newEnd } = difference;
    const { old, wanted } = this;
    if (oldStart === 0 || oldStart === old.words.length) {
      const index = oldStart === 0 ? newEnd : newStart;
      if (wanted.gaps[index] === ' ' && this.needsOwnLine(difference))
        this.gaps[index] = this.newLine;
      return;
    }
    this.keep(oldStart, newStart);
    this.keep(oldStart, newEnd);
    if (!this.gaps[newStart] || !this.gaps[newEnd]) return;
    const next = wanted.words[newEnd] as string;
    const isBelowFence = this.isBelowFence(oldStart);
    const canJoinAbove = wanted.gaps[newStart] === ' ' && !isBelowFence;
    const canJoinBelow = wanted.gaps[newEnd] === ' ' && !(isBelowFence && isMarker(next));
    // After the end of a sentence or a statement, the words more likely start the next one.
    const prefersBelow =
      SIGN_AT_END.test(wanted.words[newStart - 1] as string) && canStartLine(next);
    if (canJoinBelow && (!canJoinAbove || prefersBelow)) this.gaps[newEnd] = undefined;
    else if (!isBelowFence) this.gaps[newStart] = undefined;
  }

  /** Whether an old word starts the line below a fence or an underline, which nothing may join. */
  private isBelowFence(oldIndex: number): boolean {
    const { words, gaps } = this.old;
    if (breaksIn(gaps[oldIndex]) === 0) return false;
    let start = oldIndex - 1;
    while (start > 0 && breaksIn(gaps[start]) === 0) start--;
    // Without `docTags`, the line's star is one of its words.
    const line = words.slice(start, oldIndex).join(' ').replace(/^\* /, '');
    return FENCE.test(line) || RULE.test(line) || UNDERLINE.test(line);
  }

  /** Whether words that are added before or after all others must not share a line with them. */
  private needsOwnLine({ oldStart, newStart, newEnd }: Difference): boolean {
    const { blocks, old, wanted } = this;
    const line = blocks?.lines.at(oldStart === 0 ? 0 : -1);
    if (!line) return false;
    if (oldStart === 0) return line.role !== 'text' || old.words[0] === '*';
    // A few words may belong to the last line of code or to a heading, but a sentence does not.
    const mayGrow = line.role === 'indented code' || line.role === 'heading';
    if (mayGrow) return SENTENCE_END.test(wanted.words[newEnd - 1] as string);
    if (line.role === 'row') return wanted.words[newStart] === '|';
    return line.role === 'fence' || line.role === 'rule';
  }

  /** Splits replaced words at their blank lines, if the old and the new have equally many. */
  private paragraphsOf(difference: Difference): Difference[] {
    const { oldStart, oldEnd, newStart, newEnd } = difference;
    const blankLinesIn = ({ gaps }: Words, start: number, end: number): number[] =>
      range(start + 1, end).filter((index) => breaksIn(gaps[index]) === 2);
    const oldEdges = [oldStart, ...blankLinesIn(this.old, oldStart, oldEnd), oldEnd];
    const newEdges = [newStart, ...blankLinesIn(this.wanted, newStart, newEnd), newEnd];
    if (oldEdges.length !== newEdges.length) return [difference];
    return range(1, oldEdges.length).map((index) => ({
      oldStart: oldEdges[index - 1] as number,
      oldEnd: oldEdges[index] as number,
      newStart: newEdges[index - 1] as number,
      newEnd: newEdges[index] as number,
    }));
  }

  /** Each line break stays at the same proportion of the replaced words. */
  private replace(difference: Difference): void {
    const { oldStart, oldEnd, newStart, newEnd } = difference;
    const { old, wanted } = this;
    this.keep(oldStart, newStart);
    this.keep(oldEnd, newEnd);
    // A caller who breaks these lines has laid them out.
    if (range(newStart, newEnd + 1).some((index) => breaksIn(wanted.gaps[index]) === 1)) return;
    if (isOneForOne(difference)) {
      for (const step of range(1, newEnd - newStart)) this.keep(oldStart + step, newStart + step);
      return;
    }
    const [oldLength, newLength] = [oldEnd - oldStart, newEnd - newStart];
    // In plain text, a new sentence is better wrapped anew.
    const isSentence =
      Math.max(oldLength, newLength) >= LONG_INSERTION || oldLength === old.words.length;
    if (newLength === 1 || (isSentence && !this.blocks)) return;
    for (const oldIndex of range(oldStart + 1, oldEnd)) {
      if (breaksIn(old.gaps[oldIndex]) !== 1) continue;
      const step = Math.round(((oldIndex - oldStart) * newLength) / oldLength);
      const index = newStart + Math.min(Math.max(step, 1), newLength - 1);
      // A line break goes with its item, if that is deleted.
      if (!isMarker(old.words[oldIndex]) || isMarker(wanted.words[index]))
        this.keep(oldIndex, index);
    }
  }
}
