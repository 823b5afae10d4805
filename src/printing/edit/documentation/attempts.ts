// The ways to write a section's new text, each with the test of whether it reads back as asked.
import { readTagged, type Tagged } from '../../../documentation/tags.js';
import { columnsOfMargin } from '../../../text/columns.js';
import { hasLineBreak, startOfLine } from '../../../text/lines.js';
import type { Edit } from '../../../text/span.js';
import { haveSameBlocks, readAlike } from '../../blocks.js';
import { widthAfter, wrap } from '../../wrapping.js';
import type { Replacement } from './changes.js';
import { Blocks, blocksToKeep } from './kept-blocks.js';
import { patchOf, type SectionLayout, withMargin } from './patch.js';
import { placementsOf } from './placements.js';
import type { Section, SectionedComment, SectionText } from './sections.js';
import { areMostlyDifferent } from './vocabulary.js';

/** Most comments are like this, as is the placeholder of a new one. They have no blocks to look for. */
const PLAIN_LINE = /^ *[\p{L}?][^\r\n]*$/u;

/** One way to write a section. */
export interface Attempt {
  readonly edit: Edit;
  /** Whether the section is right as it is read back from this content. */
  readonly accepts: (read: SectionText, content: string) => boolean;
}

/**
 * The ways to write a section, best first: patched, laid out anew and wrapped, and unwrapped.
 * If it has blocks that the new text would lose, it can only be patched.
 */
export function* attemptsAt(
  comment: SectionedComment,
  section: Section,
  old: SectionText,
  wanted: Replacement,
): Generator<Attempt, undefined> {
  const { text, documentation } = wanted;
  const isExact = (read: SectionText): boolean =>
    read.text === documentation && read.markdown === wanted.markdown;
  if (!text) {
    const start = comment.endOfWordBefore(section.start);
    yield { edit: { start, end: section.end, text }, accepts: isExact };
    return;
  }
  const layout = layoutOf(comment, section);
  const attemptsWith = (source: string | undefined, accepts: Attempt['accepts']): Attempt[] =>
    source === undefined
      ? []
      : placementsOf(source, comment, section, layout).map((edit) => ({ edit, accepts }));

  const blocksIn = (read: SectionText, content: string): Blocks =>
    comment.style.readsTags ? Blocks.ofSection(read) : Blocks.ofComment(content);
  const isPlainLine = PLAIN_LINE.test(comment.content);
  const kept = !isPlainLine && blocksToKeep(blocksIn(old, comment.content), old.text, wanted);
  if (kept) {
    yield* attemptsWith(
      patchedSource(comment, section, wanted, layout, kept),
      (read, content) => read.text === documentation && kept.areKeptIn(blocksIn(read, content)),
    );
    return;
  }

  // The line breaks that a patch keeps must not add a block, or change one that the caller has laid out.
  const addsNoBlock: Attempt['accepts'] = (read, content) =>
    text === documentation
      ? haveSameBlocks(read.markdown, wanted.markdown) ||
        haveSameBlocks(read.markdown, old.markdown)
      : blocksIn(read, content).unwrapped() === Blocks.ofText(text).unwrapped();
  const isLong = layout.used + text.length > layout.width;
  if (hasLayoutToKeep(comment, section, wanted, isLong))
    yield* attemptsWith(
      patchedSource(comment, section, wanted, layout),
      (read, content) => read.text === documentation && addsNoBlock(read, content),
    );
  for (const lines of isLong ? [wrap(text, layout.width, layout.used), text] : [text])
    yield* attemptsWith(withMargin(lines, layout), isExact);
}

function hasLayoutToKeep(
  { content }: SectionedComment,
  { start, end, value }: Section,
  { text, documentation }: Replacement,
  isLong: boolean,
): boolean {
  if (isLong || text !== documentation) return !areMostlyDifferent(value.text, text);
  // A short text that is written just as it reads has no layout.
  return content.slice(start, end) !== value.text;
}

/** The patch, with its long insertions wrapped if that does not change what it says. */
function patchedSource(
  comment: SectionedComment,
  section: Section,
  wanted: Replacement,
  layout: SectionLayout,
  blocks?: Blocks,
): string | undefined {
  const patch = patchOf(comment, section, wanted, layout, blocks);
  if (!patch || patch.wrapped === patch.unwrapped) return patch?.unwrapped;
  const read = (source: string): Tagged =>
    readTagged(comment.isGuttered ? `\n * ${source}\n ` : source);
  return readAlike(read(patch.wrapped), read(patch.unwrapped)) ? patch.wrapped : patch.unwrapped;
}

function layoutOf(comment: SectionedComment, section: Section): SectionLayout {
  const { content } = comment;
  const { indent, lineBreak } = comment.style;
  const margin = comment.marginOf(section);
  const lineStart = startOfLine(content, section.start);
  const lead = (lineStart === 0 ? `${indent}/**` : '') + content.slice(lineStart, section.start);
  const space = section.tag && !section.value.text ? ' ' : '';
  const hasCloser = comment.nextWordAt(section.end) === content.length;
  const closer = hasCloser && !hasLineBreak(content.slice(section.end)) ? ' */' : '';
  const columns = columnsOfMargin(margin);
  const used = columnsOfMargin(lead + space) - columns;
  return { width: widthAfter(columns + closer.length), used, margin, lineBreak };
}
