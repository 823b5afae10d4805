// Finds Javadoc's gutter: the column of stars down a comment's left side.
import { NO_BREAK_SPACES } from '../text/characters.js';

// Text that is pasted from the web has no-break spaces in its margins, so a blank may be one.
export const BLANK = `[ \\t${NO_BREAK_SPACES}]`;

const LONE_STAR = `\\*(?![^ \\t${NO_BREAK_SPACES}\\r\\n@])`;
const FIRST_STAR = new RegExp(
  `^[^\\r\\n]*[\\r\\n][ \\t${NO_BREAK_SPACES}\\r\\n]*?(?<=[\\r\\n])(${BLANK}*)${LONE_STAR}`,
);
const UNSTARRED_LINE = new RegExp(`[\\r\\n]${BLANK}*(?!${BLANK}|[\\r\\n]|$|${LONE_STAR})`);
const LONE_CLOSER = new RegExp(`[\\r\\n](${BLANK}*)\\**$`);

/**
 * The column of the stars, if a comment's text has a Javadoc gutter. It has one if a lone star opens
 * each line after the first, or opens the first of them and stands above the closer's star.
 */
export function gutterColumnOf(text: string): number | undefined {
  const column = FIRST_STAR.exec(text)?.[1]?.length;
  if (column === undefined || !UNSTARRED_LINE.test(text)) return column;
  return LONE_CLOSER.exec(text)?.[1]?.length === column ? column : undefined;
}

export function hasGutter(text: string): boolean {
  return gutterColumnOf(text) !== undefined;
}
