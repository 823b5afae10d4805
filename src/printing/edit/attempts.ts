// The ways to write a part's new text, and the test of whether one of them reads back as asked.
import { readTagged, type Tagged } from '../../documentation/tags.js';
import { columnsOfMargin } from '../../text/columns.js';
import { hasLineBreak, startOfLine } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import { haveSameBlocks, outlineOf, readAlike, readBack } from '../blocks.js';
import { widthAfter, wrap } from '../wrapping.js';
import type { Wording } from './drafts.js';
import type { CommentSource, Part } from './parts.js';
import { type PartLayout, patchOf, withMargin } from './patch.js';
import { placementsOf } from './placements.js';
import { areMostlyDifferent } from './word-pairs.js';

/** One way to write a wording. */
export interface Attempt extends Edit {
  /** Whether the part may have this `markdown` afterwards. */
  readonly allows: (markdown: string | undefined) => boolean;
}

/** The ways to write a part, best first: patched, laid out anew and wrapped, and unwrapped. */
export function* attemptsAt(
  comment: CommentSource,
  part: Part,
  wording: Wording,
): Generator<Attempt, undefined> {
  const { text } = wording;
  const isExact = (markdown: string | undefined): boolean => markdown === wording.markdown;
  if (!text) {
    yield { start: comment.endOfWordBefore(part.start), end: part.end, text, allows: isExact };
    return;
  }
  const layout = layoutOf(comment, part);
  const isLong = layout.used + text.length > layout.width;
  // A short text that is written just as it reads has no layout to keep.
  const isPlain = comment.content.slice(part.start, part.end) === part.documentation;
  const isNew = isLong ? areMostlyDifferent(part.documentation, text) : isPlain;
  const patch = isNew ? undefined : patchOf(comment, part, wording, layout);
  if (patch) {
    const { wrapped, unwrapped } = patch;
    const read = (source: string): Tagged =>
      readTagged(comment.isGuttered ? `\n * ${source}\n ` : source);
    const mayWrap = wrapped === unwrapped || readAlike(read(wrapped), read(unwrapped));
    const allows = (markdown: string | undefined): boolean =>
      isExact(markdown) || patchMayHave(markdown, part, wording);
    for (const edit of placementsOf(mayWrap ? wrapped : unwrapped, comment, part, layout))
      yield { ...edit, allows };
  }
  for (const lines of isLong ? [wrap(text, layout.width, layout.used), text] : [text])
    for (const edit of placementsOf(withMargin(lines, layout), comment, part, layout))
      yield { ...edit, allows: isExact };
}

/** Whether a patched part may have other `markdown` than the caller's text has when it is read alone. */
function patchMayHave(markdown: string | undefined, old: Part, wanted: Wording): boolean {
  // Text that was made from `documentation` has lost its lines, so it says nothing about them.
  const hasBlocks = (text: string | undefined): boolean => Boolean(outlineOf(text)?.length);
  const hasOwnMarkdown =
    wanted.text === wanted.documentation
      ? hasBlocks(wanted.markdown) && !hasBlocks(readBack(old.documentation).markdown)
      : wanted.markdown !== undefined;
  if (hasOwnMarkdown) return false;
  return old.markdown !== undefined || haveSameBlocks(markdown, wanted.markdown);
}

function layoutOf(comment: CommentSource, part: Part): PartLayout {
  const {
    content,
    style: { indent, lineBreak },
  } = comment;
  const margin = comment.marginOf(part);
  const lineStart = startOfLine(content, part.start);
  const lead = (lineStart === 0 ? `${indent}/**` : '') + content.slice(lineStart, part.start);
  const space = part.tag && !part.documentation ? ' ' : '';
  const hasCloser = comment.nextWordAt(part.end) === content.length;
  const closer = hasCloser && !hasLineBreak(content.slice(part.end)) ? ' */' : '';
  const columns = columnsOfMargin(margin);
  const used = columnsOfMargin(lead + space) - columns;
  return { width: widthAfter(columns + closer.length), used, margin, lineBreak };
}
