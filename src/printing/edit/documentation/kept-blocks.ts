// Finds the lists, tables, headings and code that an edit must keep.
import { hasGutter } from '../../../documentation/gutter.js';
import { isBlank, withoutIndent } from '../../../documentation/margins.js';
import { readTagged } from '../../../documentation/tags.js';
import { isRigid, markdownLinesOf, starredContent } from '../../blocks.js';
import type { Replacement } from './changes.js';
import { type Line, losesCell, losesLine, losesMarker, markerOf } from './damage.js';
import type { SectionText } from './sections.js';
import { areMostlyDifferent, wordsIn } from './vocabulary.js';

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

  areKeptIn({ lines: after }: Blocks): boolean {
    const checks = [losesMarker, losesLine, losesCell];
    return this.isEmpty || !checks.some((isDamaged) => isDamaged(this.lines, after));
  }

  /** The same for a text whose lines the caller has broken. The lines of code that they wrote are up to them. */
  areLaidOutIn(text: string): boolean {
    const [after, written] = [Blocks.ofText(text), new Set(text.split('\n').map(withoutIndent))];
    const isChecked = (line: Line): boolean =>
      line.role !== 'fenced code' || !written.has(withoutIndent(line.text));
    return !losesMarker(this.lines, after.lines) && !losesLine(this.lines, after.lines, isChecked);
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
