// Documentation that does not reach the element that it was written for.
import { blocks } from '../../generated/grammar.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { startsItsLine } from '../../syntax/scan/margin.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { startOfLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import { CommentedCode, quoted } from '../rules/commented-code.js';
import { forEveryKind, type Rule } from '../rules/rule.js';

// With a < after it, the comment is meant for the element above.
const SLASHES = /^\/\/(?:\/(?!\/)|!(?!!))(?!<(?!\/?[a-z][^<>]*>))/i;
const BROKEN_OPENER = /^(?:\/\*[ \t]+\*(?!\*)|\/\*!(?!<)|\/\/\*\*(?!\*))/;

/** A code comment that looks like documentation. */
interface Lookalike extends Span {
  readonly opener: string;
  readonly text: string;
}

/** The run of `///` or `//!` lines that ends just above a statement. */
function slashesAbove({ tokens: { text }, span, leading }: Statement): Lookalike | undefined {
  const run: Comment[] = [];
  let lineBelow = startOfLine(text, span.start);
  for (const comment of leading.filter(({ end }) => end < lineBelow).reverse()) {
    const isJustAbove = /^(?:\r\n?|\n)$/.test(text.slice(comment.end, lineBelow));
    const hasSlashes = SLASHES.test(text.slice(comment.start, comment.end));
    if (!isJustAbove || !hasSlashes || !startsItsLine(text, comment.start)) break;
    run.push(comment);
    lineBelow = startOfLine(text, comment.start);
  }
  const [first, last] = [run.at(-1), run[0]];
  if (!first || !last) return undefined;
  const opener = text.slice(first.start, first.content.start + 1);
  const lines = text.slice(first.start + opener.length, last.end);
  const aligned = lines.replace(/([\r\n][ \t]*)\/\/[/!]/g, '$1   ');
  return { start: first.start, end: last.end, opener, text: aligned };
}

function brokenOpenerBefore({ tokens, firstToken, leading }: Statement): Lookalike | undefined {
  const comment = leading.at(-1);
  // A line that was skipped for an error may stand between them.
  if (!comment || comment.start < tokens.endOf(firstToken - 1)) return undefined;
  const written = tokens.text.slice(comment.start, comment.end).trimEnd();
  const opener = BROKEN_OPENER.exec(written)?.[0];
  if (!opener || !startsItsLine(tokens.text, comment.start) || !written.endsWith('*/'))
    return undefined;
  const text = written.slice(opener.length, -'*/'.length);
  return /[\p{L}\d]/u.test(text)
    ? { start: comment.start, end: comment.end, opener, text }
    : undefined;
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

export const documentationKeepsItsElement: Rule = (context) => {
  const { elements, reportAt } = context;
  const code = new CommentedCode(context);
  return forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    if (!statement?.doc || statement.leading.at(-1) === statement.doc) return;
    const parents = [...blocks.keys()].filter((each) => blocks.get(each)?.includes(statement.rule));
    const removed = statement.leading
      .slice(statement.leading.indexOf(statement.doc) + 1)
      .map((comment) => code.statementIn(comment, parents, statement, node))
      .find((sibling) => sibling?.template.takesDocumentation);
    if (!removed) return;
    const [was, now] = [removed, statement].map(quoted);
    reportAt(
      'orphaned-doc-comment',
      file,
      statement.doc,
      `This comment was written for ${was}, which is commented out, so it now documents ${now}.`,
      'Comment it out too, with //. If it does describe the later statement, move it just before that.',
    );
  });
};
