// Tells whether the lists, tables, headings and code of an old text are still there in a new one.
import { hasGutter } from '../../../documentation/gutter.js';
import { isBlank, withoutIndent } from '../../../documentation/margins.js';
import { readTagged } from '../../../documentation/tags.js';
import { isRigid, type MarkdownLine, markdownLinesOf, starredContent } from '../../blocks.js';
import { originsOf } from '../differences.js';
import type { Replacement } from './changes.js';
import type { SectionText } from './sections.js';
import { areMostlyDifferent, wordsIn } from './vocabulary.js';
import { wordDifferencesOf } from './word-differences.js';

interface Line extends MarkdownLine {
  readonly words: readonly string[];
}

const isCode = ({ role }: MarkdownLine): boolean => role.endsWith('code');

/** The word that makes a line an item, a row, a heading or a fence. A row may have none. */
function markerOf(line: Line): string | undefined {
  const [word] = line.words;
  const isMarked = line.role !== 'text' && !isCode(line);
  return isMarked && word && !/^\p{L}/u.test(word) ? word : undefined;
}

/** The lines of a text, as they are read with `docTags`. */
export class Blocks {
  readonly lines: readonly Line[];

  private constructor(
    markdown: string,
    /** Without `docTags`, a comment's stars are words of its text, and they too must stay in place. */
    readonly hasStars = false,
  ) {
    this.lines = markdownLinesOf(markdown).map((line) => ({ ...line, words: wordsIn(line.text) }));
  }

  static ofSection({ text, markdown }: SectionText): Blocks {
    return new Blocks(markdown ?? text);
  }

  /** A caller's text, read alone. */
  static ofText(text: string): Blocks {
    return Blocks.ofComment(starredContent(text.split('\n')));
  }

  /** Without `docTags`, the whole comment is one section. */
  static ofComment(content: string): Blocks {
    const { description, markdown, tags } = readTagged(content);
    const texts = tags.map(({ value }) => value.markdown ?? value.text);
    return new Blocks(
      [markdown ?? description, ...texts].join('\n\n').trimEnd(),
      hasGutter(content),
    );
  }

  get isEmpty(): boolean {
    return this.lines.every(({ role }) => role === 'text');
  }

  areKeptIn(after: Blocks): boolean {
    return (
      this.isEmpty || (!this.losesMarker(after) && !this.losesLine(after) && !this.losesCell(after))
    );
  }

  /** The same for a text whose lines the caller has broken. The lines of code that they wrote are up to them. */
  areLaidOutIn(text: string): boolean {
    const [after, written] = [Blocks.ofText(text), new Set(text.split('\n').map(withoutIndent))];
    const isChecked = (line: Line): boolean =>
      line.role !== 'fenced code' || !written.has(withoutIndent(line.text));
    return !this.losesMarker(after) && !this.losesLine(after, isChecked);
  }

  /** The Markdown without the line breaks in its running text. */
  unwrapped(): string {
    const joined = this.lines.map(({ text, role }, index) => {
      const above = this.lines[index - 1];
      const goesOn = above && !isRigid(above) && !isBlank(above.text) && !isBlank(text);
      return goesOn && role === 'text' ? ` ${withoutIndent(text)}` : `\n${text}`;
    });
    return joined.join('');
  }

  /** Whether a text has any of the markers, wherever it stands. */
  hasMarkerIn(after: Blocks): boolean {
    const words = new Set(after.lines.flatMap((line) => line.words));
    return this.lines.some((line) => words.has(markerOf(line) ?? ''));
  }

  /** Whether a marker has moved into a line. Counting finds that even where equal markers cannot be told apart. */
  private losesMarker(after: Blocks): boolean {
    const [old, now] = [this.countWords(), after.countWords()];
    return [...old.leading].some(
      ([key, count]) =>
        (now.leading.get(key) ?? 0) < count &&
        (now.others.get(key) ?? 0) > (old.others.get(key) ?? 0),
    );
  }

  /** How often each word, and each pair of words, is a line's marker, and how often it is not. */
  private countWords(): Record<'leading' | 'others', Map<string, number>> {
    const counts = { leading: new Map<string, number>(), others: new Map<string, number>() };
    for (const line of this.lines) {
      const hasMarker = markerOf(line) !== undefined;
      for (const [index, word] of line.words.entries()) {
        const map = hasMarker && index === 0 ? counts.leading : counts.others;
        for (const key of [word, `${word} ${line.words[index + 1] ?? ''}`])
          map.set(key, (map.get(key) ?? 0) + 1);
      }
    }
    return counts;
  }

  /** Whether a rigid line has been joined with another, or indented code has become text. */
  private losesLine(after: Blocks, isChecked = (_: Line): boolean => true): boolean {
    const [old, now] = [this.placedWords(), after.placedWords()];
    const differences = wordDifferencesOf(old, now);
    if (!differences) return true;
    // What is added below a fence that never closes would be code.
    const isAppended = differences.at(-1)?.oldStart === old.words.length;
    const last = now.lines.at(-1);
    if (isAppended && last?.role === 'fenced code' && isChecked(last)) return true;
    const origins = originsOf(differences, now.words.length);
    const firstOrigins = new Map<Line, Line>();
    const unchanged = new Set(this.lines.map(({ text }) => text));
    const inserted: string[] = [];
    for (const [index, line] of now.lines.entries()) {
      const origin = old.lines[origins[index] ?? -1];
      if (!isChecked(line)) continue;
      if (unchanged.has(line.text) && line.role === (origin ?? line).role) continue;
      if (!origin) {
        inserted.push(now.words[index] as string);
        continue;
      }
      if (origin.role === 'indented code' && !isCode(line)) return true;
      const first = firstOrigins.get(line) ?? origin;
      if (first !== origin && (isRigid(first) || isRigid(origin))) return true;
      firstOrigins.set(line, first);
    }
    // A line that has moved looks deleted in one place, and inserted in another.
    const staying = new Set(origins.map((origin) => old.lines[origin ?? -1]));
    const insertedText = ` ${inserted.join(' ')} `;
    return this.lines.some(
      (line) =>
        isCode(line) &&
        line.words.length > 0 &&
        !staying.has(line) &&
        insertedText.includes(` ${line.words.join(' ')} `),
    );
  }

  private placedWords(): {
    words: string[];
    lines: Line[];
    startsLine: (index: number) => boolean;
  } {
    const lines = this.lines.flatMap((line) => line.words.map(() => line));
    const words = this.lines.flatMap((line) => line.words);
    return { words, lines, startsLine: (index) => lines[index] !== lines[index - 1] };
  }

  /** Whether text has become a row, or a cell that the page would drop. */
  private losesCell(after: Blocks): boolean {
    return after.countMisfitRows() > this.countMisfitRows();
  }

  private countMisfitRows(): number {
    let columns: number | undefined;
    return this.lines.filter(({ text, role }) => {
      const cells = text
        .trim()
        .replace(/^\||\|$/g, '')
        .split(/(?<!\\)\|/).length;
      columns = role === 'row' ? (columns ?? cells) : undefined;
      return columns !== undefined && (cells > columns || !text.includes('|'));
    }).length;
  }
}

/**
 * The old blocks, if only a patch can keep them. There are none to keep if the new text replaces them,
 * or if it has them on lines of its own, as one that was made from `markdown` does.
 */
export function blocksToKeep(
  old: Blocks,
  oldText: string,
  wanted: Replacement,
): Blocks | undefined {
  const { text, documentation } = wanted;
  if (old.hasStars && wordsIn(text).includes('*')) return old;
  if (old.isEmpty) return undefined;
  if (areMostlyDifferent(oldText, text) && !old.hasMarkerIn(Blocks.ofText(text))) {
    // Indented code has no marker. It is taken to be translated if it has as many words as before.
    const hasIndentedCode = old.lines.some(({ role }) => role === 'indented code');
    if (!hasIndentedCode || wordsIn(oldText).length !== wordsIn(text).length) return undefined;
  }
  const isLaidOut = text !== documentation && old.areLaidOutIn(text);
  return isLaidOut ? undefined : old;
}
