// Works out what each comment must say, so that the elements get their new texts.
import { withoutAbsent } from '../../model/absent.js';
import type { Documented } from '../../model/documented.js';
import type { DocTag } from '../../model/types.js';
import type { DocTags, TagSource } from '../../syntax/construct/doc-tags.js';
import type { Statement } from '../../syntax/tree/statement.js';

/** A description, or the text of a tag. Without `documentation`, there is none. */
export type Wording = Pick<Documented, 'documentation' | 'markdown'>;

interface Draft extends Wording {
  readonly docTags: DocTag[];
}

/** The comments that change, by their statement. */
export class Drafts {
  private readonly descriptions = new Map<Statement, Wording>();
  /** For each comment, the new wording of each of its tags that changes. */
  private readonly tagTexts = new Map<Statement, Map<DocTag, Wording>>();

  constructor(private readonly docTags: DocTags | undefined) {}

  /** Puts an element's new text where its old text came from. */
  reword(statement: Statement, wording: Wording): void {
    const sources = this.docTags?.sourcesOf(statement) ?? [];
    const [nearest] = sources;
    const isOwn = !nearest || Boolean(this.docTags?.read(statement)?.description);
    if (isOwn) this.descriptions.set(statement, wording);
    // A tag that repeats the old text would be stale. After a removal, any tag would take over.
    const follows = ({ tag }: TagSource): boolean =>
      !wording.documentation || (!isOwn && tag.text === nearest.tag.text);
    for (const { holder, tag } of sources.filter(follows))
      this.tagTexts.set(holder, (this.tagTexts.get(holder) ?? new Map()).set(tag, wording));
  }

  get statements(): Statement[] {
    return [...new Set([...this.descriptions.keys(), ...this.tagTexts.keys()])];
  }

  /** All that a statement's comment is to say. */
  of(statement: Statement): Draft {
    const old = this.docTags?.read(statement);
    const { documentation, markdown } = this.descriptions.get(statement) ?? {
      documentation: old?.description,
      markdown: old?.markdown,
    };
    const docTags = (old?.tags ?? []).flatMap(({ value }) => {
      const wording = this.tagTexts.get(statement)?.get(value);
      if (!wording) return value;
      const { documentation: text, markdown } = wording;
      return text ? withoutAbsent({ ...value, text, markdown }) : [];
    });
    return { documentation, markdown, docTags };
  }
}
