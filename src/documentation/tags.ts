import type { DocTag } from '../model/types.js';
import type { Span } from '../text/span.js';
import { CodeTracker, lastPreCloserOf } from './code.js';
import { hasGutter } from './gutter.js';
import { commonMarginOf, indentOf, isBlank, linesOf } from './margins.js';
import { markdownOf } from './markdown.js';
import { normalizeDocumentation } from './normalize.js';

/** A tag, and where it opens in the comment's text. */
export interface FoundTag extends Span {
  readonly value: DocTag;
  /** Where its name or text starts, or the space before that. */
  readonly textStart: number;
  /** The end of its last line that is not blank. */
  readonly textEnd: number;
}

export interface Tagged {
  readonly description: string;
  readonly markdown: string | undefined;
  readonly tags: readonly FoundTag[];
}

/** How a line starts a tag. */
interface Opening {
  readonly tag: string;
  readonly length: number;
  /** Whether it is an item of Swift's list of parameters. */
  readonly isItem: boolean;
}

/** The description, or a tag with its text. Each is a Markdown document of its own. */
interface Section {
  /** Without their margin. */
  readonly lines: string[];
  readonly margin: number;
  readonly code: CodeTracker;
  hasText: boolean;
  textEnd: number;
}

interface TagSection extends Section, Span {
  readonly tag: string;
}

/** The tags that document another element: a parameter or a response. */
const TAGS_WITH_TARGETS: readonly string[] = ['param', 'return', 'error'];

const PARAMETER_LIST = '- parameters';

// Each matches how a tag opens. A `param` or `error` leaves its name at the start of its text.
const AT_TAG = /^@(\p{L}[\p{L}\d_-]*)(?::|(?=[ \t])|$)/u;
// Doxygen writes a direction: @param[in] q
const DIRECTED_PARAM = /^@(param)[ \t]*\[(?:in|out|in, ?out|out, ?in|inout)\](?=[ \t]+[^\s:-])/;
// JSDoc writes a type before the name, and an optional name in brackets: @param {string} [q=all]
const JSDOC_TYPE = /^[ \t]*\{(?!@)(?:[^{}\n]|\{[^{}\n]{0,200}\}){1,200}\}[ \t]+(?=[^\s:{-])/;
const OPTIONAL_NAME = /^[ \t]*\[([^\s:=[\]{]+)(?:[ \t]*=(?:[^[\]\n]|\[\]){0,200})?\](?:[ \t]*:)?/;
const NAME = /^[ \t\n]*([^ \t\n:]+)(?:[ \t]*(?:\n[ \t]*)?:)?/;
const HYPHEN = /^[ \t]+-(?=[ \t\n]|$)/;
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
  const lines = linesOf(text);
  const texts = lines.map((line) => line.text);
  const lastCloser = lastPreCloserOf(texts);
  const sectionAt = (margin: number): Section => ({
    lines: [],
    margin,
    code: new CodeTracker(),
    hasText: false,
    textEnd: 0,
  });
  const description = sectionAt(isGuttered ? 0 : marginAfter(0, texts, false));
  const sections: TagSection[] = [];
  let isInList = false;

  for (const [index, { text: line, offset }] of lines.entries()) {
    const section = sections.at(-1) ?? description;
    const indent = indentOf(line).length;
    const kept = isBlank(line) ? '' : line.slice(Math.min(indent, section.margin));
    const isCode = takeLine(section, kept, index < lastCloser);
    const opening: Opening | undefined = isCode
      ? undefined
      : openingOf(line.slice(indent), isInList);
    if (!opening) {
      section.lines.push(kept);
      if (kept) section.textEnd = offset + line.length;
      continue;
    }
    const { tag, isItem }: Opening = opening;
    const rest = line.slice(indent + opening.length);
    isInList = tag === PARAMETER_LIST || isItem;
    const next = sectionAt(marginAfter(index, texts, isInList));
    next.lines.push(rest);
    takeLine(next, splitName(tag, rest).text, index < lastCloser);
    const end = offset + line.length;
    sections.push({ ...next, tag, start: offset + indent, end, textEnd: end });
  }
  return {
    description: normalizeDocumentation(description.lines.join('\n')),
    markdown: markdownOf(description.lines, isGuttered),
    tags: sections.flatMap((section) => tagOf(section, isGuttered)),
  };
}

/** Whether a section's next line is fenced code. As in `markdown`, its first text has no indentation. */
function takeLine(section: Section, line: string, hasLaterPreCloser: boolean): boolean {
  const text = section.hasText ? line : line.slice(indentOf(line).length);
  section.hasText ||= text !== '';
  const kind = section.code.take(text, hasLaterPreCloser);
  return kind === 'fenced' || kind === 'pre';
}

/**
 * The indentation that the lines after this one have in common. It cannot depend on where the section
 * ends, since that depends on it. So it is measured up to the next line that looks like a tag.
 */
function marginAfter(index: number, lines: readonly string[], isInList: boolean): number {
  const measured: string[] = [];
  for (let next = index + 1; next < lines.length; next++) {
    const line = lines[next] ?? '';
    if (measured.length > 0 && openingOf(line.trimStart(), isInList)) break;
    if (!isBlank(line)) measured.push(line);
  }
  return commonMarginOf(measured).length;
}

export function withoutClosingStars(content: string): string {
  let end = content.length;
  while (content.charAt(end - 1) === '*') end--;
  return content.slice(0, end);
}

function openingOf(line: string, isInList: boolean): Opening | undefined {
  const [at, word] = DIRECTED_PARAM.exec(line) ?? AT_TAG.exec(line) ?? [];
  if (at && word)
    return { tag: word === 'returns' ? 'return' : word, length: at.length, isItem: false };
  for (const [tag, opening] of SWIFT_TAGS) {
    const match = opening.exec(line);
    if (match) return { tag, length: match[0].length, isItem: false };
  }
  const item = isInList ? LIST_ITEM.exec(line) : null;
  return item ? { tag: 'param', length: item[0].length, isItem: true } : undefined;
}

interface Split {
  readonly name: string | undefined;
  readonly text: string;
  /** The length of the JSDoc type that stands before the name. */
  readonly skipped: number;
}

/** A tag's name, if it takes one, and its text without the colon or hyphen that leads up to it. */
function splitName(tag: string, whole: string): Split {
  const rest = tag === 'param' ? whole.replace(JSDOC_TYPE, '') : whole;
  const optional = tag === 'param' ? OPTIONAL_NAME.exec(rest) : null;
  const isNamed = tag === 'param' || tag === 'error';
  const [lead = '', name] = optional ?? ((isNamed && NAME.exec(rest)) || []);
  const text = rest.slice(lead.length);
  return {
    name,
    text: TAGS_WITH_TARGETS.includes(tag) ? text.replace(HYPHEN, '') : text,
    skipped: whole.length - rest.length,
  };
}

function tagOf({ tag, start, end, textEnd, lines }: TagSection, isGuttered: boolean): FoundTag[] {
  const { name, text: rest, skipped } = splitName(tag, lines.join('\n'));
  const text = normalizeDocumentation(rest);
  // The heading of a list is no tag, but any words after it are kept.
  if (tag === PARAMETER_LIST && !text) return [];
  const markdown = markdownOf(rest.split('\n'), isGuttered);
  const value = {
    tag: tag === PARAMETER_LIST ? 'parameters' : tag,
    ...(name && { name }),
    text,
    ...(markdown && { markdown }),
  };
  return [{ start, end, value, textStart: end - (lines[0]?.length ?? 0) + skipped, textEnd }];
}
