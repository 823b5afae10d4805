import { endOfLine, hasLineBreak } from '../../text/lines.js';
import { CR, endOfSpaces, endOfWord, isSpace, LF, SLASH, STAR } from './characters.js';
import { type Comment, endsInPath, readComment, touchesText } from './comments.js';
import { Line, lastTokenOf } from './line.js';
import { ShapeBuilder, STRING_SHAPES, shapeOfSign, shapeOfWord } from './shape.js';
import { endOf, endOfString, type StringKind, stringKindAt } from './strings.js';
import { Tokens } from './tokens.js';
import { Wildcards } from './wildcards.js';

/** Splits a file into lines of tokens, and sets comments aside, as the grammar's rule `file` does. */
export class Scanner {
  readonly tokens: Tokens;
  commentCount = 0;
  private readonly line = new Line();
  private readonly shapes = new ShapeBuilder();
  private readonly wildcards: Wildcards;
  private offset = 0;

  constructor(
    private readonly text: string,
    readonly maxTokens: number,
    /** Where comments of every kind are recorded, if anyone wants them. */
    readonly comments?: Comment[],
  ) {
    this.tokens = new Tokens(text);
    this.wildcards = new Wildcards(this.tokens);
  }

  /** Goes on from the line after `offset`, to recover from a misread string or comment. */
  resumeAfter(offset: number): void {
    this.offset = endOfLine(this.text, offset);
    this.line.lastComment = undefined;
    // Those that lie ahead will be read again.
    while ((this.comments?.at(-1)?.start ?? -1) >= this.offset) this.comments?.pop();
  }

  /** The line is valid until the next call, which reuses it. */
  next(): Line {
    const { text, line } = this;
    line.reset(this.offset, this.tokens.count);
    while (this.offset < text.length && !line.fault) {
      const code = text.charCodeAt(this.offset);
      if (code === LF || code === CR) {
        if (line.tokenCount > 0) break;
        line.start = ++this.offset;
      } else if (isSpace(code)) {
        this.offset = endOfSpaces(text, this.offset);
      } else if (code !== SLASH || !this.scanComment(line)) {
        this.readToken(line);
      }
    }
    this.wildcards.endLine(line);
    return line;
  }

  /** A scanner for the shape and indentation of the next lines, which stay unread here. */
  ahead(): Scanner {
    const ahead = new Scanner(this.text, this.maxTokens);
    ahead.offset = this.offset;
    return ahead;
  }

  private scanComment(line: Line): boolean {
    const { text, offset: start } = this;
    const second = text.charCodeAt(start + 1);
    if (second === SLASH) {
      this.addComment(line, endOfLine(text, start));
      return true;
    }
    if (second !== STAR || this.wildcards.isAt(start, line)) return false;

    const end = endOf('*/', text, start + 2);
    if (end === undefined) {
      line.fault = { cause: 'open-comment', start, end: start + 2 };
      return true;
    }
    const comment = this.addComment(line, end);
    line.lastComment = comment;
    if (hasLineBreak(text.slice(start, end)))
      line.multilineComments = append(line.multilineComments, comment);
    if (touchesText(comment, text) || endsInPath(comment, text))
      line.tightComments = append(line.tightComments, comment);
    return true;
  }

  private addComment(line: Line, end: number): Comment {
    const comment = readComment(this.text, this.offset, end);
    this.offset = end;
    this.commentCount++;
    this.comments?.push(comment);
    if (comment.documentation !== undefined) addDoc(line, comment);
    return comment;
  }

  private touchesToken(line: Line): boolean {
    return line.tokenCount > 0 && this.tokens.endOf(lastTokenOf(line)) === this.offset;
  }

  private readToken(line: Line): void {
    const { text, offset: start } = this;
    if (line.tokenCount >= this.maxTokens) {
      line.fault = { cause: 'too-many-tokens', start, end: start + 1 };
      return;
    }
    const kind = stringKindAt(text, start);
    const wordEnd = kind ? start : endOfWord(text, start);
    if (kind) {
      this.readString(line, kind);
    } else if (wordEnd > start) {
      this.addToken(line, wordEnd, shapeOfWord(text, start, wordEnd));
    } else {
      const sign = String.fromCodePoint(text.codePointAt(start) ?? 0);
      this.addToken(line, start + sign.length, shapeOfSign(sign));
    }
  }

  private readString(line: Line, kind: StringKind): void {
    const { text, offset: start } = this;
    const end = endOfString(text, start, kind);
    if (end === undefined) {
      const cause = kind === 'text' ? 'open-text' : 'open-string';
      line.fault = { cause, start, end: start + (kind === 'text' ? 3 : 1) };
      return;
    }
    if (kind !== 'text' && hasLineBreak(text.slice(start, end))) {
      line.multilineString ??= { start, end };
    }
    this.addToken(line, end, STRING_SHAPES[kind]);
  }

  private addToken(line: Line, end: number, shape: string): void {
    if (line.tokenCount === 0) {
      this.shapes.restart();
      line.firstWord = shape;
    }
    line.shape = this.shapes.append(shape, line.tokenCount > 0 && !this.touchesToken(line));
    line.tokenCount++;
    this.tokens.add(this.offset, end);
    this.offset = end;
  }
}

function addDoc(line: Line, comment: Comment): void {
  if (line.tokenCount > 0) {
    line.lateDocs = append(line.lateDocs, comment);
    return;
  }
  if (line.doc) line.earlyDocs = append(line.earlyDocs, line.doc);
  line.doc = comment;
}

function append(list: Comment[] | undefined, comment: Comment): Comment[] {
  if (!list) return [comment];
  list.push(comment);
  return list;
}
