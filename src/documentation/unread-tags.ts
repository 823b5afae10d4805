import type { Span } from '../text/span.js';
import { CODE_SPAN } from './code.js';
import { CodeBlocks } from './commonmark.js';
import { indentOf, isBlank, linesOf } from './margins.js';
import { openingOf } from './openings.js';
import { type Tagged, withoutClosingStars } from './tags.js';

// An address such as a@b.example and Javadoc's {@link} are not tags.
const AT_WORD = new RegExp(
  String.raw`${CODE_SPAN}|(?<![\p{L}\d_@/\\{])@(\p{L}[\p{L}\d_-]*)(?=(\S?))`,
  'gu',
);

/** An `@word` that stayed in the text, usually because it does not start its line. */
export interface UnreadTag {
  readonly word: string;
  /** False if punctuation follows it, as in "It is not @deprecated." */
  readonly looksLikeTag: boolean;
}

/** Each `@word` outside code in a comment's description and in the text of its tags. */
export function unreadTagsIn({ description, markdown, tags }: Tagged): UnreadTag[] {
  const texts = [markdown ?? description, ...tags.map(({ value }) => value.markdown ?? value.text)];
  return texts
    .flatMap((text) => withoutCodeBlocks(text.split('\n')))
    .flatMap((text) => [...text.matchAll(AT_WORD)])
    .flatMap(({ 2: word, 3: next }) => (word ? { word, looksLikeTag: !next || next === ':' } : []));
}

/** A fence that never closes is a mistake, so its lines do not count as code. No code span reaches across them. */
function withoutCodeBlocks(lines: readonly string[]): string[] {
  const { textLines, unclosed } = splitAtCode(lines);
  return [textLines.join('\n'), ...unclosed.flat()];
}

/** The lines that are not code, and those of each fence that has no closing line, from its opening one. */
function splitAtCode(lines: readonly string[]): {
  textLines: string[];
  unclosed: string[][];
  endsInFence: boolean;
} {
  const blocks = new CodeBlocks();
  const textLines: string[] = [];
  const unclosed: string[][] = [];
  for (const line of lines) {
    const wasFenced = blocks.placeOf(line).isFenced;
    if (blocks.take(line) === 'text') textLines.push(line);
    else if (!wasFenced && blocks.fence) unclosed.push([line]);
    else if (blocks.fence) unclosed.at(-1)?.push(line);
    else if (wasFenced) unclosed.pop();
  }
  return { textLines, unclosed, endsInFence: blocks.fence !== undefined };
}

/** A line that would start a tag, if a fence above it were closed. Offsets are in the comment's content. */
export interface HiddenTag extends Span {
  readonly tag: string;
  readonly fenceOffset: number;
}

/** The tags below a fence that is still open at the end of a comment. */
export function hiddenTagsIn(content: string, { markdown, tags }: Tagged): HiddenTag[] {
  const lastText = (tags.length > 0 ? tags.at(-1)?.value.markdown : markdown) ?? '';
  const { unclosed, endsInFence } = splitAtCode(lastText.split('\n'));
  if (!endsInFence) return [];
  // Markdown has the lines of a fence one for one, so they are the comment's last.
  const lines = linesOf(withoutClosingStars(content));
  const end = lines.findLastIndex(({ text }) => !isBlank(text)) + 1;
  const [fence, ...below] = lines.slice(Math.max(0, end - (unclosed.at(-1)?.length ?? 0)), end);
  return below.flatMap(({ text, offset }) => {
    const opening = openingOf(text, undefined);
    if (!opening || !fence) return [];
    const start = offset + indentOf(text).length;
    return { tag: opening.tag, start, end: offset + opening.length, fenceOffset: fence.offset };
  });
}
