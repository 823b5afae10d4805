import { type Keyword, keywordsUnder } from '../../generated/grammar.js';
import type { Matcher } from '../match/matcher.js';
import { endOfSpaces, isSpace, TAB } from '../scan/characters.js';
import type { Line } from '../scan/line.js';
import { Scanner } from '../scan/scanner.js';

/** How a file shows its nesting. Text copied from a web page or a PDF often shows none. */
export type Style = 'tabs' | 'spaces' | 'flush';

/** Reads ahead just far enough to tell a file's style. */
export function styleOf(text: string, maxTokens: number, matcher: Matcher): Style {
  const hasTabs = text.includes('\n\t') || text.includes('\r\t');
  const scanner = new Scanner(text, maxTokens);
  const first = scanner.next();
  const outermost = { width: widthOf(text, first), tabs: depthOf(text, first, 'tabs') };
  let usesTabs = false;
  let isIndented = false;

  for (let line = scanner.next(); line.tokenCount > 0; line = scanner.next()) {
    if (isNested(line, matcher)) {
      usesTabs ||= text.charCodeAt(line.start) === TAB;
      isIndented ||=
        widthOf(text, line) > outermost.width || depthOf(text, line, 'tabs') > outermost.tabs;
    }
    if (isIndented && (usesTabs || !hasTabs)) break;
    // What follows a fault is unknown, so only the tabs in it can say more.
    if (line.fault) return hasTabs ? 'tabs' : 'spaces';
  }
  if (!isIndented) return 'flush';
  return usesTabs ? 'tabs' : 'spaces';
}

/** In a file that mixes the two, whether more nested statements start with a space than a tab. */
export function isMostlySpaces(text: string, maxTokens: number, matcher: Matcher): boolean {
  const scanner = new Scanner(text, maxTokens);
  let lead = 0;
  for (let line = scanner.next(); line.tokenCount > 0 && !line.fault; line = scanner.next()) {
    if (widthOf(text, line) === 0 || !isNested(line, matcher)) continue;
    lead += text.charCodeAt(line.start) === TAB ? -1 : 1;
  }
  return lead > 0;
}

/** Whether a line is any statement but those of the outermost level. */
export function isNested({ shape, firstWord }: Line, matcher: Matcher): boolean {
  return (
    !keywordsUnder.get('File')?.includes(firstWord as Keyword) || !matcher.match('File', shape)
  );
}

export function widthOf(text: string, line: Line): number {
  return endOfSpaces(text, line.start) - line.start;
}

/** The number of tabs, or of spaces, that a line starts with. */
export function depthOf(text: string, line: Line, style: Style): number {
  let offset = line.start;
  if (style === 'tabs') while (text.charCodeAt(offset) === TAB) offset++;
  else while (isSpace(text.charCodeAt(offset)) && text.charCodeAt(offset) !== TAB) offset++;
  return offset - line.start;
}
