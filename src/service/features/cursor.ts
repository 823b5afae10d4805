// Works out what may be written at a place, from the half-typed line and the grammar.
import {
  type Keyword,
  keywordsUnder,
  type PartName,
  type StatementRule,
} from '../../generated/grammar.js';
import type { Element } from '../../semantics/elements.js';
import { Matcher } from '../../syntax/match/matcher.js';
import { endOfSpaces } from '../../syntax/outline/characters.js';
import { Scanner } from '../../syntax/outline/scanner.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { startOfLine } from '../../text/lines.js';
import type { Document } from '../snapshot.js';

export interface Cursor {
  /** Where the word that is being typed starts. */
  readonly start: number;
  /** The words before that one on its line. */
  readonly words: readonly string[];
  /** The nearest element around the line. */
  readonly owner: Element | undefined;
  readonly keywords: readonly Keyword[];
  /** The statement that the line would be with a name here, and the parts that the name would be. */
  readonly rule: StatementRule | undefined;
  readonly parts: ReadonlySet<PartName>;
}

const LONGEST_LINE = 500;
const ALLOWANCE = 10_000;
// One of these completes any statement that has got as far as a name.
const ENDINGS = ['', ' x', ' : x', ' type x', ' from ""', ')'];

export function cursorAt(document: Document, offset: number): Cursor | undefined {
  const { text, tree } = document.file;
  const lineStart = startOfLine(text, offset);
  if (!tree || offset - lineStart > LONGEST_LINE || isInText(tree, offset)) return undefined;
  const typed = /[\p{L}\p{M}\d_^./+-]*$/u.exec(text.slice(lineStart, offset))?.[0] ?? '';
  const start = offset - typed.length;
  const scanner = new Scanner(text.slice(lineStart, start), LONGEST_LINE);
  const { shape, tokenCount, fault } = scanner.next();
  if (fault) return undefined;

  const path = pathTo(tree, lineStart);
  const parent = path.at(-1)?.rule ?? 'File';
  const matcher = new Matcher(ALLOWANCE);
  const lead = shape && `${shape} `;
  // No statement has this sign, so the match stops at it and lists what it expected.
  const mismatch = matcher.mismatch(parent, `${lead}§`);
  const expected = mismatch?.token === tokenCount ? mismatch.words : [];
  const template = ENDINGS.map((ending) => matcher.match(parent, `${lead}x${ending}`)).find(
    Boolean,
  );
  const covering = [...(template?.parts ?? [])].filter(([, phrases]) =>
    phrases.some(({ first, last }) => first <= tokenCount && tokenCount <= last),
  );
  return {
    start,
    words: Array.from({ length: tokenCount }, (_, token) => scanner.tokens.valueOf(token)),
    owner: path.map((statement) => document.elementOf(statement)).findLast(Boolean),
    keywords: (keywordsUnder.get(parent) ?? []).filter(
      (keyword) => expected.includes(keyword) && keyword !== 'zenModel',
    ),
    rule: template?.rule,
    parts: new Set(covering.map(([name]) => name)),
  };
}

/** Whether a place is inside a comment, or inside a string that began on an earlier line. */
function isInText({ tokens }: Statement, offset: number): boolean {
  const isInComment = tokens.comments?.some(
    ({ start, end }) =>
      start < offset && (offset < end || (offset === end && tokens.text.charAt(start + 1) === '/')),
  );
  const lineStart = startOfLine(tokens.text, offset);
  let token = 0;
  while (token < tokens.count && tokens.endOf(token) <= offset) token++;
  return isInComment || (token < tokens.count && tokens.startOf(token) < lineStart);
}

/** The statements that a line stands under, going by its indentation. */
function pathTo(tree: Statement, lineStart: number): Statement[] {
  const { text } = tree.tokens;
  const widthAt = (start: number): number => endOfSpaces(text, start) - start;
  const path: Statement[] = [];
  for (let parent = tree; ; ) {
    const child = parent.children.findLast(({ span }) => span.start < lineStart);
    if (!child || widthAt(startOfLine(text, child.span.start)) >= widthAt(lineStart)) return path;
    path.push(child);
    parent = child;
  }
}
