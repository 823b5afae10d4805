import type { DocTag } from '../model/types.js';
import type { Span } from '../text/span.js';
import { commonMarginOf, indentOf, isBlank, linesOf } from './margins.js';
import { Fences, markdownOf } from './markdown.js';
import { normalizeDocumentation } from './normalize.js';
import { hasGutter } from './slips.js';

/** A tag, and where it opens in the comment's text. */
export interface FoundTag extends Span {
  readonly value: DocTag;
  /** Where its name or text starts, or the space before that. */
  readonly textStart: number;
}

export interface Tagged {
  readonly description: string;
  readonly markdown: string | undefined;
  readonly tags: readonly FoundTag[];
}

interface Section extends Span {
  readonly tag: string;
  readonly lines: string[];
}

const PARAMETER_LIST = '- parameters';

// Each matches how a tag opens. A `param` or `error` leaves its name at the start of its text.
const AT_TAG = /^@(\p{L}[\p{L}\d_-]*)(?::|(?=[ \t])|$)/u;
const LIST_ITEM = /^-[ \t]*(?=[^\s:]+[ \t]*:)/;
const SWIFT_TAGS: readonly [tag: string, opening: RegExp][] = [
  [PARAMETER_LIST, /^-[ \t]*parameters[ \t]*:/i],
  ['param', /^-[ \t]*parameter[ \t]+(?=[^\s:]+[ \t]*:)/i],
  ['return', /^-[ \t]*returns[ \t]*:/i],
  ['error', /^-[ \t]*error[ \t]+(?=[^\s:]+[ \t]*:)/i],
];

/** Reads the text between a comment's markers as Javadoc or Swift would. */
export function readTagged(content: string): Tagged {
  const text = withoutClosingStars(content);
  const isGuttered = hasGutter(text);
  const description: string[] = [];
  const sections: Section[] = [];
  const fences = new Fences();
  let isInList = false;

  for (const { text: line, offset } of linesOf(text)) {
    const indent = indentOf(line).length;
    const opening: ReturnType<typeof openingOf> = fences.take(line)
      ? undefined
      : openingOf(line.slice(indent), isInList);
    if (opening) {
      isInList = opening.tag === PARAMETER_LIST || opening.isItem;
      const lines = [line.slice(indent + opening.length)];
      sections.push({ tag: opening.tag, lines, start: offset + indent, end: offset + line.length });
    } else {
      (sections.at(-1)?.lines ?? description).push(line);
    }
  }
  return {
    description: normalizeDocumentation(description.join('\n')),
    markdown: markdownOf(withoutMargin(description, isGuttered)),
    tags: sections.flatMap((section) => tagOf(section, isGuttered)),
  };
}

function withoutMargin([first = '', ...others]: readonly string[], isGuttered: boolean): string[] {
  const margin = isGuttered ? 0 : commonMarginOf(others).length;
  const rest = others.map((line) => (isBlank(line) ? '' : line.slice(margin)));
  return [first.slice(indentOf(first).length), ...rest];
}

function withoutClosingStars(content: string): string {
  let end = content.length;
  while (content.charAt(end - 1) === '*') end--;
  return content.slice(0, end);
}

function openingOf(
  line: string,
  isInList: boolean,
): { tag: string; length: number; isItem: boolean } | undefined {
  const [at, word] = AT_TAG.exec(line) ?? [];
  if (at && word)
    return { tag: word === 'returns' ? 'return' : word, length: at.length, isItem: false };
  for (const [tag, opening] of SWIFT_TAGS) {
    const match = opening.exec(line);
    if (match) return { tag, length: match[0].length, isItem: false };
  }
  const item = isInList ? LIST_ITEM.exec(line) : null;
  return item ? { tag: 'param', length: item[0].length, isItem: true } : undefined;
}

function tagOf({ tag, start, end, lines }: Section, isGuttered: boolean): FoundTag[] {
  const whole = lines.join('\n');
  const isNamed = tag === 'param' || tag === 'error';
  const [lead = '', name] =
    (isNamed && /^[ \t\n]*([^ \t\n:]+)(?:[ \t]*(?:\n[ \t]*)?:)?/.exec(whole)) || [];
  const rest = whole.slice(lead.length);
  const text = normalizeDocumentation(rest);
  // The heading of a list is no tag, but any words after it are kept.
  if (tag === PARAMETER_LIST && !text) return [];
  const markdown = markdownOf(withoutMargin(rest.split('\n'), isGuttered));
  const value = {
    tag: tag === PARAMETER_LIST ? 'parameters' : tag,
    ...(name && { name }),
    text,
    ...(markdown && { markdown }),
  };
  return [{ start, end, value, textStart: end - (lines[0]?.length ?? 0) }];
}
