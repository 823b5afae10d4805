// Documentation that does not reach the element that it was written for.
import { blocks, type StatementRule } from '../../generated/grammar.js';
import { Matcher } from '../../syntax/match/matcher.js';
import { Scanner } from '../../syntax/scan/scanner.js';
import type { Comment } from '../../syntax/scan/tokens.js';
import { Statement } from '../../syntax/tree/statement.js';
import { startOfLine } from '../../text/lines.js';
import { quote } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import type { Category } from '../names/names.js';
import { forEveryKind, type Rule, type RuleContext } from '../rules/rule.js';

// With a < after it, the comment is meant for the element above.
const SLASHES = /^[ \t]*\/\/(?:\/(?!\/)|!(?!!))(?!<(?!\/?[a-z][^<>]*>))/i;
const BROKEN_OPENER = /^(?:\/\*[ \t]+\*(?!\*)|\/\*!(?!<)|\/\/\*\*(?!\*))/;
const NOTE = /^(?:TODO|FIXME|NOTE|XXX|HACK)$/i;
const MOST_TOKENS = 100;
const BUDGET_FOR_MATCHING = 40_000;

/** The comments from an offset up to a statement. */
function commentsBefore({ tokens: { text }, span }: Statement, from: number): Span[] {
  const between = text.slice(from, span.start);
  const comments: Comment[] = [];
  if (between.includes('/')) new Scanner(between, MOST_TOKENS, comments).next();
  return comments.map(({ start, end }) => ({ start: from + start, end: from + end }));
}

/** A code comment that looks like documentation. */
interface Lookalike extends Span {
  readonly opener: string;
  readonly text: string;
}

/** The run of `///` or `//!` lines that ends just above a statement. */
function slashesAbove({ tokens: { text }, span }: Statement): Lookalike | undefined {
  let run: Span | undefined;
  for (let next = startOfLine(text, span.start); next > 0; ) {
    const end = next - (text.startsWith('\r\n', next - 2) ? 2 : 1);
    next = startOfLine(text, end);
    const lead = SLASHES.exec(text.slice(next, end))?.[0];
    if (!lead) break;
    run = { start: next + lead.length - '///'.length, end: run?.end ?? end };
  }
  if (!run) return undefined;
  const opener = text.slice(run.start, run.start + '///'.length);
  const lines = text.slice(run.start + opener.length, run.end);
  return { ...run, opener, text: lines.replace(/([\r\n][ \t]*)\/\/[/!]/g, '$1   ') };
}

function brokenOpenerBefore(statement: Statement): Lookalike | undefined {
  const { tokens, firstToken } = statement;
  const comment = commentsBefore(statement, tokens.endOf(firstToken - 1)).at(-1);
  if (!comment) return undefined;
  const written = tokens.text.slice(comment.start, comment.end).trimEnd();
  const opener = BROKEN_OPENER.exec(written)?.[0];
  const lead = tokens.text.slice(startOfLine(tokens.text, comment.start), comment.start);
  if (!opener || lead.trim() !== '' || !written.endsWith('*/')) return undefined;
  const text = written.slice(opener.length, -'*/'.length);
  return /[\p{L}\d]/u.test(text) ? { ...comment, opener, text } : undefined;
}

export const documentationOpensRight: Rule = ({ elements, reportAt }) =>
  forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    if (!statement?.template.takesDocumentation || statement.doc || 'documentation' in node) return;
    const found = slashesAbove(statement) ?? brokenOpenerBefore(statement);
    if (!found?.text.trim()) return;
    const { start, end, opener, text } = found;
    reportAt(
      'slash-doc-comment',
      file,
      found,
      `A comment that starts with ${opener.replace(/\s+/, ' ')} is a code comment, so the element below it has no documentation.`,
      'To document it, write /** … */. For a code comment, write //.',
      text.includes('*/') ? undefined : { start, end, text: `/** ${text.trim()} */` },
    );
  });

/** A comment's first line as a sibling of a statement, if it is one that takes documentation. */
function siblingIn(comment: string, { rule }: Statement, matcher: Matcher): Statement | undefined {
  const content = comment.startsWith('//') ? comment.replace(/^\/+/, '') : comment.slice(2, -2);
  const scanner = new Scanner(content, MOST_TOKENS);
  const { shape, tokenCount, fault } = scanner.next();
  if (fault || tokenCount === 0 || NOTE.test(scanner.tokens.textOf(0))) return undefined;
  const parents: StatementRule[] = [...blocks.keys()].filter((each) =>
    blocks.get(each)?.includes(rule),
  );
  const template = parents.map((parent) => matcher.match(parent, shape)).find(Boolean);
  return template?.takesDocumentation ? new Statement(scanner.tokens, template, 0) : undefined;
}

/** Prose can have a statement's form by chance. Then its names mean nothing, or look unlike real ones. */
function isPlausible(
  sibling: Statement,
  real: Statement,
  node: object,
  { names }: RuleContext,
): boolean {
  const resolves = (name: string | undefined, ...categories: Category[]): boolean =>
    name === undefined || categories.some((each) => names.find(name, node, each).length > 0);
  const isInCapitals = (each: Statement): boolean => !/\p{Ll}/u.test(each.optional('Name') ?? '');
  const isOneWord = sibling.template.last === 0 && !sibling.template.startsWithKeyword;
  return (
    resolves(sibling.optional('Type'), 'valueType', 'structure') &&
    resolves(sibling.optional('Resource'), 'resource') &&
    (!isOneWord || isInCapitals(sibling) === isInCapitals(real))
  );
}

export const documentationKeepsItsElement: Rule = (context) => {
  const { elements, reportAt } = context;
  const matcher = new Matcher(BUDGET_FOR_MATCHING);
  return forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    if (!statement?.doc) return;
    const removed = commentsBefore(statement, statement.doc.end)
      .map(({ start, end }) => siblingIn(file.text.slice(start, end), statement, matcher))
      .find((sibling) => sibling && isPlausible(sibling, statement, node, context));
    if (!removed) return;
    const [was, now] = [removed, statement].map(({ tokens, span }) =>
      quote(tokens.text.slice(span.start, span.end)),
    );
    reportAt(
      'orphaned-doc-comment',
      file,
      statement.doc,
      `This comment stands before ${was}, which is commented out, so it now documents ${now}.`,
      'Comment it out too, with //. If it does describe the later statement, move it just before that.',
    );
  });
};
