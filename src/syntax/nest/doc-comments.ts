import type { Reporter } from '../../diagnostics/reporter.js';
import { hasGutter } from '../../documentation/gutter.js';
import {
  hasPlainEnds,
  innerOpenerOf,
  noBreakMarginOf,
  SET_DOC_TAGS,
} from '../../documentation/mistakes.js';
import { columnsOfMargin } from '../../text/columns.js';
import { startOfLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import { nameOf } from '../explain/words.js';
import { type Comment, contentOf } from '../scan/comments.js';
import type { Line } from '../scan/line.js';
import { marginAt } from '../scan/margin.js';
import type { Statement } from '../tree/statement.js';
import { closeAboveStatement, moveAbove } from './comment-fixes.js';
import { explainEarlyCloser, findEarlyCloser } from './early-closers.js';

const PLACEMENT_HINT =
  'Put it just before the element that it describes, or make it a /* code comment */.';

/** Gives documentation comments to their statements, and reports each that reaches none. */
export class DocComments {
  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
    private readonly allowsGutters: boolean,
  ) {}

  /** `statement` is absent at the end of the file. */
  attach(line: Line, statement: Statement | undefined): void {
    const { doc, earlyDocs, lateDocs, multilineComments } = line;
    // What is left of a comment that closed early can look like another one.
    const isCutShort = line.tightComments && this.checkEarlyCloser(line);
    if (earlyDocs) this.misplaced(earlyDocs, 'another one follows it');
    if (lateDocs && !isCutShort)
      this.trailing(lateDocs, doc || lateDocs[1] ? undefined : statement);
    if (!doc) return;
    if (!statement) this.misplaced([doc], 'it is at the end of the file');
    else if (!statement.template.takesDocumentation)
      this.misplaced([doc], `${nameOf(statement.rule)} takes none`);
    else {
      this.keep(doc, statement, !multilineComments?.includes(doc));
      this.checkDepth(doc, line, statement);
    }
  }

  /** Reports each comment, of either kind, that runs on to the end of another. */
  checkClosers({ multilineComments }: Line): void {
    if (!multilineComments) return;
    for (const comment of multilineComments) {
      const opener = innerOpenerOf(this.text.slice(comment.start, comment.end));
      if (opener === undefined) continue;
      const line = this.reporter.lineOf({ start: comment.start + opener, end: comment.end });
      this.reporter.report(
        'comment-inside-comment',
        comment,
        `This comment runs on into the one on line ${line}, so everything between them is part of it.`,
        'Close it with */. To leave out lines that have comments, start each with //.',
        // A code comment may be meant to hold the lines.
        comment.opener === '/**'
          ? closeAboveStatement(comment, comment.start + opener, this.text)
          : undefined,
      );
    }
  }

  private checkEarlyCloser(line: Line): boolean {
    const comment = findEarlyCloser(line, this.text);
    if (!comment) return false;
    const { span, message, hint, fix } = explainEarlyCloser(comment, this.text);
    this.reporter.report('comment-closed-early', span, message, hint, fix);
    return true;
  }

  private keep(comment: Comment, statement: Statement, isOneLine: boolean): void {
    statement.doc = comment;
    const content = contentOf(comment, this.text);
    // Searching all the text of every comment would be a twentieth of a parse.
    if (!isOneLine || !hasPlainEnds(content)) this.checkMargins(comment, content);
    if (isOneLine) return;
    if (!this.allowsGutters && hasGutter(content)) {
      this.reporter.report(
        'doc-comment-gutter',
        comment,
        "The stars that start this comment's lines become part of the documentation.",
        `Remove them. Or, to read the comment as Javadoc, ${SET_DOC_TAGS}.`,
      );
    }
  }

  /** Reports a comment that stands under the element above, as a docstring would. */
  private checkDepth(comment: Span, line: Line, statement: Statement): void {
    const { text } = this;
    if (comment.start >= line.start || line.firstToken === 0) return;
    const start = startOfLine(text, comment.start);
    const [own, ofStatement] = [marginAt(text, start), marginAt(text, line.start)];
    if (start + own.length < comment.start) return;
    if (own === ofStatement || columnsOfMargin(own) - columnsOfMargin(ofStatement) < 2) return;
    this.reporter.report(
      'indented-doc-comment',
      comment,
      `This comment is indented as if it belonged to the element above it, but it documents the next statement, on line ${this.reporter.lineOf(statement.span)}.`,
      'Put it just before the element that it describes, with the same indentation.',
    );
  }

  /** `owner` is the statement that they follow, unless it has another comment. */
  private trailing(comments: readonly Comment[], owner: Statement | undefined): void {
    for (const comment of comments) {
      // In Doxygen, /**< points back at the element.
      const content = contentOf(comment, this.text).replace(/^<(?=\s)/, '');
      this.reporter.report(
        'trailing-doc-comment',
        comment,
        'This documentation comment follows code on its line, so its text would be lost.',
        PLACEMENT_HINT,
        owner && !innerOpenerOf(content) ? moveAbove(comment, content, owner) : undefined,
      );
    }
  }

  private misplaced(comments: readonly Span[], reason: string): void {
    for (const comment of comments) {
      this.reporter.report(
        'misplaced-doc-comment',
        comment,
        `This documentation comment documents nothing: ${reason}.`,
        PLACEMENT_HINT,
      );
    }
  }

  private checkMargins(comment: Comment, content: string): void {
    const offset = noBreakMarginOf(content);
    if (offset === undefined) return;
    const start = comment.content.start + offset;
    this.reporter.report(
      'no-break-space',
      { start, end: start + 1 },
      'This comment has no-break spaces in its margin, which count as text and not as whitespace.',
      'They usually come from a web page. Replace them with ordinary spaces or tabs.',
    );
  }
}
