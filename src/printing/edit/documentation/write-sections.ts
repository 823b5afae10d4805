// Writes the new texts of a comment's sections, and reads the result back until each says what was asked.
import { applyEdits } from '../../../text/apply-edits.js';
import { type Attempt, attemptsAt } from './attempts.js';
import type { KEEP, Replacement } from './changes.js';
import { readContent, type Section, type SectionedComment, type SectionText } from './sections.js';

/** What a section said before the edit, and what is to be done with it. */
export interface SectionPlan {
  readonly old: SectionText;
  readonly action: Replacement | typeof KEEP;
}

export type Outcome =
  | { readonly isWritten: true; readonly content: string }
  /** `cause` is the text that cannot be written, if one is to blame. */
  | { readonly isWritten: false; readonly cause: Replacement | undefined };

/** A section, and the attempt to write it that is being tried. */
class SectionWriter {
  attempt: Attempt;
  readonly replacement: Replacement | undefined;
  private readonly others: Iterator<Attempt, undefined> | undefined;

  constructor(
    comment: SectionedComment,
    readonly section: Section,
    private readonly plan: SectionPlan,
  ) {
    const { old, action } = plan;
    const isUnchanged = (read: SectionText): boolean =>
      read.text === old.text && read.markdown === old.markdown;
    this.attempt = {
      edit: { start: section.end, end: section.end, text: '' },
      accepts: isUnchanged,
    };
    if (action.action === 'keep') return;
    this.replacement = action;
    this.others = attemptsAt(comment, section, old, action);
  }

  /** Goes on to the next attempt, if there is one. */
  tryNext(): boolean {
    const next = this.others?.next().value;
    if (next) this.attempt = next;
    return next !== undefined;
  }

  accepts(read: SectionText, content: string): boolean {
    const { tag, name } = this.plan.old;
    return read.tag === tag && read.name === name && this.attempt.accepts(read, content);
  }
}

/** All sections are tried at once, so that a comment with many tags is read only a few times. */
export function writeSections(comment: SectionedComment, plans: readonly SectionPlan[]): Outcome {
  if (plans.length !== comment.sections.length) return { isWritten: false, cause: undefined };
  const all = comment.sections.map(
    (section, index) => new SectionWriter(comment, section, plans[index] as SectionPlan),
  );
  const changing = all.filter(({ replacement }) => replacement);
  let retried = changing;
  do {
    const exhausted = retried.find((writer) => !writer.tryNext());
    if (exhausted) return { isWritten: false, cause: exhausted.replacement };
    const edits = changing.map(({ attempt }) => attempt.edit);
    const content = applyEdits(comment.content, edits);
    const { hasAllSections, misread } = check(content, all, comment.style.readsTags);
    if (hasAllSections && misread.length === 0) return { isWritten: true, content };
    retried = misread.filter(({ replacement }) => replacement);
    // If only other sections are misread, any of the new texts may be the cause.
    if (retried.length === 0) retried = changing;
  } while (retried.length > 0);
  return { isWritten: false, cause: undefined };
}

/** A tag that is missing does not count as misread, but the section that swallowed it does. */
function check(
  content: string,
  writers: readonly SectionWriter[],
  readsTags: boolean,
): { hasAllSections: boolean; misread: SectionWriter[] } {
  // A new word can join a star beside it, and so close the comment.
  if (`*${content}`.includes('*/')) return { hasAllSections: false, misread: [] };
  const { description, markdown, tags } = readContent(content, readsTags);
  const tagsByStart = new Map(tags.map(({ start, value }) => [start, value]));
  const misread: SectionWriter[] = [];
  let hasAllSections = tags.length === writers.length - 1;
  let shift = 0;
  for (const writer of writers) {
    const { section } = writer;
    const { edit } = writer.attempt;
    const read = section.tag
      ? tagsByStart.get(section.tag.start + shift)
      : { text: description, markdown };
    if (!read) hasAllSections = false;
    else if (!writer.accepts(read, content)) misread.push(writer);
    shift += edit.text.length - (edit.end - edit.start);
  }
  return { hasAllSections, misread };
}
