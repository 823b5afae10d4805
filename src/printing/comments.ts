// Writes documentation as a comment from which normalization gives it back.

import { hasGutter } from '../documentation/gutter.js';
import { readTagged, type Tagged } from '../documentation/tags.js';
import type { Documented } from '../model/documented.js';
import type { DocTag } from '../model/types.js';
import { mergedText, type Side } from './comment-text.js';
import { UnspellableValue } from './spelling.js';

const WIDTH = 100;

// A line may break at a lone space, if the next line cannot pass for a gutter, tag or list. After a
// backslash, Markdown would take it for a hard line break.
const SAFE_BREAK = /(?<=[^\s\\]) [\p{L}("]/uy;
// A break in such a paragraph could change its kind of block.
const STARTS_A_BLOCK = /^(?:```|[-|:#>]|<[^<>]*>|\[[^[\]]*\]:)/;

function isSafeBreak(text: string, offset: number): boolean {
  SAFE_BREAK.lastIndex = offset;
  return text.charAt(offset) === ' ' && SAFE_BREAK.test(text);
}

/** The last safe break within the width, or else the first beyond it, or else the end. */
function endOfLineFrom(start: number, paragraph: string, width: number): number {
  if (paragraph.length - start <= width || STARTS_A_BLOCK.test(paragraph)) return paragraph.length;
  for (let end = start + width; end > start; end--) if (isSafeBreak(paragraph, end)) return end;
  let end = start + width;
  while (end < paragraph.length && !isSafeBreak(paragraph, end)) end++;
  return end;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    for (let start = 0, end = 0; start <= paragraph.length; start = end + 1) {
      end = endOfLineFrom(start, paragraph, width);
      lines.push(paragraph.slice(start, end));
    }
  }
  return lines;
}

/** The ways to break a text into lines, likeliest first. */
function layoutsOf(text: string, markdown: string | undefined, width: number): string[] {
  if (markdown === undefined) return [wrap(text, width).join('\n')];
  const sides: Side[] = /<p>/i.test(text) ? ['before', 'after'] : ['before'];
  const merged = sides.map((side) => mergedText(text, markdown, side));
  return [...new Set([...merged, ...merged.map((each) => each.replace(/(?<=<p>) /gi, '\n'))])];
}

const withGutter = (lines: readonly string[]): string[] =>
  lines.map((line) => (line ? ` * ${line}` : ' *'));

/** Reads a text as the lines of a comment that has a gutter, so that its own stars and indentation stay. */
export const readBack = (text: string): Tagged =>
  readTagged(['', ...withGutter(text.split('\n')), ' '].join('\n'));

function descriptionLinesOf({ documentation, markdown }: Documented, width: number): string[] {
  if (!documentation) return [];
  const [usual = '', ...others] = layoutsOf(documentation, markdown, width);
  const isExact = (layout: string): boolean => readBack(layout).markdown === markdown;
  return ((others.length > 0 && [usual, ...others].find(isExact)) || usual).split('\n');
}

export const UNWRITABLE =
  'cannot hold */, a NUL or half a character, since it is written as a comment';

export function isWritable(text: string): boolean {
  return !text.includes('*/') && !/[\0\p{Cs}]/u.test(text);
}

function requireWritable<Key extends string>(
  holder: { readonly [Own in Key]?: string },
  ...keys: Key[]
): void {
  for (const key of keys)
    if (!isWritable(holder[key] ?? '')) throw new UnspellableValue(holder, key, UNWRITABLE);
}

function tagLinesOf(docTag: DocTag, isLast: boolean, width: number): string[] {
  requireWritable(docTag, 'tag', 'name', 'text', 'markdown');
  const { tag, name, text, markdown } = docTag;
  const lead = `@${tag}${name === undefined ? '' : ` ${name}${text.startsWith(':') ? ':' : ''}`}`;
  // A hyphen would be dropped after the name, and a break could make HTML, a link definition or a fence.
  if (markdown === undefined && !/^(?:[-<[]|```)/.test(text))
    return wrap(text ? `${lead} ${text}` : lead, width);

  // A list or a fence goes on a line of its own, as does text whose later lines are all indented.
  const joints = STARTS_A_BLOCK.test(markdown ?? '') ? ['\n', ' ', ' - '] : [' ', '\n', ' - '];
  const candidates = layoutsOf(text, markdown, width).flatMap((layout) =>
    joints.map((joint) => lead + joint + layout),
  );
  const readings = candidates.map(
    (each) => readBack(isLast ? each : `${each}\n@next`).tags[0]?.value,
  );
  const exact = readings.findIndex((read) => read?.text === text && read.markdown === markdown);
  const chosen = exact >= 0 ? exact : readings.findIndex((read) => read?.text === text);
  return (candidates[Math.max(chosen, 0)] as string).split('\n');
}

/** The lines of an element's comment, without their indentation, which takes this many `columns`. */
export function commentOf(node: Documented, columns: number): string[] {
  const width = Math.max(WIDTH - columns, WIDTH / 2);
  const { markdown, docTags = [] } = node;
  requireWritable(node, 'documentation', 'markdown');
  const description = descriptionLinesOf(node, width - '/**  */'.length);
  if (description.length === 1 && docTags.length === 0) return [`/** ${description[0]} */`];
  const tags = docTags.flatMap((each, index) =>
    tagLinesOf(each, index === docTags.length - 1, width - ' * '.length),
  );
  const lines = [...description, ...tags];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  if (tags.length > 0 || markdown) return ['/**', ...withGutter(lines), ' */'];

  const [first = '', ...rest] = lines.map((line) => line && `    ${line}`);
  const opening = hasGutter(lines.join('\n')) ? ['/**', first] : [`/** ${first.slice(4)}`];
  return [...opening, ...rest.slice(0, -1), `${rest.at(-1)} */`];
}
