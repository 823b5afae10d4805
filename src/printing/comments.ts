// Writes documentation as a comment from which normalization gives it back.

import { INLINE_JAVADOC, javadocCodeSpan, markdownOf } from '../documentation/markdown.js';
import { hasGutter } from '../documentation/slips.js';
import { readTagged } from '../documentation/tags.js';
import type { Documented } from '../model/documented.js';
import type { DocTag } from '../model/types.js';
import { UnspellableValue } from './spelling.js';

// A line may break at a lone space, if the next line cannot pass for a gutter, tag or list.
const SAFE_BREAK = /(?<=\S) [\p{L}("]/uy;
const FENCE_SIGNS = ['```', '~~~'];
const SPACE_AFTER_PARAGRAPH = /(?:<p>)+[ \t\n]/iy;
const STARTS_A_BLOCK = /^(?:```|[-|:#>])/;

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

/**
 * Rebuilds the comment's text from its two readings. The words come from `documentation`, which
 * still has Javadoc's markup, and the whitespace from `markdown`. Where a <p> stood, `markdown` has
 * one run of whitespace for two, and `side` says which of the two gets it.
 */
function mergedText(documentation: string, markdown: string, side: 'before' | 'after'): string {
  const pieces = new RegExp(`${INLINE_JAVADOC}|[ \\t\\n]+|[^]`, 'gi');
  const spaces = /[ \t\n]*/y;
  let merged = '';
  let offset = 0;
  for (let match = pieces.exec(documentation); match; match = pieces.exec(documentation)) {
    const [piece, code] = match;
    spaces.lastIndex = offset;
    const own = spaces.exec(markdown)?.[0] ?? '';
    if (/^[ \t\n]/.test(piece)) {
      const breaks = own.split('\n').length - 1;
      const normalized = breaks === 0 ? own : breaks === 1 ? ' ' : '\n\n';
      SPACE_AFTER_PARAGRAPH.lastIndex = pieces.lastIndex;
      const waits = side === 'after' && SPACE_AFTER_PARAGRAPH.test(documentation);
      if (!waits) offset += own.length;
      // Beside a <p>, Markdown does not show what the comment had, but a fence needs its own line.
      const isAtFence =
        (side === 'before' && FENCE_SIGNS.includes(markdown.slice(offset, offset + 3))) ||
        FENCE_SIGNS.includes(merged.slice(-3));
      if (!waits && normalized === piece) merged += own;
      else if (isAtFence && piece === ' ') merged += '\n';
      else if (isAtFence && breaks === 1 && piece === '\n\n') merged += `\n${own}`;
      else merged += piece;
    } else if (piece.length > 1 && markdown.startsWith(piece.slice(0, 3), offset + own.length)) {
      // It stands in code, where it is no markup.
      merged += piece.charAt(0);
      offset += own.length + 1;
      pieces.lastIndex = match.index + 1;
    } else {
      merged += piece;
      // Markdown has no <p> or </p>.
      const plain = piece.length > 1 ? '' : piece;
      const written = code === undefined ? plain : javadocCodeSpan(code);
      if (written) offset += own.length + written.length;
    }
  }
  return merged;
}

function linesOf(
  lead: string,
  text: string,
  markdown: string | undefined,
  width: number,
): string[] {
  if (markdown === undefined) return wrap(text ? lead + text : lead.trimEnd(), width);
  const usual = mergedText(text, markdown, 'before');
  const isRight = !/<p>/i.test(text) || markdownOf(usual.split('\n')) === markdown;
  return (lead + (isRight ? usual : mergedText(text, markdown, 'after'))).split('\n');
}

function requireWritable<Key extends string>(
  holder: { readonly [Own in Key]?: string },
  ...keys: Key[]
): void {
  for (const key of keys) {
    const text = holder[key];
    if (text && (text.includes('*/') || /[\0\p{Cs}]/u.test(text))) {
      throw new UnspellableValue(
        holder,
        key,
        'cannot hold */, a NUL or half a character, since it is written as a comment',
      );
    }
  }
}

function tagLinesOf(docTag: DocTag, isLast: boolean, width: number): string[] {
  requireWritable(docTag, 'tag', 'name', 'text', 'markdown');
  const { tag, name, text, markdown } = docTag;
  const named = name === undefined ? '' : `${name}${text.startsWith(':') ? ':' : ''} `;
  const lead = `@${tag} ${named}`;
  const lines = linesOf(lead, text, markdown, width);
  const opening = lines[0]?.slice(lead.length) ?? '';
  if (!FENCE_SIGNS.includes(opening.slice(0, 3))) return lines;

  // A fence is one only at the start of a line, so it goes there, unless it then hides the next
  // tag or no longer hides a line of its own text.
  const moved = [lead.trimEnd(), opening, ...lines.slice(1)];
  const [first] = readTagged([...moved, isLast ? '' : '@next'].join('\n')).tags;
  return first?.value.text === text ? moved : lines;
}

/** The lines of an element's comment, without their indentation. `width` is the room after it. */
export function commentOf(node: Documented, width: number): string[] {
  const { documentation, markdown, docTags = [] } = node;
  requireWritable(node, 'documentation', 'markdown');
  const description = documentation
    ? linesOf('', documentation, markdown, width - '/**  */'.length)
    : [];
  if (description.length === 1 && docTags.length === 0) return [`/** ${description[0]} */`];
  const tags = docTags.flatMap((each, index) =>
    tagLinesOf(each, index === docTags.length - 1, width - ' * '.length),
  );
  const lines = [...description, ...tags];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  if (tags.length > 0 || markdown)
    return ['/**', ...lines.map((line) => (line ? ` * ${line}` : ' *')), ' */'];

  const [first = '', ...rest] = lines.map((line) => line && `    ${line}`);
  const opening = hasGutter(lines.join('\n')) ? ['/**', first] : [`/** ${first.slice(4)}`];
  return [...opening, ...rest.slice(0, -1), `${rest.at(-1)} */`];
}
