// Writes documentation as a comment from which normalization gives it back.

import { hasGutter } from '../documentation/gutter.js';
import { innerOpenerOf } from '../documentation/mistakes.js';
import type { Documented } from '../model/documented.js';
import type { DocTag } from '../model/types.js';
import { conflictMarkerIn } from '../syntax/nest/conflicts.js';
import { readBack, startsWithBlock, withGutter } from './blocks.js';
import { mergedText, type Side } from './comment-text.js';
import { UnspellableValue } from './spelling.js';
import { widthAfter, wrap } from './wrapping.js';

/** The ways to break a text into the lines of its `markdown`, likeliest first. */
function layoutsOf(text: string, markdown: string): string[] {
  const sides: Side[] = /<p>/i.test(text) ? ['before', 'after'] : ['before'];
  const merged = sides.map((side) => mergedText(text, markdown, side));
  return [...new Set([...merged, ...merged.map((each) => each.replace(/(?<=<p>) /gi, '\n'))])];
}

function descriptionLinesOf({ documentation, markdown }: Documented, width: number): string[] {
  if (!documentation) return [];
  if (markdown === undefined) return wrap(documentation, width).split('\n');
  const [usual = '', ...others] = layoutsOf(documentation, markdown);
  const isExact = (layout: string): boolean => readBack(layout).markdown === markdown;
  return ((others.length > 0 && [usual, ...others].find(isExact)) || usual).split('\n');
}

export const UNWRITABLE =
  'cannot hold */, a NUL or half a character, since it is written as a comment';

export function isWritable(text: string): boolean {
  return !text.includes('*/') && !/[\0\p{Cs}]/u.test(text);
}

/** Why the parser would refuse a comment that has this content, if it would. */
export function mistakeIn(content: string, ignore: readonly string[] = []): string | undefined {
  if (!ignore.includes('comment-inside-comment') && innerOpenerOf(content) !== undefined)
    return 'has a /* that would look like a forgotten */';
  if (!ignore.includes('merge-conflict') && conflictMarkerIn(content) !== undefined)
    return 'has a line that starts like the marker of a merge conflict';
  return undefined;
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
  // A hyphen after the name is dropped, so a text that starts with one may need another before it.
  if (markdown === undefined && !text.startsWith('-'))
    return wrap(text ? `${lead} ${text}` : lead, width).split('\n');

  const joints = startsWithBlock(markdown ?? '') ? ['\n', ' ', ' - '] : [' ', '\n', ' - '];
  const joined = (layout: string): string[] => joints.map((joint) => lead + joint + layout);
  const candidates =
    markdown === undefined
      ? joined(text).map((each) => wrap(each, width))
      : layoutsOf(text, markdown).flatMap(joined);
  const readsBack = (candidate: string, isExact: boolean): boolean => {
    const read = readBack(isLast ? candidate : `${candidate}\n@next`).tags[0]?.value;
    return read?.text === text && (!isExact || read.markdown === markdown);
  };
  const chosen =
    candidates.find((each) => readsBack(each, true)) ??
    candidates.find((each) => readsBack(each, false));
  return (chosen ?? (candidates[0] as string)).split('\n');
}

/** The lines of an element's comment, without their indentation, which takes this many `columns`. */
export function commentOf(node: Documented, columns: number, readsTags: boolean): string[] {
  const width = widthAfter(columns);
  const isRefused = (lines: string[]): boolean => lines.length > 1 && !!mistakeIn(lines.join('\n'));
  const usual = laidOut(node, width, false);
  if (!isRefused(usual)) return usual;
  // An opener is accepted on the first line, and behind a star.
  const other = laidOut(node, readsTags ? width : Number.POSITIVE_INFINITY, readsTags);
  return isRefused(other) ? usual : other;
}

function laidOut(node: Documented, width: number, isStarred: boolean): string[] {
  const { markdown, docTags = [] } = node;
  requireWritable(node, 'documentation', 'markdown');
  const description = descriptionLinesOf(node, width - '/**  */'.length);
  if (description.length === 1 && docTags.length === 0) return [`/** ${description[0]} */`];
  const tags = docTags.flatMap((each, index) =>
    tagLinesOf(each, index === docTags.length - 1, width - ' * '.length),
  );
  const lines = [...description, ...tags];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  if (isStarred || tags.length > 0 || markdown) return ['/**', ...withGutter(lines), ' */'];

  const [first = '', ...rest] = lines.map((line) => line && `    ${line}`);
  const opening = hasGutter(lines.join('\n')) ? ['/**', first] : [`/** ${first.slice(4)}`];
  return [...opening, ...rest.slice(0, -1), `${rest.at(-1)} */`];
}
