// The little that must be known of Markdown to keep a comment's lines, and to leave its code alone.
import {
  CODE_SPAN,
  hasIndentedCode,
  JAVADOC_CODE,
  partsOfPre,
  type Stretch,
  stretchesOf,
} from './code.js';
import { needsItsLineBreaks } from './line-breaks.js';
import { FENCE, HEADING, ITEM, QUOTE, TABLE_RULE } from './markers.js';

const JAVADOC = /\{@(?:code|link)\s|<p>/i;

/** Its one group is the code of a `{@code}`. */
export const INLINE_JAVADOC = `${JAVADOC_CODE}|</?p>`;
const INLINE = new RegExp(`${CODE_SPAN}|${INLINE_JAVADOC}`, 'gi');

// A sign that can start a tag, a gutter or a block on its line, Javadoc's markup, or a closer's extra star.
const MAY_BE_MARKED = /(?:^|[\r\n])[^\S\r\n]*(?:[-*+#>=_~`|:[<@]|\d+[.)])|<p|\{@|\\\s|\*$/i;

/** Whether a text certainly has no tag and needs no Markdown. Most are like that, and it is quick to tell. */
export const isPlainProse = (text: string): boolean => !MAY_BE_MARKED.test(text);

/** The marker of an item that has text. */
function itemOn(line: string): { number: string | undefined } | undefined {
  const item = ITEM.exec(line);
  return item && /\S/.test(line.charAt(item[0].length)) ? { number: item[2] } : undefined;
}

/** Wrapped prose may start with a year, so a number above 1 must follow a blank line or an item. */
export function isListItem(line: string, previous: string, followsItem = false): boolean {
  const item = itemOn(line);
  if (!item?.number) return item !== undefined;
  if (followsItem) return true;
  return item.number === '1' || previous.trim() === '' || itemOn(previous)?.number !== undefined;
}

/** Whether a line is part of a list, a fence or a table. */
export function isBlockLine(line: string, previous: string): boolean {
  return isListItem(line, previous) || FENCE.test(line) || TABLE_RULE.test(line);
}

const longestTicksIn = (code: string): number =>
  code.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0;

export function codeSpan(code: string): string {
  const longest = longestTicksIn(code);
  const ticks = '`'.repeat(longest + 1);
  return longest > 0 ? `${ticks} ${code} ${ticks}` : ticks + code + ticks;
}

/** A fence that nothing in the code can close. */
export function fenceFor(code: string): string {
  return '`'.repeat(Math.max(3, longestTicksIn(code) + 1));
}

export function fenced(code: string, language = ''): string {
  const fence = fenceFor(code);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** What the code of a `{@code}` becomes. */
export function javadocCodeSpan(code: string): string {
  return codeSpan(code.trim().replace(/\s*\n\s*/g, ' '));
}

/** Lines without their margin as Markdown, unless they are plain prose. */
export function markdownOf(lines: readonly string[], isGuttered: boolean): string | undefined {
  const isMarked = (line: string, index: number): boolean =>
    isBlockLine(line, lines[index - 1] ?? '') || HEADING.test(line) || QUOTE.test(line);
  const text = trim(lines.join('\n'));
  // Without a gutter, indentation is too often mere alignment to count as code.
  const mayHaveIndentedCode = isGuttered && /\n[ \t]/.test(text);
  if (!mayHaveIndentedCode && isPlainProse(text)) return undefined;
  const stretches = stretchesOf(text);
  const isNeeded =
    stretches.some(({ kind }) => kind !== 'text') ||
    JAVADOC.test(text) ||
    lines.some(isMarked) ||
    (isGuttered && hasIndentedCode(text)) ||
    needsItsLineBreaks(text);
  return (isNeeded && trim(stretches.map(converted).join(''))) || undefined;
}

function converted({ kind, text }: Stretch, index: number, all: readonly Stretch[]): string {
  if (kind === 'fenced') return text;
  if (kind === 'pre')
    return fenced(trimEnd(partsOfPre(text).code, ' \t\n').replace(/^(?:[ \t\n]*\n|[ \t]+)/, ''));
  // A fence needs lines of its own.
  const [before, after] = [all[index - 1]?.kind, all[index + 1]?.kind];
  let prose = withoutJavadoc(text);
  if (before === 'pre') prose = prose.replace(/^[ \t]*\n?/, '\n');
  if (after === 'pre') prose = trimEnd(prose, ' \t');
  return after === undefined || prose.endsWith('\n') ? prose : `${prose}\n`;
}

function withoutJavadoc(text: string): string {
  if (!/\{@code|<\/?p>/i.test(text)) return text;
  // No model holds a NUL, so it can mark where paragraphs part.
  const marked = text.replace(
    INLINE,
    (whole, ticks: string | undefined, code: string | undefined) => {
      if (ticks) return whole;
      if (code !== undefined) return javadocCodeSpan(code);
      return whole.charAt(1) === '/' ? '' : '\0';
    },
  );
  const paragraphs = marked.split('\0');
  return paragraphs.length === 1 ? marked : paragraphs.map(trim).filter(Boolean).join('\n\n');
}

/** Unlike String's own, it keeps no-break spaces, which are content. */
export function trim(text: string): string {
  return trimEnd(text, ' \t\n').replace(/^[ \t\n]+/, '');
}

function trimEnd(text: string, blanks: string): string {
  let end = text.length;
  while (end > 0 && blanks.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
