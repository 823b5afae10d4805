// Works out what may be written at a place, from the half-typed line and the grammar.
import {
  type Keyword,
  keywordsUnder,
  type PartName,
  type StatementRule,
} from '../../generated/grammar.js';
import type { Element } from '../../semantics/elements.js';
import { Matcher } from '../../syntax/match/matcher.js';
import { conflictSignAt } from '../../syntax/nest/conflicts.js';
import { endOfSpaces } from '../../syntax/scan/characters.js';
import { Scanner } from '../../syntax/scan/scanner.js';
import { commentsIn } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { NAME_PART } from '../../text/characters.js';
import { hasLineBreak, startOfLine } from '../../text/lines.js';
import type { Document } from '../snapshot.js';

export interface Cursor {
  /** Where the word that is being typed starts. */
  readonly start: number;
  /** Where it ends, which is after the cursor if that is inside it. */
  readonly end: number;
  /** The words before that one on its line. */
  readonly words: readonly string[];
  /** The nearest element around the line. */
  readonly owner: Element | undefined;
  readonly keywords: readonly Keyword[];
  /** The statement that the line would be with a name here, and the parts that the name would be. */
  readonly rule: StatementRule | undefined;
  readonly parts: ReadonlySet<PartName>;
  /** Whether the statement that has begun cannot end here. */
  readonly isUnfinished: boolean;
}

const LONGEST_LINE = 500;
const TYPED_WORD = new RegExp(`[${NAME_PART}^./+-]*$`, 'u');
const REST_OF_WORD = new RegExp(`^(?:[./+-]?[${NAME_PART}])*`, 'u');
const BUDGET = 10_000;
// One of these completes any statement that has got as far as a name.
const ENDINGS = ['', ' x', ' : x', ' type x', ' from ""', ')'];

export function cursorAt(document: Document, offset: number): Cursor | undefined {
  const { text, tree } = document.file;
  const lineStart = startOfLine(text, offset);
  if (!tree || offset - lineStart > LONGEST_LINE || isInText(tree, offset)) return undefined;
  const typed = TYPED_WORD.exec(text.slice(lineStart, offset))?.[0] ?? '';
  const start = offset - typed.length;
  const scanner = new Scanner(text.slice(lineStart, start), LONGEST_LINE);
  const { shape, tokenCount, fault } = scanner.next();
  if (fault) return undefined;

  const matcher = new Matcher(BUDGET);
  const { parent, path } = blockAt(tree, lineStart, matcher);
  if (!parent) return undefined;
  const lead = shape && `${shape} `;
  // No statement has this sign, so the match stops at it and lists what it expected.
  const mismatch = matcher.mismatch(parent, `${lead}§`);
  const expected = mismatch?.token === tokenCount ? mismatch.words : [];
  // Some words are keywords only before a name, as in `readOnly key int`, and are never expected.
  const fitsBeforeName = (keyword: Keyword): boolean =>
    tokenCount > 0 &&
    matcher.match(parent, `${lead}${keyword} x`)?.parts.get(keyword)?.at(-1)?.first === tokenCount;
  const template = ENDINGS.map((ending) => matcher.match(parent, `${lead}x${ending}`)).find(
    Boolean,
  );
  const covering = [...(template?.parts ?? [])].filter(([, phrases]) =>
    phrases.some(({ first, last }) => first <= tokenCount && tokenCount <= last),
  );
  const words = Array.from({ length: tokenCount }, (_, token) => scanner.tokens.unquotedOf(token));
  const last = words.at(-1) as PartName;
  const asItStands = matcher.match(parent, shape);
  // `a : reference` is a whole statement, but only because it takes its keyword for a name.
  const endsInKeyword = template?.parts.has(last) === true && !asItStands?.parts.has(last);
  const rest = REST_OF_WORD.exec(text.slice(offset, offset + LONGEST_LINE))?.[0] ?? '';
  return {
    start,
    end: offset + rest.length,
    words,
    isUnfinished: tokenCount > 0 && (!asItStands || endsInKeyword),
    owner: path.map((statement) => document.elementOf(statement)).findLast(Boolean),
    keywords: (keywordsUnder.get(parent) ?? []).filter(
      (keyword) =>
        keyword !== 'zenModel' && (expected.includes(keyword) || fitsBeforeName(keyword)),
    ),
    rule: template?.rule,
    parts: new Set(covering.map(([name]) => name)),
  };
}

/** Whether a place is inside a comment, or inside a string that began on an earlier line. */
function isInText(tree: Statement, offset: number): boolean {
  const { tokens } = tree;
  const isInComment = commentsIn(tree).some(
    ({ start, end, opener }) => start < offset && (opener === '//' ? offset <= end : offset < end),
  );
  const lineStart = startOfLine(tokens.text, offset);
  let token = 0;
  while (token < tokens.count && tokens.endOf(token) <= offset) token++;
  return isInComment || (token < tokens.count && tokens.startOf(token) < lineStart);
}

/** Where each statement that a line stands under starts, going by indentation, outermost first. */
function startsAround({ tokens }: Statement, lineStart: number): number[] {
  const { text } = tokens;
  const widthAt = (start: number): number => endOfSpaces(text, start) - start;
  const starts: number[] = [];
  let width = widthAt(lineStart);
  for (let token = tokens.count - 1; token >= 0 && width > 0; token--) {
    const start = tokens.startOf(token);
    if (start >= lineStart) continue;
    if (token > 0 && !hasLineBreak(text.slice(tokens.endOf(token - 1), start))) continue;
    const ownWidth = widthAt(startOfLine(text, start));
    if (ownWidth >= width || conflictSignAt(text, start)) continue;
    starts.unshift(start);
    width = ownWidth;
  }
  return starts;
}

/** The tree lacks what is unfinished, such as a scheme with no type yet, so such a line is matched anew. */
function blockAt(
  tree: Statement,
  lineStart: number,
  matcher: Matcher,
): { parent: StatementRule | undefined; path: Statement[] } {
  const path: Statement[] = [];
  let parent: StatementRule | undefined = 'File';
  for (const start of startsAround(tree, lineStart)) {
    const statement = (path.at(-1) ?? tree).children.find(({ span }) => span.start === start);
    if (statement) {
      path.push(statement);
      parent = statement.rule;
    } else if (parent) {
      const { shape } = new Scanner(tree.tokens.text.slice(start), LONGEST_LINE).next();
      parent = matcher.match(parent, shape)?.rule;
    }
  }
  return { parent, path };
}
