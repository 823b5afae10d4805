// Works out the new content of one comment.
import { commonMarginOf, linesOf, withoutIndent } from '../../../documentation/margins.js';
import { withoutClosingStars } from '../../../documentation/tags.js';
import { withoutMarkers } from '../../../syntax/scan/comments.js';
import { applyEdits } from '../../../text/apply-edits.js';
import { columnsOfMargin } from '../../../text/columns.js';
import { starredContent } from '../../blocks.js';
import { commentOf } from '../../comments.js';
import { withoutTrailingSpace } from '../../margins.js';
import type { CommentStyle } from '../edited-file.js';
import { PLACEHOLDER, withoutBlankEnds } from '../written-comment.js';
import { type Action, KEEP, type Replacement } from './changes.js';
import { removalsOf } from './removals.js';
import { SectionedComment } from './sections.js';
import { type Outcome, type SectionPlan, writeSections } from './write-sections.js';

export function newContentOf(replacement: Replacement, style: CommentStyle): Outcome {
  const hasBlocks = replacement.markdown !== undefined && replacement.text.includes('\n');
  const content = hasBlocks ? starred(PLACEHOLDER, style) : PLACEHOLDER;
  return changedContentOf(new SectionedComment(content, style), [replacement]);
}

/** There is one action for each of the comment's sections. */
export function changedContentOf(comment: SectionedComment, actions: readonly Action[]): Outcome {
  const plans = comment.sections.flatMap(({ tag, value: old }, index): SectionPlan[] => {
    const action = actions[index] ?? KEEP;
    if (action.action !== 'remove') return [{ old, action }];
    // Even a comment without a description has that section.
    return tag ? [] : [{ old: { text: '' }, action: KEEP }];
  });
  let cause: Replacement | undefined;
  for (const form of formsOf(comment)) {
    const removals = removalsOf(form, actions);
    const rest =
      removals.length > 0
        ? new SectionedComment(applyEdits(form.content, removals), form.style)
        : form;
    const outcome = writeSections(rest, plans);
    if (outcome.isWritten) return outcome;
    cause ??= outcome.cause;
  }
  return { isWritten: false, cause };
}

/** The comment as it is, and then in the forms that some texts need. */
function* formsOf(comment: SectionedComment): Generator<SectionedComment> {
  yield comment;
  const { content, reading, style } = comment;
  if (!style.readsTags) return;
  // Only behind a gutter can a text have indented code, or a star at the start of every line.
  yield new SectionedComment(starred(content, style), style);
  if (!reading.tags.some(({ start }) => content[start] === '-')) return;
  // Under Swift's list of parameters, an item such as "- red: stop" would be another parameter.
  const { description: documentation, markdown } = reading;
  const docTags = reading.tags.map(({ value }) => value);
  const plain = commentOf({ documentation, markdown, docTags }, columnsOfMargin(style.indent));
  yield new SectionedComment(starred(withoutMarkers(plain.join('\n')), style), style);
}

/** The same lines behind a gutter. */
function starred(content: string, style: CommentStyle): string {
  const [first = '', ...later] = linesOf(withoutClosingStars(content)).map(({ text }) => text);
  const margin = commonMarginOf(later).length;
  const lines = [withoutIndent(first), ...later.map((line) => line.slice(margin))];
  const body = withoutBlankEnds(lines.join('\n')).split('\n');
  const last = withoutTrailingSpace(body.pop() ?? '', true);
  return starredContent([...body, last], style);
}
