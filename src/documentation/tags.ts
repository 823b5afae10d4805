import { withoutAbsent } from '../model/absent.js';
import type { DocTag } from '../model/types.js';
import type { Span } from '../text/span.js';
import { lastPreCloserOf } from './code.js';
import { gutterColumnOf } from './gutter.js';
import { Indentation } from './indentation.js';
import {
  type CommentLine,
  commonMarginOf,
  indentOf,
  isBlank,
  linesOf,
  withoutIndent,
} from './margins.js';
import { markdownOf } from './markdown.js';
import { normalizeDocumentation } from './normalize.js';
import { type Opening, openingOf, PARAMETER_LIST } from './openings.js';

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

/** The description, or a tag with its text. Each is a Markdown document of its own. */
interface Section {
  /** Without their margin. */
  readonly lines: string[];
  readonly margin: number;
  readonly indentation: Indentation;
  textEnd: number;
}

interface TagSection extends Span {
  readonly section: Section;
  readonly tag: string;
}

/** The tags that document another element: a parameter or a response. */
const TAGS_WITH_TARGETS: readonly string[] = ['param', 'return', 'error'];

// JSDoc writes a type before the name, and an optional name in brackets: @param {string} [q=all]
const JSDOC_TYPE = /^[ \t]*\{(?!@)(?:[^{}\n]|\{[^{}\n]{0,200}\}){1,200}\}[ \t]+(?=[^\s:{-])/;
const OPTIONAL_NAME =
  /^[ \t]*\[([^\s:=[\]{](?:[^\s:=[\]{]|\[[^\s:=[\]]*\]){0,200})(?:[ \t]*=(?:[^[\]\n]|\[\]){0,200})?\](?:[ \t]*:)?/;
const NAME = /^[ \t\n]*([^ \t\n:]+)(?:[ \t]*(?:\n[ \t]*)?:)?/;
const HYPHEN = /^[ \t]+-(?=[ \t\n]|$)/;

/** Reads the text between a comment's markers as Javadoc or Swift would. */
export function readTagged(content: string): Tagged {
  const text = withoutClosingStars(content);
  const column = gutterColumnOf(text);
  const isGuttered = column !== undefined;
  const lines = linesOf(text, column);
  const texts = lines.map((line) => line.text);
  const lastCloser = /<\/pre>/i.test(text) ? lastPreCloserOf(texts) : -1;
  const sectionAt = (margin: number): Section => ({
    lines: [],
    margin,
    indentation: new Indentation(isGuttered),
    textEnd: 0,
  });
  const description = sectionAt(isGuttered ? 0 : marginAfter(0, texts, undefined));
  const sections: TagSection[] = [];
  let previous: Opening | undefined;

  for (let index = 0; index < lines.length; index++) {
    const { text: written, offset: lineStart } = lines[index] as CommentLine;
    // The space after the opener is no indentation.
    const line = index === 0 ? withoutIndent(written) : written;
    const end = lineStart + written.length;
    const section = sections.at(-1)?.section ?? description;
    const indent = indentOf(line).length;
    const inMargin = isBlank(line) ? '' : line.slice(Math.min(indent, section.margin));
    const { kept, isCode } = section.indentation.take(inMargin, index < lastCloser);
    const opening = isCode ? undefined : openingOf(line, previous, index > 0 || isGuttered);
    if (!opening) {
      section.lines.push(kept);
      if (kept) section.textEnd = end;
      continue;
    }
    previous = opening;
    const { tag } = opening;
    const rest = line.slice(opening.length);
    const next = sectionAt(marginAfter(index, texts, opening));
    next.lines.push(rest);
    next.indentation.take(withoutIndent(splitName(tag, rest).text), index < lastCloser);
    next.textEnd = end;
    sections.push({ section: next, tag, start: end - line.length + indent, end });
  }
  return {
    description: normalizeDocumentation(description.lines.join('\n')),
    markdown: markdownOf(description.lines, isGuttered),
    tags: sections.flatMap((section) => tagOf(section, isGuttered)),
  };
}

/**
 * The indentation that the lines after this one have in common. It cannot depend on where the section
 * ends, since that depends on it. So it is measured up to the next line that looks like a tag.
 */
function marginAfter(
  index: number,
  lines: readonly string[],
  opening: Opening | undefined,
): number {
  const measured: string[] = [];
  for (let next = index + 1; next < lines.length; next++) {
    const line = lines[next] ?? '';
    if (measured.length > 0 && openingOf(line, opening)) break;
    if (!isBlank(line)) measured.push(line);
  }
  return commonMarginOf(measured).length;
}

export function withoutClosingStars(content: string): string {
  let end = content.length;
  while (content.charAt(end - 1) === '*') end--;
  return content.slice(0, end);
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

function tagOf({ tag, start, end, section }: TagSection, isGuttered: boolean): FoundTag[] {
  const { lines, textEnd } = section;
  const { name, text: rest, skipped } = splitName(tag, lines.join('\n'));
  const text = normalizeDocumentation(rest);
  // The heading of a list is no tag, but any words after it are kept.
  if (tag === PARAMETER_LIST && !text) return [];
  const markdown = markdownOf(rest.split('\n'), isGuttered);
  const value = withoutAbsent({
    tag: tag === PARAMETER_LIST ? 'parameters' : tag,
    name,
    text,
    markdown,
  });
  return [{ start, end, value, textStart: end - (lines[0]?.length ?? 0) + skipped, textEnd }];
}
