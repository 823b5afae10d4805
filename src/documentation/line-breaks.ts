// Finds the paragraphs whose line breaks mean something to CommonMark, although they have no list,
// quote or code. A test checks this against markdown-it.

const HTML_BLOCKS =
  `address article aside base basefont blockquote body caption center col colgroup dd
  details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header
  hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param script search
  section style summary table tbody td textarea tfoot th thead title tr track ul`.replace(
    /\s+/g,
    '|',
  );

/** Each of these is tried on a paragraph of several lines, without their indentation. */
const BROKEN_BY_JOINING = [
  // A backslash before a line break, unless it is itself escaped
  /(?<!\\)\\(?:\\\\)*\n/,
  // A first line that has only a list marker or other signs
  /^(?:[-*_+ \t]+|\d{1,9}[.)])\n/,
  // A later line that is a heading's underline, or a rule
  /\n(?:=+|-+|([-*_])(?:[ \t]*\1){2,})$/m,
  // HTML that starts a block: a known element or a comment on any line, or any tag alone on the first
  new RegExp(`^<(?:/?(?:${HTML_BLOCKS})(?:[\\s>]|/>)|!--|![a-z[]|\\?)`, 'im'),
  /^<\/?[a-z][^<>]*>(?:\n|$)/i,
];

const LINK_DEFINITION = /^\[(?:[^[\]\\]|\\.){1,999}\]:\s*(?:<[^<>]*>|\S+)(?:[ \t]+["'(]|\n|$)/s;

export function needsItsLineBreaks(text: string): boolean {
  const lines = text.split('\n').map((line) => line.trim());
  return lines
    .join('\n')
    .split(/\n{2,}/)
    .some(
      (paragraph) =>
        LINK_DEFINITION.test(paragraph) ||
        (paragraph.includes('\n') && BROKEN_BY_JOINING.some((sign) => sign.test(paragraph))),
    );
}
