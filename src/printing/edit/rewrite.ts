// Works out the new content of one comment.
import { commonMarginOf, isBlank, linesOf, withoutIndent } from '../../documentation/margins.js';
import { type Tagged, withoutClosingStars } from '../../documentation/tags.js';
import { withoutMarkers } from '../../syntax/scan/comments.js';
import { applyEdits } from '../../text/apply-edits.js';
import { columnsOfMargin } from '../../text/columns.js';
import { withGutter } from '../blocks.js';
import { commentOf } from '../comments.js';
import { withoutTrailingSpace } from '../margins.js';
import type { Change, Draft } from './drafts.js';
import { CommentSource, type CommentStyle } from './parts.js';
import { removalsOf } from './removals.js';
import { type Goal, reworded } from './reword.js';

/** A comment's new content, or else a change that cannot be written. */
export type Outcome = string | Change;

/** A new comment is written by replacing this word. */
const PLACEHOLDER = ' ? ';

export function newContentOf(change: Change, style: CommentStyle): Outcome {
  const { wording } = change;
  const hasBlocks = wording?.markdown !== undefined && wording.text.includes('\n');
  const content = hasBlocks ? starred(PLACEHOLDER, style) : PLACEHOLDER;
  return changedContentOf(new CommentSource(content, style), [change]);
}

export function changedContentOf(comment: CommentSource, draft: Draft): Outcome {
  const goals = goalsOf(comment.reading, draft);
  let failed: Change | undefined;
  for (const form of formsOf(comment)) {
    const removals = removalsOf(form, draft);
    const rest =
      removals.length > 0
        ? new CommentSource(applyEdits(form.content, removals), form.style)
        : form;
    const outcome = reworded(rest, goals);
    if (typeof outcome === 'string') return outcome;
    failed ??= outcome;
  }
  return failed ?? (draft.find(Boolean) as Change);
}

/** The comment as it is, and then in the forms that some texts need. */
function* formsOf(comment: CommentSource): Generator<CommentSource> {
  yield comment;
  const { content, reading, style } = comment;
  if (!style.readsTags) return;
  // Only behind a gutter can a text have indented code, or a star at the start of every line.
  yield new CommentSource(starred(content, style), style);
  if (!reading.tags.some(({ start }) => content[start] === '-')) return;
  // Under Swift's list of parameters, an item such as "- red: stop" would be another parameter.
  const { description: documentation, markdown } = reading;
  const docTags = reading.tags.map(({ value }) => value);
  const plain = commentOf({ documentation, markdown, docTags }, columnsOfMargin(style.indent));
  yield new CommentSource(starred(withoutMarkers(plain.join('\n')), style), style);
}

/** What is to be left of a comment: its description, and each tag that is not removed. */
function goalsOf({ description, markdown, tags }: Tagged, draft: Draft): Goal[] {
  const isRemoved = (index: number): boolean => Boolean(draft[index] && !draft[index].wording);
  const ofDescription = isRemoved(0)
    ? { old: { text: '' } }
    : { old: { text: description, markdown }, change: draft[0] };
  const ofTags = tags.flatMap(({ value }, index) =>
    isRemoved(index + 1) ? [] : { old: value, change: draft[index + 1] },
  );
  return [ofDescription, ...ofTags];
}

/** The same lines behind a gutter. */
function starred(content: string, { indent, lineBreak }: CommentStyle): string {
  const [first = '', ...later] = linesOf(withoutClosingStars(content)).map(({ text }) => text);
  const margin = commonMarginOf(later).length;
  const lines = [withoutIndent(first), ...later.map((line) => line.slice(margin))];
  const hasText = (line: string): boolean => !isBlank(line);
  const body = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  const last = withoutTrailingSpace(body.pop() ?? '', true);
  return ['', ...withGutter([...body, last]), ' '].join(lineBreak + indent);
}
