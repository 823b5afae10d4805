// Rebuilds a comment's text from its two readings. The words come from `documentation`, which still
// has Javadoc's markup, and the line breaks and indentation come from `markdown`.
import { endOfPre, partsOfPre } from '../documentation/code.js';
import { INLINE_JAVADOC, javadocCodeSpan } from '../documentation/markdown.js';
import { normalizeDocumentation } from '../documentation/normalize.js';

const FENCE_SIGNS = ['```', '~~~'];
const SPACE_AFTER_PARAGRAPH = /(?:<p>)+[ \t\n]/iy;
const FENCED_BLOCK = /(`{3,})\n(.*?)\n\1/sy;

/** Where a <p> stood, `markdown` has one run of whitespace for two. This says which one gets it. */
export type Side = 'before' | 'after';

export function mergedText(documentation: string, markdown: string, side: Side): string {
  const pieces = new RegExp(`${INLINE_JAVADOC}|<pre>|[ \\t\\n]+|[^]`, 'gi');
  const spaces = /[ \t\n]*/y;
  // A list, since looking at the end of a growing string copies all of it.
  const merged: string[] = [];
  let offset = 0;
  let preEnd = -1;
  for (let match = pieces.exec(documentation); match; match = pieces.exec(documentation)) {
    const [piece, code] = match;
    spaces.lastIndex = offset;
    const own = spaces.exec(markdown)?.[0] ?? '';
    if (/^[ \t\n]/.test(piece)) {
      const breaks = own.split('\n').length - 1;
      const normalized = normalizeDocumentation(`(${own})`).slice(1, -1);
      SPACE_AFTER_PARAGRAPH.lastIndex = pieces.lastIndex;
      const waits = side === 'after' && SPACE_AFTER_PARAGRAPH.test(documentation);
      if (!waits) offset += own.length;
      // Beside a <p>, Markdown does not show what the comment had, but a fence needs its own line.
      const isAtFence =
        (side === 'before' && FENCE_SIGNS.includes(markdown.slice(offset, offset + 3))) ||
        FENCE_SIGNS.includes(merged.slice(-3).join('').slice(-3));
      // What followed a <pre> on its line would be a tag on the next.
      const isAtTag = match.index === preEnd && documentation[pieces.lastIndex] === '@';
      if (!waits && !isAtTag && normalized === piece) merged.push(own);
      else if (isAtFence && piece === ' ') merged.push('\n');
      else if (isAtFence && breaks === 1 && piece === '\n\n') merged.push(`\n${own}`);
      else merged.push(piece);
    } else if (piece.length > 1 && markdown.startsWith(piece.slice(0, 3), offset + own.length)) {
      // It stands in code, where it is no markup.
      merged.push(piece.charAt(0));
      offset += own.length + 1;
      pieces.lastIndex = match.index + 1;
    } else if (/^<pre>/i.test(piece)) {
      FENCED_BLOCK.lastIndex = offset + own.length;
      const [block = '', , body = ''] = FENCED_BLOCK.exec(markdown) ?? [];
      pieces.lastIndex = endOfPre(documentation, match.index) ?? pieces.lastIndex;
      merged.push(preOf(documentation.slice(match.index, pieces.lastIndex), body));
      offset += own.length + block.length;
      preEnd = pieces.lastIndex;
    } else {
      merged.push(piece);
      // Markdown has no <p> or </p>.
      const plain = piece.length > 1 ? '' : piece;
      const written = code === undefined ? plain : javadocCodeSpan(code);
      if (written) offset += own.length + written.length;
    }
  }
  return merged.join('');
}

/** A normalized `<pre>`, with the lines of the fenced block that it became. */
function preOf(normalized: string, body: string): string {
  const { opener, code, closer } = partsOfPre(normalized);
  const start = code.search(/[^ \t\n]|$/);
  const end = start + normalizeDocumentation(code).length;
  const asBreak = (space: string): string => (space === ' ' ? '\n' : space);
  return body === ''
    ? normalized
    : opener + asBreak(code.slice(0, start)) + body + asBreak(code.slice(end)) + closer;
}
