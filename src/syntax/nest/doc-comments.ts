import type { Reporter } from '../../diagnostics/reporter.js';
import {
  hasGutter,
  hasPlainEnds,
  innerOpenerOf,
  noBreakMarginOf,
} from '../../documentation/slips.js';
import { hasLineBreak } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import { nameOf } from '../explain/words.js';
import type { Line } from '../outline/line.js';
import type { Statement } from '../tree/statement.js';

export function contentOf(comment: Span, text: string): string {
  return text.slice(comment.start + '/**'.length, comment.end - '*/'.length);
}

/** Gives documentation comments to their statements, and warns of each that reaches none. */
export class DocComments {
  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
    private readonly allowsGutters: boolean,
  ) {}

  /** `statement` is absent at the end of the file. */
  attach({ doc, earlyDocs, lateDocs }: Line, statement: Statement | undefined): void {
    if (earlyDocs) this.misplaced(earlyDocs, 'another one follows it');
    if (lateDocs) this.misplaced(lateDocs, 'it follows code on its line');
    if (!doc) return;
    if (!statement) this.misplaced([doc], 'it is at the end of the file');
    else if (statement.template.takesDocumentation) this.keep(doc, statement);
    else this.misplaced([doc], `${nameOf(statement.rule)} takes none`);
  }

  /** What a comment swallowed may be why its statement is out of place. */
  explainRejection({ doc }: Line): void {
    if (doc) this.checkCloser(doc, contentOf(doc, this.text));
  }

  private keep(comment: Span, statement: Statement): void {
    statement.doc = comment;
    const content = contentOf(comment, this.text);
    const isOneLine = !hasLineBreak(content);
    // Searching all the text of every comment would be a twentieth of a parse.
    if (!isOneLine || !hasPlainEnds(content)) this.checkMargins(comment, content);
    if (isOneLine) return;
    this.checkCloser(comment, content);
    if (!this.allowsGutters && hasGutter(content)) {
      this.reporter.report(
        'doc-comment-gutter',
        comment,
        "The stars that start this comment's lines become part of the documentation.",
        'Remove them, or read the comment as Javadoc with --doc-tags (the docTags option).',
      );
    }
  }

  private misplaced(comments: readonly Span[], reason: string): void {
    for (const comment of comments) {
      this.checkCloser(comment, contentOf(comment, this.text));
      this.reporter.report(
        'misplaced-doc-comment',
        comment,
        `This documentation comment documents nothing: ${reason}.`,
        'Put it just before the element that it describes, or make it a /* code comment */.',
      );
    }
  }

  private checkMargins(comment: Span, content: string): void {
    const offset = noBreakMarginOf(content);
    if (offset === undefined) return;
    const start = comment.start + '/**'.length + offset;
    this.reporter.report(
      'no-break-space',
      { start, end: start + 1 },
      'This comment has no-break spaces in its margin, which count as text and not as whitespace.',
      'They usually come from a web page. Replace them with ordinary spaces or tabs.',
    );
  }

  private checkCloser(comment: Span, content: string): void {
    const opener = innerOpenerOf(content);
    if (opener === undefined) return;
    const start = comment.start + '/**'.length + opener;
    const inner = { start, end: start + '/**'.length };
    this.reporter.report(
      'comment-inside-comment',
      comment,
      `This comment runs on into the one on line ${this.reporter.lineOf(inner)}, and swallows what lies between.`,
      'Close it with */.',
    );
  }
}
