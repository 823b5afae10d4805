// Finds the mistakes in a comment's text that are worth a diagnostic.
import { NO_BREAK_SPACES } from '../text/characters.js';
import { endOfLine, startOfLine } from '../text/lines.js';
import { BLANK } from './gutter.js';

/** How to turn tags on, as a hint says it. */
export const SET_DOC_TAGS = 'set "docTags": true in rapid-ml.config.json, or pass --doc-tags';

// In /*.json and /*/a, the star is a wildcard.
const OPENER = new RegExp(`/\\*(?<=(?:[\\r\\n]|${BLANK})..)(?![./])`, 'g');
const NO_BREAK_SPACE = new RegExp(`[${NO_BREAK_SPACES}]`);
const BLANKS = new RegExp(`${BLANK}+`, 'g');

/**
 * The offset of an opener on a later line of a comment, which shows that its closer is missing.
 * A line that starts with a star is no statement, so it does not count.
 */
export function innerOpenerOf(comment: string): number | undefined {
  for (let offset: number | undefined = 0; offset !== undefined; ) {
    OPENER.lastIndex = endOfLine(comment, offset);
    offset = OPENER.exec(comment)?.index;
    if (offset && !/^\s*\*/.test(comment.slice(startOfLine(comment, offset), offset)))
      return offset;
  }
  return undefined;
}

/** Whether a text starts and ends as nearly all do: with a visible ASCII sign, perhaps past a space. */
export function hasPlainEnds(text: string): boolean {
  const isVisible = (offset: number): boolean =>
    text.charCodeAt(offset) > 32 && text.charCodeAt(offset) < 127;
  return (
    isVisible(text.startsWith(' ') ? 1 : 0) && isVisible(text.length - (text.endsWith(' ') ? 2 : 1))
  );
}

/** The offset of the first no-break space among the blanks that start or end a line. */
export function noBreakMarginOf(text: string): number | undefined {
  if (!NO_BREAK_SPACE.test(text)) return undefined;
  const isEdge = (offset: number): boolean => /^[\r\n]?$/.test(text.charAt(offset));
  for (const { 0: blanks, index } of text.matchAll(BLANKS)) {
    const within = blanks.search(NO_BREAK_SPACE);
    if (within >= 0 && (isEdge(index - 1) || isEdge(index + blanks.length))) return index + within;
  }
  return undefined;
}
