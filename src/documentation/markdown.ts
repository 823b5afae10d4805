// The little that must be known of Markdown to keep a comment's lines, and to leave its code alone.
const FENCE = /^[ \t]*(`{3,}(?=[^`]*$)|~{3,})/;
const BULLET = /^[ \t]*[-*+][ \t]+\S/;
const NUMBER = /^[ \t]*(\d{1,9})[.)][ \t]+\S/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[-:| \t]+$/;
const HEADING_OR_QUOTE = /^[ \t]*(?:#{1,6}[ \t]|>)/;
const LONE_MARKER = /(?:^\n?|\n\n)[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]*\n[ \t]*\S/;
const JAVADOC = /\{@(?:code|link)\s|<p>/i;

const CODE_SPAN = '(?<!`)(`{1,9})(?!`)[^]{1,2000}?(?<!`)\\1(?!`)';
/** Its one group is the code of a `{@code}`. */
export const INLINE_JAVADOC = '\\{@code\\s((?:[^{}]|\\{[^{}]{0,500}\\}){0,500})\\}|</?p>';
const INLINE = new RegExp(`${CODE_SPAN}|${INLINE_JAVADOC}`, 'gi');
const LINK = new RegExp(`${CODE_SPAN}|(?<=\\{@link\\s{1,50})[^\\s{}]+(?=[^{}]{0,500}\\})`, 'g');

/** Follows a text line by line, and knows which lines belong to a fenced code block. */
export class Fences {
  private opener: string | undefined;

  /** Whether the next line is inside a block, or is one of its fences. */
  take(line: string): boolean {
    const fence = FENCE.exec(line)?.[1];
    if (this.opener === undefined) {
      this.opener = fence;
      return fence !== undefined;
    }
    if (fence?.startsWith(this.opener) && line.trim() === fence) this.opener = undefined;
    return true;
  }
}

/** Whether a line is part of a list, a fence or a table. Wrapped prose may start with a year. */
export function isBlockLine(line: string, previous: string): boolean {
  const number = NUMBER.exec(line)?.[1];
  if (number) return number === '1' || previous.trim() === '' || NUMBER.test(previous);
  return BULLET.test(line) || FENCE.test(line) || TABLE_RULE.test(line);
}

export function codeSpan(code: string): string {
  const longest = code.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0;
  const ticks = '`'.repeat(longest + 1);
  return longest > 0 ? `${ticks} ${code} ${ticks}` : ticks + code + ticks;
}

/** What the code of a `{@code}` becomes. */
export function javadocCodeSpan(code: string): string {
  return codeSpan(code.trim().replace(/\s*\n\s*/g, ' '));
}

/** Changes each stretch of text between fenced blocks. `start` is the stretch's offset. */
function outsideFences(markdown: string, change: (text: string, start: number) => string): string {
  const fences = new Fences();
  const stretches: { isCode: boolean; lines: string[] }[] = [];
  for (const line of markdown.split('\n')) {
    const isCode = fences.take(line);
    if (stretches.at(-1)?.isCode !== isCode) stretches.push({ isCode, lines: [] });
    stretches.at(-1)?.lines.push(line);
  }
  let next = 0;
  const changed = stretches.map(({ isCode, lines }) => {
    const [text, start] = [lines.join('\n'), next];
    next += text.length + 1;
    return isCode ? text : change(text, start);
  });
  return changed.join('\n');
}

/** Lines without their margin as Markdown, unless they are plain prose. */
export function markdownOf(lines: readonly string[]): string | undefined {
  const isMarked = (line: string, index: number): boolean =>
    isBlockLine(line, lines[index - 1] ?? '') || HEADING_OR_QUOTE.test(line);
  const text = lines.join('\n');
  // A list item may start on the line after its marker.
  const hasBlocks = lines.some(isMarked) || LONE_MARKER.test(text);
  if (!hasBlocks && !JAVADOC.test(text)) return undefined;
  return trim(outsideFences(text, withoutJavadoc)) || undefined;
}

function withoutJavadoc(text: string): string {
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

// Unlike String's own, it keeps no-break spaces, which are content.
function trim(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^[ \t\n]+/, '');
}

/** The name in each `{@link Name}` outside code, and its offset. */
export function linksIn(markdown: string): { name: string; offset: number }[] {
  const links: { name: string; offset: number }[] = [];
  outsideFences(markdown, (text, start) => {
    for (const { 0: name, 1: ticks, index } of text.matchAll(LINK)) {
      if (!ticks) links.push({ name, offset: start + index });
    }
    return text;
  });
  return links;
}

/** Replaces each `{@link Name}` or `{@link Name label}`. The label is empty if there is none. */
export function replaceLinks(
  markdown: string,
  write: (name: string, label: string) => string,
): string {
  let replaced = '';
  let done = 0;
  for (const { name, offset } of linksIn(markdown)) {
    const end = markdown.indexOf('}', offset);
    const label = markdown.slice(offset + name.length, end).trim();
    replaced += markdown.slice(done, markdown.lastIndexOf('{', offset)) + write(name, label);
    done = end + 1;
  }
  return replaced + markdown.slice(done);
}
