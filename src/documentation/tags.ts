import type { DocTag } from '../model/types.js';
import type { Span } from '../text/span.js';
import { normalizeDocumentation } from './normalize.js';
import { BLANK, hasGutter } from './slips.js';

/** A tag, and where it opens in the comment's text. */
export interface FoundTag extends Span {
  readonly value: DocTag;
}

export interface Tagged {
  readonly description: string;
  readonly tags: readonly FoundTag[];
}

interface Section extends Span {
  readonly tag: string;
  text: string;
}

const GUTTER = new RegExp(`^${BLANK}*\\*?[ \\t]*`);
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
  const gutter = hasGutter(text) ? GUTTER : /^[ \t]*/;
  const description = { text: '' };
  const sections: Section[] = [];
  let isInList = false;

  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n)?/g)) {
    const margin = (index === 0 ? /^[ \t]*/ : gutter).exec(line)?.[0].length ?? 0;
    const opening = openingOf(line.slice(margin), isInList);
    if (opening) {
      isInList = opening.tag === PARAMETER_LIST || opening.isItem;
      sections.push({
        tag: opening.tag,
        text: '',
        start: index + margin,
        end: index + line.length,
      });
    }
    const rest = line.slice(margin + (opening?.length ?? 0));
    (sections.at(-1) ?? description).text += `${rest}\n`;
  }
  return { description: normalizeDocumentation(description.text), tags: sections.flatMap(tagOf) };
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

function tagOf({ tag, start, end, text: raw }: Section): FoundTag[] {
  const text = normalizeDocumentation(raw);
  // The heading of a list is no tag, but any words after it are kept.
  if (tag === PARAMETER_LIST)
    return text ? [{ start, end, value: { tag: 'parameters', text } }] : [];
  const [lead, name] =
    (tag === 'param' || tag === 'error' ? /^([^ \t\n:]+)(?:[ \t]*:)?/.exec(text) : null) ?? [];
  const value =
    lead && name
      ? { tag, name, text: normalizeDocumentation(text.slice(lead.length)) }
      : { tag, text };
  return [{ start, end, value }];
}
