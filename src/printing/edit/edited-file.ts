// What both editing functions do: find the elements, replace their comments, and check the result.
import { isError } from '../../diagnostics/diagnostic.js';
import { RapidError } from '../../diagnostics/error.js';
import { type DocumentableNode, takesDocumentation } from '../../model/documented.js';
import type { ModelNode } from '../../model/types.js';
import { walk } from '../../model/walk.js';
import type { DocTags } from '../../syntax/construct/doc-tags.js';
import { NO_LIMITS, type ParseOptions } from '../../syntax/options.js';
import { read } from '../../syntax/read.js';
import { contentOf } from '../../syntax/scan/comments.js';
import { SourceMap } from '../../syntax/source-map.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { applyEdits } from '../../text/apply-edits.js';
import { marksOf } from '../../text/decode.js';
import { lineBreakOf } from '../../text/lines.js';
import { commentEdit, commentMarginOf } from './comment-edits.js';
import { Keys } from './keys.js';
import { refusal } from './refusal.js';

/** An element that takes documentation. */
export interface Element {
  readonly node: DocumentableNode;
  readonly ancestors: readonly ModelNode[];
  readonly key: string;
  readonly statement: Statement;
}

/** How a comment is read, and how lines are added to it. */
export interface CommentStyle {
  readonly readsTags: boolean;
  readonly lineBreak: string;
  /** The indentation of the line on which the comment opens. */
  readonly indent: string;
}

/** Throws if an element's statement, in the edited file, does not say what was asked. */
type Check = (element: Element, after: Statement, docTags: DocTags | undefined) => void;

export class EditedFile {
  /** In the order of `walk`. */
  readonly elements: Element[] = [];
  readonly keys = new Keys();
  readonly docTags: DocTags | undefined;
  private readonly text: string;
  private readonly lineBreak: string;
  private readonly newContents = new Map<Statement, string | undefined>();

  /** @throws {RapidError} If the source has errors. */
  constructor(
    private readonly source: string | Uint8Array,
    { file, limits, docTags: readsTags = false }: ParseOptions,
  ) {
    const sourceMap = new SourceMap();
    const options = { file, limits, docTags: readsTags, locations: true, sourceMap };
    const { text, model, docTags, diagnostics } = read(source, options);
    if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);
    this.text = text;
    this.lineBreak = lineBreakOf(text);
    this.docTags = docTags;
    walk(model, (node, ancestors) => {
      const key = this.keys.enter(node, ancestors.length);
      if (!takesDocumentation(node)) return;
      const statement = sourceMap.statementOf(node) as Statement;
      this.elements.push({ node, ancestors, key, statement });
    });
  }

  /** What lies between the markers of a statement's documentation comment, if it has one. */
  contentOf({ doc }: Statement): string | undefined {
    return doc && contentOf(doc, this.text);
  }

  styleOf(statement: Statement): CommentStyle {
    // Inside a comment, a no-break space would be text.
    const indent = commentMarginOf(statement).replace(/[^\t ]/g, ' ');
    return { indent, lineBreak: this.lineBreak, readsTags: this.docTags !== undefined };
  }

  /** Adds or changes a statement's comment. */
  setContent(statement: Statement, content: string): void {
    this.newContents.set(statement, content);
  }

  removeComment(statement: Statement): void {
    if (statement.doc) this.newContents.set(statement, undefined);
  }

  /** The new source. It is parsed again, to see that each comment still belongs to its element. */
  finish(check?: Check): string {
    if (this.newContents.size === 0) return marksOf(this.source) + this.text;
    const edits = [...this.newContents].map(([statement, content]) =>
      commentEdit(statement, content, this.lineBreak),
    );
    const text = applyEdits(this.text, edits);
    const options = { docTags: this.docTags !== undefined, limits: NO_LIMITS, isTreeOnly: true };
    const { tree, docTags } = read(text, options);

    // Only comments have changed, so each statement starts at the same token as before.
    const byToken = new Map<number, Statement>();
    tree?.forEachBelow((statement) => byToken.set(statement.firstToken, statement));
    for (const element of this.elements) {
      const after = byToken.get(element.statement.firstToken);
      const content = this.newContents.get(element.statement);
      const hasContent = !content || (after?.doc && contentOf(after.doc, text) === content);
      if (after?.rule !== element.statement.rule || !hasContent)
        throw refusal(element, 'cannot be written so that it reads back the same');
      check?.(element, after, docTags);
    }
    return marksOf(this.source) + text;
  }
}
