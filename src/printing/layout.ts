import { CR, LF } from '../syntax/scan/characters.js';
import type { Comment } from '../syntax/scan/comments.js';
import { marginAt } from '../syntax/scan/margin.js';
import type { Tokens } from '../syntax/scan/tokens.js';
import { continuesAsComment, endsMediaList } from '../syntax/scan/wildcards.js';
import { lineStartOf } from '../syntax/tree/comments.js';
import type { Statement } from '../syntax/tree/statement.js';
import { hasLineBreak, lineBreakOf, startOfLine } from '../text/lines.js';
import { CommentLevels } from './comment-levels.js';
import { movedLines, withoutTrailingSpace } from './margins.js';
import { spacingOf } from './spacing.js';

/** Writes a file's tokens and comments again, in order, with new whitespace between them. */
export class Layout {
  private readonly tokens: Tokens;
  private readonly lineBreak: string;
  private readonly levels = new CommentLevels();
  private output = '';
  /** The offset in the output of each star that was joined to a slash. */
  private readonly wildcards: number[] = [];
  /** How much of the source has been written. */
  private offset = 0;
  /** Where the line at hand started in the source, and the indentation that it has now. */
  private lineStart = 0;
  private indent = '';

  constructor(private readonly tree: Statement) {
    this.tokens = tree.tokens;
    // The breaks in strings are left as they are, so they say nothing about the file's kind.
    const { text } = this.tokens;
    const { start, end } = tree.children[0]?.span ?? { start: 0, end: 0 };
    this.lineBreak = lineBreakOf(`${text.slice(0, start)} ${text.slice(end)}`);
  }

  text(): string {
    this.tree.forEachBelow((statement, level) => this.writeStatement(statement, level));
    this.writeCommentLines(this.tree.trailing, 0, '');
    return this.withSafeWildcards(this.output + this.lineBreak);
  }

  private writeStatement(statement: Statement, level: number): void {
    const { tokens } = this;
    const indent = '\t'.repeat(level);
    const lineStart = lineStartOf(statement);
    const margin = marginAt(tokens.text, lineStart);
    const above = statement.leading.filter(({ start }) => start < lineStart);
    this.writeCommentLines(above, level, margin);
    this.levels.enterStatement(level, margin);

    // The comments on its own line, with the next one to write last.
    const waiting = [...statement.leading.slice(above.length), ...statement.trailing].reverse();
    const writeCommentsBefore = (limit: number): boolean => {
      const count = waiting.length;
      while ((waiting.at(-1)?.start ?? limit) < limit)
        this.writeComment(waiting.pop() as Comment, indent);
      return waiting.length < count;
    };

    const spacing = spacingOf(statement);
    const last = statement.firstToken + spacing.length - 1;
    let slashMayJoin = false;
    for (let token = statement.firstToken; token <= last; token++) {
      const index = token - statement.firstToken;
      const start = tokens.startOf(token);
      const text = tokens.textOf(token);
      const followsComment = writeCommentsBefore(start);
      let isSpaced = followsComment || spacing[index] === true;
      if (text === '*' && tokens.textOf(token - 1) === '/') {
        isSpaced ||= !slashMayJoin || !this.isMeantAsWildcard(token, last);
        if (!isSpaced) this.wildcards.push(this.output.length);
      }
      const followsKeyword = index === 1 && endsMediaList(tokens.textOf(token - 1));
      slashMayJoin = followsKeyword ? statement.rule === 'Uri' : !isSpaced;
      if (index === 0) this.writeWhitespace(start, indent);
      else if (isSpaced) this.output += ' ';
      this.output += text;
      this.offset = tokens.endOf(token);
    }
    writeCommentsBefore(tokens.text.length);
  }

  /** A star joins its slash if it did in the source, or if it is a whole part of its word. */
  private isMeantAsWildcard(star: number, lastToken: number): boolean {
    const { tokens } = this;
    if (star === lastToken || tokens.endOf(star - 1) === tokens.startOf(star)) return true;
    return ['/', '.', ';', ',', ')'].includes(tokens.textOf(star + 1));
  }

  /** Separates each star from its slash where the new text after them would make them a comment. */
  private withSafeWildcards(text: string): string {
    const unsafe = this.wildcards.filter((star) => continuesAsComment(text, star + 1));
    return [0, ...unsafe].map((start, index) => text.slice(start, unsafe[index])).join(' ');
  }

  /** Writes the comments between two statements. The next one has this level and margin. */
  private writeCommentLines(comments: readonly Comment[], level: number, margin: string): void {
    const { text } = this.tokens;
    for (const comment of comments) {
      const startsLine = hasLineBreak(text.slice(this.offset, comment.start));
      const ownLevel =
        startsLine && comment.documentation === undefined
          ? this.levels.levelOf(marginAt(text, startOfLine(text, comment.start)), level, margin)
          : level;
      this.writeComment(comment, '\t'.repeat(ownLevel));
    }
  }

  private writeComment({ start, end }: Comment, indent: string): void {
    const { text } = this.tokens;
    this.writeWhitespace(start, indent);
    const comment = text.slice(start, end);
    this.output += hasLineBreak(comment)
      ? movedLines(comment, marginAt(text, this.lineStart), this.indent).join(this.lineBreak)
      : withoutTrailingSpace(comment);
    this.offset = end;
  }

  /** Replaces the whitespace up to `end` with one space, or with a new line and perhaps a blank one. */
  private writeWhitespace(end: number, indent: string): void {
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
