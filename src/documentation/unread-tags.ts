import { CODE_SPAN } from './code.js';
import { CodeBlocks } from './commonmark.js';
import type { Tagged } from './tags.js';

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
    .flatMap((text) => [...withoutCodeBlocks(text).matchAll(AT_WORD)])
    .flatMap(({ 2: word, 3: next }) => (word ? { word, looksLikeTag: !next || next === ':' } : []));
}

function withoutCodeBlocks(markdown: string): string {
  const blocks = new CodeBlocks();
  return markdown
    .split('\n')
    .filter((line) => blocks.take(line) === 'text')
    .join('\n');
}
