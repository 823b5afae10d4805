import { CR, endOfSpaces, LF } from '../syntax/outline/characters.js';
import type { Tokens } from '../syntax/outline/tokens.js';
import { continuesAsComment, endsMediaList } from '../syntax/outline/wildcards.js';
import type { Statement } from '../syntax/tree/statement.js';
import { hasLineBreak, lineBreakOf } from '../text/lines.js';
import type { Span } from '../text/span.js';
import { movedLines, withoutTrailingSpace } from './margins.js';
import { spacingOf } from './spacing.js';

/** Writes a file's tokens and comments again, in order, with new whitespace between them. */
export class Layout {
  private readonly tokens: Tokens;
  private readonly comments: readonly Span[];
  private readonly lineBreak: string;
  private output = '';
  /** The offset in the output of each star that was joined to a slash. */
  private readonly wildcards: number[] = [];
  /** How much of the source has been written. */
  private offset = 0;
  private nextComment = 0;
  /** Where the line at hand started in the source, and the indentation that it has now. */
  private lineStart = 0;
  private indent = '';

  constructor(private readonly tree: Statement) {
    this.tokens = tree.tokens;
    this.comments = tree.tokens.comments ?? [];
    // The breaks in strings are left as they are, so they say nothing about the file's kind.
    const { text } = this.tokens;
    const { start, end } = tree.children[0]?.span ?? { start: 0, end: 0 };
    this.lineBreak = lineBreakOf(`${text.slice(0, start)} ${text.slice(end)}`);
  }

  text(): string {
    this.tree.forEachBelow((statement, level) =>
      this.writeStatement(statement, '\t'.repeat(level)),
    );
    this.writeCommentsBefore(Number.POSITIVE_INFINITY, '');
    return this.withSafeWildcards(this.output + this.lineBreak);
  }

  private writeStatement(statement: Statement, indent: string): void {
    const { tokens } = this;
    const spacing = spacingOf(statement);
    const last = statement.firstToken + spacing.length - 1;
    let slashMayJoin = false;
    for (let token = statement.firstToken; token <= last; token++) {
      const index = token - statement.firstToken;
      const start = tokens.startOf(token);
      const text = tokens.textOf(token);
      const followsComment = this.writeCommentsBefore(start, indent);
      let isSpaced = followsComment || spacing[index] === true;
      if (text === '*' && tokens.textOf(token - 1) === '/') {
        isSpaced ||= !slashMayJoin || !this.isMeantAsWildcard(token, last);
        if (!isSpaced) this.wildcards.push(this.output.length);
      }
      const followsKeyword = index === 1 && endsMediaList(tokens.textOf(token - 1));
      slashMayJoin = followsKeyword ? statement.rule === 'Uri' : !isSpaced;
      if (index === 0) this.writeGap(start, indent);
      else if (isSpaced) this.output += ' ';
      this.output += text;
      this.offset = tokens.endOf(token);
    }
  }

  /** A star joins its slash if it did in the source, or if it is a whole part of its word. */
  private isMeantAsWildcard(star: number, lastToken: number): boolean {
    const { tokens } = this;
    if (star === lastToken || tokens.endOf(star - 1) === tokens.startOf(star)) return true;
    return ['/', '.', ';', ',', ')'].includes(tokens.textOf(star + 1));
  }

  /** Parts each star from its slash where the new text after them would make them a comment. */
  private withSafeWildcards(text: string): string {
    const unsafe = this.wildcards.filter((star) => continuesAsComment(text, star + 1));
    return [0, ...unsafe].map((start, index) => text.slice(start, unsafe[index])).join(' ');
  }

  private writeCommentsBefore(limit: number, indent: string): boolean {
    const { text } = this.tokens;
    const first = this.nextComment;
    for (
      let next = this.comments[first];
      next && next.start < limit;
      next = this.comments[++this.nextComment]
    ) {
      this.writeGap(next.start, indent);
      const comment = text.slice(next.start, next.end);
      if (hasLineBreak(comment)) {
        const from = text.slice(this.lineStart, endOfSpaces(text, this.lineStart));
        this.output += movedLines(comment, from, this.indent).join(this.lineBreak);
      } else {
        this.output += withoutTrailingSpace(comment);
      }
      this.offset = next.end;
    }
    return this.nextComment > first;
  }

  /** Replaces the whitespace up to `end` with one space, or with a new line and perhaps a blank one. */
  private writeGap(end: number, indent: string): void {
    const { text } = this.tokens;
    let breaks = 0;
    for (let offset = this.offset; offset < end; offset++) {
      const code = text.charCodeAt(offset);
      if (code === CR || (code === LF && text.charCodeAt(offset - 1) !== CR)) breaks++;
      if (code === CR || code === LF) this.lineStart = offset + 1;
    }
    if (breaks === 0 && this.output !== '') {
      this.output += ' ';
      return;
    }
    if (this.output !== '') this.output += this.lineBreak.repeat(Math.min(breaks, 2));
    this.output += indent;
    this.indent = indent;
  }
}
