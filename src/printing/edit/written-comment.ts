// Takes the margins off a comment's lines, and puts them back on the lines of a new text.
import { hasGutter } from '../../documentation/gutter.js';
import { commonMarginOf, indentOf, isBlank, linesOf } from '../../documentation/margins.js';
import { withoutClosingStars } from '../../documentation/tags.js';
import { hasLineBreak, startOfLine } from '../../text/lines.js';
import { meaningOf, starredContent } from '../blocks.js';
import { mistakeIn } from '../comments.js';
import { withoutTrailingSpace } from '../margins.js';
import { originsOf } from './line-origins.js';

/** How a comment is read, and how lines are added to it. */
interface CommentStyle {
  readonly readsTags: boolean;
  readonly lineBreak: string;
  /** The indentation of the line on which the comment opens. */
  readonly indent: string;
  /** The errors that the comment may have. */
  readonly ignore: readonly string[] | undefined;
}

/** A line of text, and what stands before it: the line break, the indentation and any star. */
interface Line {
  readonly lead: string;
  readonly text: string;
}

const hasText = (line: string): boolean => !isBlank(line);

export function withoutBlankEnds(text: string): string {
  if (!text.includes('\n')) return hasText(text) ? text : '';
  const lines = text.split('\n');
  return lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1).join('\n');
}

/** The content of a comment is `head`, each of the lines, and `tail`. */
export class WrittenComment {
  readonly text: string;
  private readonly lines: Line[] = [];
  /** It reaches up to the line break before the first line of text, and is empty if there is none. */
  private readonly head: string = '';
  private readonly tail: string = ' ';
  private readonly isStarred: boolean;

  constructor(private readonly content: string) {
    const inner = withoutClosingStars(content);
    const isOneLine = !hasLineBreak(inner);
    const all = isOneLine ? [{ text: inner, offset: 0 }] : linesOf(inner);
    const texts = all.map(({ text }) => text);
    const [first, last] = [texts.findIndex(hasText), texts.findLastIndex(hasText)];
    this.isStarred = !isOneLine && hasGutter(inner);
    const margin = this.isStarred ? 0 : commonMarginOf(texts.slice(1)).length;

    const before = all[first - 1];
    let end = before ? before.offset + before.text.length : 0;
    this.head = content.slice(0, end);
    for (const { text: written, offset } of all.slice(first, last + 1)) {
      // The spaces after the opener and before the closer are not text.
      const skipped = offset === 0 || isBlank(written) ? indentOf(written).length : margin;
      const rest = written.slice(skipped);
      const text =
        offset + written.length === inner.length ? withoutTrailingSpace(rest, true) : rest;
      this.lines.push({ lead: content.slice(end, offset + skipped), text });
      end = offset + skipped + text.length;
    }
    if (first >= 0) this.tail = content.slice(end);
    this.text = this.lines.map(({ text }) => text).join('\n');
  }

  /**
   * The comment's content with a new text. It keeps its form, unless that would change the text or what
   * it means. It is undefined if the text needs stars, and they would become documentation.
   */
  contentWith(text: string, style: CommentStyle): string | undefined {
    if (!this.text) return NEW_COMMENT.contentWith(text, style);
    const lines = text.split('\n');
    const inPlace = this.inPlace(lines, style);
    const fitsInPlace = givesBack(inPlace, text, style);
    if (fitsInPlace && readsAs(inPlace, text)) return inPlace;
    // In a comment with stars, lines that were only aligned would become code.
    const isAligned = !readsAs(this.content, this.text);
    if (fitsInPlace && isAligned) return inPlace;

    // Beside the opener, a line has no indentation, and the stars of a list below it look like a gutter.
    const lead = this.newLead(style);
    const below = lines.map((line) => (line ? lead + line : lead.trimEnd() || style.lineBreak));
    const forms = [inPlace, below.join('') + spaced(text, this.tail)];
    if (style.readsTags || this.isStarred) forms.push(starredContent(lines, style));
    const fitting = forms.filter((form) => givesBack(form, text, style));
    return (!isAligned && fitting.find((form) => readsAs(form, text))) || fitting[0];
  }

  private inPlace(lines: string[], style: CommentStyle): string {
    const oldLines = this.lines.map(({ text }) => text);
    // A single line has nothing to be compared with.
    const origins = oldLines.length > 1 ? originsOf(oldLines, lines) : [...lines.keys()];
    const newLead = this.newLead(style);
    const blankLead = this.isStarred ? newLead.trimEnd() : style.lineBreak;
    const openerLead = this.startsBesideOpener() ? this.lines[0]?.lead : undefined;

    const leadOf = (line: string, index: number): string => {
      if (index === 0 && openerLead !== undefined) return openerLead;
      const origin = origins[index] ?? -1;
      const old = origin === 0 && openerLead !== undefined ? undefined : this.lines[origin];
      if (old && hasText(old.text) === hasText(line)) return old.lead;
      return line ? newLead : blankLead;
    };
    const written = lines.map((line, index) => {
      const lead = leadOf(line, index);
      // After a star, a slash would close the comment, and a blank would be part of the margin.
      const isAfterStar = lead === '' || lead.endsWith('*');
      return isAfterStar && /^[/ \t]/.test(line) ? `${lead} ${line}` : lead + line;
    });
    return this.head + written.join('') + spaced(lines.at(-1) as string, this.tail);
  }

  private startsBesideOpener(): boolean {
    return !/^[\r\n]/.test(this.lines[0]?.lead ?? '');
  }

  /** What a new line of text starts with. */
  private newLead({ indent, lineBreak }: CommentStyle): string {
    if (this.isStarred) {
      const [, star, blank = ' '] = /[\r\n]([^\r\n*]*\*)([ \t])?/.exec(this.content) ?? [];
      return lineBreak + star + blank;
    }
    const later = this.lines.slice(this.startsBesideOpener() ? 1 : 0);
    const lead = later.find(({ text }) => text)?.lead;
    return lineBreak + (lead?.slice(startOfLine(lead, lead.length)) ?? `${indent}    `);
  }
}

/** A new comment is written by replacing the text of this content. */
const NEW_COMMENT = new WrittenComment(' ? ');

/** Whether the next call would accept a comment and get this text from it, apart from the spaces that end a line. */
function givesBack(content: string, text: string, { ignore }: CommentStyle): boolean {
  if (mistakeIn(content, ignore)) return false;
  const trimmed = (lines: string): string =>
    lines
      .split('\n')
      .map((line) => withoutTrailingSpace(line, true))
      .join('\n');
  const read = new WrittenComment(content).text;
  return read === text || trimmed(read) === trimmed(text);
}

/** A star at the end of a text must not join the closer, and a slash must not make it look like a glob. */
function spaced(text: string, tail: string): string {
  return /[*/]/.test(text.slice(-1)) && /^\**$/.test(tail) ? ` ${tail}` : tail;
}

/** Whether a comment says what its text does behind stars, where all indentation counts. */
function readsAs(content: string, text: string): boolean {
  // Most texts have no line whose start could be misread, and this spares reading them twice.
  if (!/^[ \t*-]/m.test(text) && !content.includes('*')) return true;
  return meaningOf(content) === meaningOf(starredContent(text.split('\n')));
}
