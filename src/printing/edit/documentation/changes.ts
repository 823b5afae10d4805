// Works out which sections of which comments must change, so that the elements get their new texts.
import type { DocTag } from '../../../model/types.js';
import type { DocTags, TagSource } from '../../../syntax/construct/doc-tags.js';
import type { Statement } from '../../../syntax/tree/statement.js';
import type { Subject } from '../refusal.js';

/** Gives a description or a tag a new text. A tag's may be empty. */
export interface Replacement extends Subject {
  readonly action: 'replace';
  /** As the caller gave it, but trimmed and with line feeds. */
  readonly text: string;
  readonly documentation: string;
  /** What the text has when it is read alone. Without `docTags`, there is none. */
  readonly markdown: string | undefined;
}

/** Removes a description, or a whole tag. */
export interface Removal extends Subject {
  readonly action: 'remove';
}

export type Change = Replacement | Removal;

export const KEEP = { action: 'keep' } as const;

/** What is to be done with one section of a comment. */
export type Action = Change | typeof KEEP;

export class Changes {
  /** Each statement whose comment changes, and the first change to it. */
  readonly statements = new Map<Statement, Change>();
  /** A statement stands for its description. */
  private readonly bySection = new Map<Statement | DocTag, Change>();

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
    if (sources.length === 0) this.changeSection(statement, statement, change);
    // After a removal, any other tag for the element would take over.
    const all = this.docTags?.sourcesOf(statement) ?? [];
    for (const { holder, tag } of change.action === 'remove' ? all : sources)
      this.changeSection(holder, tag, change);
  }

  changeSection(holder: Statement, section: Statement | DocTag, change: Change): void {
    if (!this.statements.has(holder)) this.statements.set(holder, change);
    // A tag that goes with its element's text is not brought back.
    if (!this.bySection.has(section)) this.bySection.set(section, change);
  }

  /** One action for each section of a statement's comment: the description, and then each tag. */
  actionsFor(statement: Statement): Action[] {
    const sections = [statement, ...(this.docTags?.tagsOf(statement) ?? [])];
    return sections.map((section) => this.bySection.get(section) ?? KEEP);
  }
}
