// Finds the code in a comment's text, where neither tags nor Javadoc's markup mean anything.
import { CodeBlocks, type LineKind } from './commonmark.js';

export const CODE_SPAN = '(?<!`)(`{1,9})(?!`)[^]{1,2000}?(?<!`)\\1(?!`)';

const DEEPEST_BRACES = 8;

/** A pair of braces with balanced ones inside. Each character can match in only one way, so the time is linear. */
function braces(depth: number): string {
  const inner = depth > 1 ? `(?:${braces(depth - 1)}[^{}]*){0,500}` : '';
  return `\\{[^{}]*${inner}\\}`;
}

/** Its one group is the code. */
export const JAVADOC_CODE = `\\{@code\\s((?:[^{}]|${braces(DEEPEST_BRACES)}){0,500})\\}`;

const PRE_OR_SPAN = new RegExp(`${CODE_SPAN}|${JAVADOC_CODE}|<pre>`, 'gi');
const PRE_CLOSER = /<\/pre>/gi;

/** The number of the last line that closes a `<pre>`. One that is never closed is plain text. */
export function lastPreCloserOf(lines: readonly string[]): number {
  return lines.findLastIndex((line) => line.search(PRE_CLOSER) >= 0);
}

/** Follows a text line by line, through Markdown's code blocks and Javadoc's `<pre>`. */
export class CodeTracker {
  /** The offsets in the last line where a `<pre>` starts, or just past where one ends. */
  preEdges: number[] = [];
  blocks = new CodeBlocks();
  isInPre = false;

  /** The kind of the next line's start. */
  take(line: string, hasLaterPreCloser: boolean): LineKind | 'pre' {
    const kind = this.isInPre ? 'pre' : this.blocks.take(line);
    this.preEdges = [];
    if (kind === 'fenced' || (kind !== 'pre' && !/<pre>/i.test(line))) return kind;

    for (let edge = this.nextEdge(line, 0, hasLaterPreCloser); edge !== undefined; ) {
      this.preEdges.push(edge);
      this.isInPre = !this.isInPre;
      edge = this.nextEdge(line, edge, hasLaterPreCloser);
    }
    // It becomes a fence at the margin, which ends every other block.
    if (this.preEdges.length > 0) this.blocks = new CodeBlocks();
    return kind;
  }

  private nextEdge(line: string, from: number, hasLaterPreCloser: boolean): number | undefined {
    if (this.isInPre) return endOfPre(line, from);
    PRE_OR_SPAN.lastIndex = from;
    for (let match = PRE_OR_SPAN.exec(line); match; match = PRE_OR_SPAN.exec(line)) {
      if (!match[0].startsWith('<')) continue;
      return hasLaterPreCloser || endOfPre(line, match.index) !== undefined
        ? match.index
        : undefined;
    }
    return undefined;
  }
}

/** The offset just past the next `</pre>`. */
export function endOfPre(text: string, from: number): number | undefined {
  PRE_CLOSER.lastIndex = from;
  return PRE_CLOSER.test(text) ? PRE_CLOSER.lastIndex : undefined;
}

/** A stretch of a text. A `pre` includes its markers. */
export interface Stretch {
  readonly kind: 'text' | 'fenced' | 'pre';
  readonly start: number;
  readonly text: string;
}

/** Splits a text into code and what lies between. The stretches join to the whole text. */
export function stretchesOf(text: string): Stretch[] {
  const lines = text.split('\n');
  const lastCloser = lastPreCloserOf(lines);
  const tracker = new CodeTracker();
  const starts: { kind: Stretch['kind']; start: number }[] = [];
  const begin = (kind: Stretch['kind'], start: number): void => {
    if (starts.at(-1)?.kind !== kind) starts.push({ kind, start });
  };
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    const kind = tracker.take(line, index < lastCloser);
    begin(kind === 'indented' ? 'text' : kind, offset);
    for (const edge of tracker.preEdges)
      begin(starts.at(-1)?.kind === 'pre' ? 'text' : 'pre', offset + edge);
    offset += line.length + 1;
  }
  return starts.map(({ kind, start }, index) => ({
    kind,
    start,
    text: text.slice(start, starts[index + 1]?.start),
  }));
}

export function hasIndentedCode(text: string): boolean {
  const blocks = new CodeBlocks();
  return text.split('\n').some((line) => blocks.take(line) === 'indented');
}

/** The markers at the two ends of a `<pre>`, with any `{@code` or `<code>` just inside, and its code. */
export function partsOfPre(pre: string): { opener: string; code: string; closer: string } {
  const inner = pre.slice('<pre>'.length, -'</pre>'.length);
  const trimmed = inner.trimEnd();
  const [lead = '', javadoc] = /^\s*(?:(\{@code)(?=\s)|<code>)/i.exec(inner) ?? [];
  const ending = javadoc ? '}' : '</code>';
  const isWrapped = lead !== '' && trimmed.slice(lead.length).toLowerCase().endsWith(ending);
  const start = '<pre>'.length + (isWrapped ? lead.length : 0);
  const end = '<pre>'.length + (isWrapped ? trimmed.length - ending.length : inner.length);
  return { opener: pre.slice(0, start), code: pre.slice(start, end), closer: pre.slice(end) };
}
