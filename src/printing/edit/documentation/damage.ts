// The ways in which a new text can damage the lists, tables, headings and code of an old one.
import { isRigid, type MarkdownLine } from '../../blocks.js';
import { originsOf } from '../differences.js';
import { type PlacedWords, wordDifferencesOf } from './word-differences.js';

export interface Line extends MarkdownLine {
  readonly words: readonly string[];
}

const isCode = ({ role }: Line): boolean => role === 'fenced code' || role === 'indented code';

/** The word that makes a line an item, a row, a heading or a fence. A row may have none. */
export function markerOf(line: Line): string | undefined {
  const [word] = line.words;
  const isMarked = line.role !== 'text' && !isCode(line);
  return isMarked && word && !/^\p{L}/u.test(word) ? word : undefined;
}

/** Whether a marker has moved into a line. Counting finds that even where equal markers cannot be told apart. */
export function losesMarker(before: readonly Line[], after: readonly Line[]): boolean {
  const markers = new Set(before.map(markerOf));
  const [old, now] = [countMarkers(before, markers), countMarkers(after, markers)];
  return [...old.leading].some(([key, count]) => {
    const hasMoreInside = (now.inside.get(key) ?? 0) > (old.inside.get(key) ?? 0);
    return hasMoreInside && (now.leading.get(key) ?? 0) < count;
  });
}

/** How often each marker, alone and with its next word, starts a block, and how often it does not. */
function countMarkers(
  lines: readonly Line[],
  markers: ReadonlySet<string | undefined>,
): Record<'leading' | 'inside', Map<string, number>> {
  const counts = { leading: new Map<string, number>(), inside: new Map<string, number>() };
  for (const line of lines) {
    for (const [index, word] of line.words.entries()) {
      if (!markers.has(word)) continue;
      const count = index === 0 && markerOf(line) ? counts.leading : counts.inside;
      for (const key of [word, `${word} ${line.words[index + 1] ?? ''}`])
        count.set(key, (count.get(key) ?? 0) + 1);
    }
  }
  return counts;
}

/** A word of the new text, its line, and the old line that it comes from. An inserted word has none. */
interface TracedWord {
  readonly word: string;
  readonly line: Line;
  readonly origin: Line | undefined;
}

/** Whether a rigid line is no longer a line of its own. Only new lines that are `isChecked` are looked at. */
export function losesLine(
  before: readonly Line[],
  after: readonly Line[],
  isChecked: (line: Line) => boolean = () => true,
): boolean {
  const traced = traceWords(before, after);
  if (!traced) return true;
  const oldTexts = new Set(before.map(({ text }) => text));
  const isUnchanged = ({ line, origin = line }: TracedWord): boolean =>
    oldTexts.has(line.text) && line.role === origin.role;
  const changed = traced.filter((each) => isChecked(each.line) && !isUnchanged(each));
  const staying = new Set(traced.map(({ origin }) => origin));
  const deleted = before.filter((line) => line.words.length > 0 && !staying.has(line));

  // What is added below a fence that never closes would be code.
  const last = traced.at(-1);
  const endsInFence = before.at(-1)?.role === 'fenced code' && last?.line.role === 'fenced code';
  if (endsInFence && !last.origin && isChecked(last.line)) return true;
  const becomesText = ({ line, origin }: TracedWord): boolean =>
    origin?.role === 'indented code' && !isCode(line);
  return changed.some(becomesText) || joinsLines(changed) || movesCodeIntoLine(deleted, changed);
}

/** It is undefined if too many words have moved. */
function traceWords(before: readonly Line[], after: readonly Line[]): TracedWord[] | undefined {
  const [old, now] = [placeWords(before), placeWords(after)];
  const differences = wordDifferencesOf(old, now);
  return (
    differences &&
    originsOf(differences, now.words.length).map((oldIndex, index) => ({
      word: now.words[index] as string,
      line: now.lines[index] as Line,
      origin: oldIndex === undefined ? undefined : old.lines[oldIndex],
    }))
  );
}

/** The words of a text, and the line of each. */
function placeWords(text: readonly Line[]): PlacedWords & { lines: Line[] } {
  const lines = text.flatMap((line) => line.words.map(() => line));
  const words = text.flatMap((line) => line.words);
  return { words, lines, startsLine: (index) => lines[index] !== lines[index - 1] };
}

function joinsLines(words: readonly TracedWord[]): boolean {
  const firstOrigins = new Map<Line, Line>();
  return words.some(({ line, origin }) => {
    if (!origin) return false;
    const first = firstOrigins.get(line) ?? origin;
    firstOrigins.set(line, first);
    return first !== origin && (isRigid(first) || isRigid(origin));
  });
}

/** A line that has moved looks deleted in one place, and inserted in another. */
function movesCodeIntoLine(deleted: readonly Line[], words: readonly TracedWord[]): boolean {
  const inserted = ` ${words.flatMap(({ word, origin }) => (origin ? [] : word)).join(' ')} `;
  return deleted.some((line) => isCode(line) && inserted.includes(` ${line.words.join(' ')} `));
}

/** Whether text has become a row, or a cell that the page would drop. */
export function losesCell(before: readonly Line[], after: readonly Line[]): boolean {
  return countMisfitRows(after) > countMisfitRows(before);
}

function countMisfitRows(lines: readonly Line[]): number {
  let columns: number | undefined;
  return lines.filter(({ text, role }) => {
    const cells = text
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/).length;
    columns = role === 'row' ? (columns ?? cells) : undefined;
    return columns !== undefined && (cells > columns || !text.includes('|'));
  }).length;
}
