// Writes the new texts of a comment's parts, and reads the result back until each says what was asked.
import type { DocTag } from '../../model/types.js';
import { applyEdits } from '../../text/apply-edits.js';
import { type Attempt, attemptsAt } from './attempts.js';
import type { Change } from './drafts.js';
import { type CommentSource, type Part, readContent } from './parts.js';

/** A description, or a tag. */
type Value = Partial<DocTag> & Pick<DocTag, 'text'>;

/** What a part said, and its change if it has one. */
export interface Goal {
  readonly old: Value;
  readonly change?: Change;
}

interface Progress extends Goal {
  readonly part: Part;
  readonly attempts: Iterator<Attempt, undefined> | undefined;
  attempt?: Attempt;
}

/**
 * The comment's new content, or else the change that failed, if one is to blame. There is a goal for each
 * part. All parts are tried at once, so that a comment with many tags is read only a few times.
 */
export function reworded(
  comment: CommentSource,
  goals: readonly Goal[],
): string | Change | undefined {
  if (goals.length !== comment.parts.length) return undefined;
  const all = comment.parts.map((part, index): Progress => {
    const { old, change } = goals[index] as Goal;
    const attempts = change?.wording && attemptsAt(comment, part, change.wording);
    return { old, change, part, attempts };
  });
  const changing = all.filter(({ attempts }) => attempts);
  let retried = changing;
  do {
    for (const each of retried) {
      each.attempt = each.attempts?.next().value;
      if (!each.attempt) return each.change;
    }
    const edits = changing.map(({ attempt }) => attempt as Attempt);
    const content = applyEdits(comment.content, edits);
    const misread = misreadPartsOf(content, all, comment.style.readsTags);
    if (!misread) return content;
    retried = misread.filter(({ attempts }) => attempts);
    // If only other parts are misread, any of the new texts may be the cause.
    if (retried.length === 0) retried = changing;
  } while (retried.length > 0);
  return undefined;
}

/** Undefined if all is well. A tag that is missing is not listed, since the part that swallowed it is. */
function misreadPartsOf(
  content: string,
  all: readonly Progress[],
  readsTags: boolean,
): Progress[] | undefined {
  // A new word can join a star beside it, and so close the comment.
  if (`*${content}`.includes('*/')) return [];
  const { description, markdown, tags } = readContent(content, readsTags);
  const tagsByStart = new Map(tags.map(({ start, value }) => [start, value]));
  const misread: Progress[] = [];
  let isComplete = tags.length === all.length - 1;
  let shift = 0;
  for (const each of all) {
    const { part, attempt } = each;
    const read = part.tag
      ? tagsByStart.get(part.tag.start + shift)
      : { text: description, markdown };
    if (!read) isComplete = false;
    else if (!isAsAsked(read, each)) misread.push(each);
    if (attempt) shift += attempt.text.length - (attempt.end - attempt.start);
  }
  return isComplete && misread.length === 0 ? undefined : misread;
}

function isAsAsked(read: Value, { old, change, attempt }: Progress): boolean {
  if (read.tag !== old.tag || read.name !== old.name) return false;
  if (!attempt) return read.text === old.text && read.markdown === old.markdown;
  return read.text === change?.wording?.documentation && attempt.allows(read.markdown);
}
