const STARRED_LINE = /[\r\n][ \t]*\*/;
const UNSTARRED_LINE = /[\r\n][ \t]*(?:[^ \t\r\n*]|\*[^ \t\r\n])/;
const OPENER_LINE = /[\r\n][ \t]*\/\*\*/;

/** Whether a comment's text has a Javadoc gutter: a lone star opening each line after the first. */
export function hasGutter(text: string): boolean {
  return STARRED_LINE.test(text) && !UNSTARRED_LINE.test(text);
}

/** The offset of a second opener at the start of a line, which shows that a closer is missing. */
export function innerOpenerOf(text: string): number | undefined {
  const match = OPENER_LINE.exec(text);
  return match ? match.index + match[0].length - '/**'.length : undefined;
}
