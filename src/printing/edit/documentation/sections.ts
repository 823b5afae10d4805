// Finds where a comment's description and the text of each tag stand in its source.
import { hasGutter } from '../../../documentation/gutter.js';
import { commonMarginOf, indentOf, isBlank, linesOf } from '../../../documentation/margins.js';
import { normalizeDocumentation } from '../../../documentation/normalize.js';
import {
  type FoundTag,
  readTagged,
  type Tagged,
  withoutClosingStars,
} from '../../../documentation/tags.js';
import type { DocTag } from '../../../model/types.js';
import { startOfLine } from '../../../text/lines.js';
import type { Span } from '../../../text/span.js';
import type { CommentStyle } from '../edited-file.js';

/** What a description or a tag says. */
export type SectionText = Partial<DocTag> & Pick<DocTag, 'text'>;

/** The description or a tag's text, from its first word to its last. An empty one marks a place. */
export interface Section extends Span {
  /** The tag that the text belongs to. The description has none. */
  readonly tag: FoundTag | undefined;
  readonly value: SectionText;
}

const isWhitespace = (character: string | undefined): boolean =>
  character === ' ' || character === '\t' || character === '\n' || character === '\r';

const visibleLengthOf = (text: string): number => text.replace(/[ \t\n]+/g, '').length;

export function readContent(content: string, readsTags: boolean): Tagged {
  if (readsTags) return readTagged(content);
  return { description: normalizeDocumentation(content), markdown: undefined, tags: [] };
}

/** What lies between a comment's markers. */
export class SectionedComment {
  /** The description, and then each tag. */
  readonly sections: readonly Section[];
  /** Without `docTags`, stars are words like any other. */
  readonly isGuttered: boolean;
  /** The content with spaces in place of its gutter, so that only words are left. */
  readonly words: string;
  private readonly gutter: string;

  constructor(
    readonly content: string,
    readonly style: CommentStyle,
    readonly reading: Tagged = readContent(content, style.readsTags),
  ) {
    const { readsTags, indent } = style;
    const { description, markdown, tags } = reading;
    const text = readsTags ? withoutClosingStars(content) : content;
    this.isGuttered = readsTags && hasGutter(text);
    this.words = readsTags ? withoutMargins(text).padEnd(content.length) : content;
    this.gutter = this.isGuttered ? `${/[\r\n]([ \t]*\*)/.exec(text)?.[1] ?? `${indent} *`} ` : '';

    const start = this.nextWordAt(0);
    const end = readsTags
      ? this.pastText(start, description, 1)
      : this.endOfWordBefore(text.length);
    this.sections = [
      { start, end: Math.max(start, end), tag: undefined, value: { text: description, markdown } },
      ...tags.map((tag) => this.sectionOf(tag)),
    ];
  }

  /** The start of the next word at or after an offset, or else the end of the content. */
  nextWordAt(offset: number): number {
    let start = offset;
    while (isWhitespace(this.words[start])) start++;
    return start;
  }

  /** The end of the last word before an offset, or else 0. */
  endOfWordBefore(offset: number): number {
    let end = offset;
    while (isWhitespace(this.words[end - 1])) end--;
    return end;
  }

  /** What a new line of a section starts with: its indentation, and any star. */
  marginOf({ start, end, tag }: Section): string {
    if (this.isGuttered && !tag) return this.gutter;
    const lineStart = startOfLine(this.content, tag?.start ?? start);
    const [first = '', ...later] = this.linesBetween(lineStart, end);
    // A description's first line counts if it is not the opener's, and a tag's first line never does.
    const lines = tag || lineStart === 0 ? later : [first, ...later];
    if (!lines.every(isBlank)) return this.gutter + commonMarginOf(lines);
    const margin = this.gutter + (lineStart > 0 ? indentOf(first) : this.marginBelowOpener());
    // Under a tag in Swift's form, a list that is no deeper would be read as further tags.
    return tag && this.content[tag.start] === '-' ? `${margin}  ` : margin;
  }

  private marginBelowOpener(): string {
    if (this.isGuttered) return '';
    const below = this.linesBetween(0, this.content.length).slice(1);
    return below.every(isBlank) ? `${this.style.indent}    ` : commonMarginOf(below);
  }

  private linesBetween(start: number, end: number): string[] {
    const lines = this.words.slice(start, end).split(/\r\n?|\n/);
    return lines.map((line) => line.slice(Math.min(this.gutter.length, indentOf(line).length)));
  }

  private sectionOf(tag: FoundTag): Section {
    const end = this.endOfWordBefore(tag.textEnd);
    return { start: this.pastText(end, tag.value.text, -1), end, tag, value: tag.value };
  }

  /** Normalizing changes only whitespace, so a text is found by counting its other characters. */
  private pastText(from: number, text: string, direction: 1 | -1): number {
    let offset = from;
    for (let left = visibleLengthOf(text); left > 0; offset += direction)
      if (!isWhitespace(this.words[direction > 0 ? offset : offset - 1])) left--;
    return offset;
  }
}

function withoutMargins(content: string): string {
  let blanked = '';
  for (const { text, offset } of linesOf(content))
    blanked += content.slice(blanked.length, offset).replace(/[^ \t\r\n]/g, ' ') + text;
  return blanked;
}
