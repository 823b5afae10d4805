// Works out which parts of which comments must change, so that the elements get their new texts.
import type { DocumentableNode } from '../../model/documented.js';
import type { DocTag } from '../../model/types.js';
import type { DocTags, TagSource } from '../../syntax/construct/doc-tags.js';
import type { Statement } from '../../syntax/tree/statement.js';

/** The new text of a description or a tag. */
export interface Wording {
  /** As the caller gave it, but trimmed and with line feeds. */
  readonly text: string;
  readonly documentation: string;
  /** What the text has when it is read alone. Without `docTags`, there is none. */
  readonly markdown: string | undefined;
}

/** The element that a callback was asked about, or a tag in its comment. */
export interface Subject {
  readonly node: DocumentableNode;
  readonly tag?: DocTag;
}

export interface Change extends Subject {
  /** Without one, the description or the whole tag is removed. */
  readonly wording: Wording | undefined;
}

/** The change to a comment's description, and then to each of its tags. */
export type Draft = readonly (Change | undefined)[];

/** The comments that change. */
export class Drafts {
  readonly statements = new Set<Statement>();
  private readonly descriptions = new Map<Statement, Change>();
  private readonly tags = new Map<DocTag, Change>();

  constructor(private readonly docTags: DocTags | undefined) {}

  /** The tags that give an element its text: the nearest, and any that repeat it and so would go stale. */
  sourcesOfText(statement: Statement): TagSource[] {
    if (!this.docTags || this.docTags.read(statement)?.description) return [];
    const sources = this.docTags.sourcesOf(statement);
    return sources.filter(({ tag }) => tag.text === sources[0]?.tag.text);
  }

  /** Puts an element's new text where its old text came from. */
  changeElement(statement: Statement, change: Change): void {
    const sources = this.sourcesOfText(statement);
    if (sources.length === 0) {
      this.statements.add(statement);
      this.descriptions.set(statement, change);
    }
    // After a removal, any other tag for the element would take over.
    const changed = change.wording ? sources : (this.docTags?.sourcesOf(statement) ?? []);
    for (const { holder, tag } of changed) this.changeTag(holder, tag, change);
  }

  changeTag(holder: Statement, tag: DocTag, change: Change): void {
    this.statements.add(holder);
    // A tag that goes with its element's text is not brought back.
    if (!this.tags.has(tag)) this.tags.set(tag, change);
  }

  of(statement: Statement): Draft {
    const tags = this.docTags?.tagsOf(statement) ?? [];
    return [this.descriptions.get(statement), ...tags.map((tag) => this.tags.get(tag))];
  }
}
