// Turns a repair of a statement into a hint, and into an edit of its file.
import { endOfLine } from '../../text/lines.js';
import { printable } from '../../text/printable.js';
import type { Edit } from '../../text/span.js';
import { type Declared, type Repair, Repairer } from '../repair/repair.js';
import { lastTokenOf } from '../scan/line.js';
import { marginBelow } from '../scan/margin.js';
import { stringKindAt } from '../scan/strings.js';
import type { RejectedLine } from './rejected-line.js';

// Only a line that a person could have typed is worth repairing.
const LONGEST_STATEMENT = 300;
const MOST_TOKENS = 40;
const LONGEST_SHOWN_STRING = 60;

export interface Correction {
  /** The habit that was recognized. */
  readonly note?: string;
  readonly aboutType?: string;
  /** The corrected statement, in a sentence. */
  readonly advice?: string;
  readonly fix?: Edit;
}

/** A statement as one line, with each string replaced by its number, so that no repair alters it. */
interface Draft {
  readonly text: string;
  readonly strings: readonly string[];
  /** A comment that was opened with #. */
  readonly comment: string;
  readonly end: number;
  readonly hasInnerComment: boolean;
}

export function correctionOf(rejected: RejectedLine): Correction | undefined {
  const { line, tokens, parent, matcher, imported } = rejected;
  if (line.tokenCount > MOST_TOKENS) return undefined;
  const draft = draftOf(rejected);
  if (draft.text.length > LONGEST_STATEMENT) return undefined;
  const repairer = new Repairer(
    parent,
    matcher,
    (name) => declaredIn(tokens.text, name) ?? imported?.(name),
  );
  const repair = repairOf(draft, repairer);
  if (!repair?.lines) return repair && { note: repair.note };

  const linesWith = (show: (string: string) => string): string[] =>
    (repair.lines ?? []).map((each, index) => {
      const restored = each.replace(/"§(\d+)"/g, (_, number) => show(draft.strings[number] ?? ''));
      return index === 0 ? `${restored} ${draft.comment}`.trim() : restored;
    });
  const whole = linesWith((string) => string);
  if (whole.some((each) => each.includes('§'))) return undefined;
  const shown = linesWith((string) => (string.length > LONGEST_SHOWN_STRING ? '"…"' : string));
  const text = joinLines(whole, repair, rejected);
  const start = tokens.startOf(line.firstToken);
  return {
    note: repair.note,
    aboutType: repair.aboutType,
    advice: adviceOf(shown.map(printable), repair),
    fix: draft.hasInnerComment ? undefined : { start, end: draft.end, text },
  };
}

function repairOf({ text, strings }: Draft, repairer: Repairer): Repair | undefined {
  if (text === '') return { lines: [''] };
  const asWritten = repairer.repair(text);
  if (asWritten?.lines) return asWritten;
  // JSON and YAML put quotes around words and numbers that have none here.
  const bare = text.replace(
    /"§(\d+)"/g,
    (whole, number) => /^["']([\p{L}\d_]+)["']$/u.exec(strings[number] ?? '')?.[1] ?? whole,
  );
  const unquoted = bare === text ? undefined : repairer.repair(bare);
  const isLikelier = asWritten === undefined || unquoted?.note === undefined;
  return isLikelier && unquoted?.lines?.length === 1 ? unquoted : asWritten;
}

function declaredIn(source: string, fullName: string): Declared {
  const name = fullName.slice(fullName.lastIndexOf('.') + 1);
  if (!/^[\p{L}\d_]+$/u.test(name)) return undefined;
  const [, kind] = new RegExp(`(structure|simpleType|enum \\w+) ${name}(?!\\S)`).exec(source) ?? [];
  if (kind === undefined) return undefined;
  return kind === 'structure' ? 'structure' : 'valueType';
}

function adviceOf([first, ...rest]: readonly string[], { isNested }: Repair): string {
  if (first === undefined) return 'Remove this line.';
  if (rest.length === 0) return `Write: ${first}`;
  const lead = isNested ? ', and on the line below, indented: ' : ', and on the next line: ';
  return `Write: ${[first, ...rest].join(lead)}`;
}

function draftOf({ line, tokens }: RejectedLine): Draft {
  const { text: source } = tokens;
  const strings: string[] = [];
  const numbered = (string: string): string => `"§${strings.push(string) - 1}"`;
  let text = '';
  let end = tokens.endOf(lastTokenOf(line));
  let hasInnerComment = false;
  for (let token = line.firstToken; token <= lastTokenOf(line); token++) {
    const { start } = tokens.spanOf(token);
    const between = token > line.firstToken ? source.slice(tokens.endOf(token - 1), start) : '';
    const written = tokens.textOf(token);
    if (written === '#' && (between || token === line.firstToken)) {
      end = endOfLine(source, start);
      return { text, strings, comment: `//${source.slice(start + 1, end)}`, end, hasInnerComment };
    }
    hasInnerComment ||= between.includes('/*');
    const kind = stringKindAt(source, start);
    text += (between && ' ') + (kind === 'string' ? numbered(written) : written);
  }
  // The rest of an unquoted address was read as a comment.
  const [address] = /^:\/\/[^\s"]*/.exec(source.slice(end - 1, end + LONGEST_STATEMENT)) ?? [];
  if (address) {
    text = text.replace(/\w+:$/, (scheme) => numbered(`"${scheme}${address.slice(1)}"`));
    end += address.length - 1;
  }
  text = text.replace(/[“„‘«]([^"]*?)[”“’»]/g, (_, inner) => numbered(`"${inner}"`));
  return { text, strings, comment: '', end, hasInnerComment };
}

function joinLines(lines: readonly string[], { isNested }: Repair, rejected: RejectedLine): string {
  const { tokens, line } = rejected;
  const marginAt = (index: number): string =>
    marginBelow(tokens.text, line.start, isNested ? index : 0);
  return lines.map((each, index) => (index === 0 ? each : marginAt(index) + each)).join('');
}
