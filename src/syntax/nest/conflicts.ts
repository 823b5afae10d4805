// Finds the markers that a merge leaves in a file.
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Span } from '../../text/span.js';
import type { Line } from '../scan/line.js';
import type { Scanner } from '../scan/scanner.js';
import type { Statement } from '../tree/statement.js';

// A marker starts its line. Under a row of a Markdown table, bars without a label are an empty row.
const MARKER_IN_TEXT = /(?:<{7}|>{7}|\|{7})(?<=[\r\n][ \t]*.{7})(?: (?!.*\|)|$(?<!\|\s+\|{7}))/m;
const MARKER_IN_CODE = /([<=>|])\1{6}(?!\S)/y;
const LAST_MARKER = />{7}(?<=[\r\n][ \t]*.{7})/g;
const MESSAGE = 'This is the marker of a merge conflict.';
const HINT =
  'Keep one version. Delete the others, and the lines that start with <<<<<<<, |||||||, ======= and >>>>>>>.';

/** The offset of a marker on a later line of a comment or a string. */
export function conflictMarkerIn(text: string): number | undefined {
  return MARKER_IN_TEXT.exec(text)?.index;
}

/** Nearly no file has a marker, and this spares searching each of its statements. */
export function mayHaveConflict(text: string): boolean {
  return ['<', '|', '>'].some((sign) => text.includes(sign.repeat(7)));
}

/** The sign of the marker that starts at a token, if one does. */
export function conflictSignAt(text: string, start: number): string | undefined {
  MARKER_IN_CODE.lastIndex = start;
  return MARKER_IN_CODE.exec(text)?.[1];
}

const markerAt = (start: number): Span => ({ start, end: start + 7 });

export class Conflicts {
  /** Whether a conflict between statements has been reported, and its end is still to come. */
  private isInside = false;
  private hasEnd = true;

  constructor(
    private readonly scanner: Scanner,
    private readonly reporter: Reporter,
  ) {}

  /** Reports a conflict between statements once, and reads only its first version. False if the line is no marker. */
  skipMarker(line: Line): boolean {
    const { tokens } = this.scanner;
    const start = tokens.startOf(line.firstToken);
    const sign = line.tokenCount > 0 && conflictSignAt(tokens.text, start);
    if (!sign) return false;
    if (sign === '<' || !this.isInside)
      this.reporter.report('syntax-error', markerAt(start), MESSAGE, HINT);
    this.isInside = sign === '<';
    LAST_MARKER.lastIndex = start;
    const last = this.isInside || !this.hasEnd ? undefined : LAST_MARKER.exec(tokens.text);
    if (last === null) this.hasEnd = false;
    this.scanner.resumeAfter(last?.index ?? start);
    return true;
  }

  checkText({ doc, span, tokens }: Statement): void {
    for (const { start, end } of doc ? [doc, span] : [span]) {
      const offset = conflictMarkerIn(tokens.text.slice(start, end));
      if (offset === undefined) continue;
      const message = `${MESSAGE} It and each version in the conflict would be read as text.`;
      this.reporter.report('merge-conflict', markerAt(start + offset), message, HINT);
    }
  }
}
