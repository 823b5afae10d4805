// Takes the margins off a comment's lines, and puts them back on the lines of a new text.
import { hasGutter } from '../../documentation/gutter.js';
import { commonMarginOf, indentOf, isBlank, linesOf } from '../../documentation/margins.js';
import { withoutClosingStars } from '../../documentation/tags.js';
import { hasLineBreak, startOfLine } from '../../text/lines.js';
import { meaningOf, starredContent } from '../blocks.js';
import { withoutTrailingSpace } from '../margins.js';
import { differencesOf, originsOf } from './differences.js';
import type { CommentStyle } from './edited-file.js';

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

  /** The comment's content with a new text. It keeps its form, unless that would change what the text means. */
  contentWith(text: string, style: CommentStyle): string {
    if (!this.text) return NEW_COMMENT.contentWith(text, style);
    const lines = text.split('\n');
    const inPlace = this.inPlace(lines, style);
    if (readsAs(inPlace, text)) return inPlace;
    // In another form, lines that were only aligned would become code.
    const keepsGutter = hasGutter(withoutClosingStars(inPlace)) === this.isStarred;
    if (keepsGutter && !readsAs(this.content, this.text)) return inPlace;
    // Beside the opener, a line has no indentation, and the stars of a list below it look like a gutter.
    const lead = this.newLead(style);
    const below = lines.map((line) => (line ? lead + line : lead.trimEnd() || style.lineBreak));
    const forms = [below.join('') + spaced(text, this.tail)];
    if (style.readsTags || this.isStarred) forms.push(starredContent(lines, style));
    return forms.find((form) => readsAs(form, text)) ?? inPlace;
  }

  private inPlace(lines: readonly string[], style: CommentStyle): string {
    const oldLines = this.lines.map(({ text }) => text);
    // A single line has nothing to be compared with.
    const differences = oldLines.length > 1 ? differencesOf(oldLines, lines) : [];
    const origins = differences ? originsOf(differences, lines.length) : [];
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
      // A slash after a star would close the comment.
      const isAfterStar = lead === '' || lead.endsWith('*');
      return isAfterStar && line.startsWith('/') ? `${lead} ${line}` : lead + line;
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
export const PLACEHOLDER = ' ? ';
const NEW_COMMENT = new WrittenComment(PLACEHOLDER);

/** A star at the end of a text must not join the closer. */
function spaced(text: string, tail: string): string {
  return text.endsWith('*') && /^\**$/.test(tail) ? ` ${tail}` : tail;
}

/** Whether a comment says what its text does behind stars, where all indentation counts. */
function readsAs(content: string, text: string): boolean {
  // Most texts have no line whose start could be misread, and this spares reading them twice.
  if (!/^[ \t*-]/m.test(text) && !content.includes('*')) return true;
  return meaningOf(content) === meaningOf(starredContent(text.split('\n')));
}
