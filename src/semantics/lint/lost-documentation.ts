// Documentation that does not reach the element that it was written for.
import { blocks } from '../../generated/grammar.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { startOfLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import { forEveryKind, type Rule } from '../rules/rule.js';
import { CommentedCode, commentsBetween, quoted } from './commented-code.js';

// With a < after it, the comment is meant for the element above.
const SLASHES = /^[ \t]*\/\/(?:\/(?!\/)|!(?!!))(?!<(?!\/?[a-z][^<>]*>))/i;
const BROKEN_OPENER = /^(?:\/\*[ \t]+\*(?!\*)|\/\*!(?!<)|\/\/\*\*(?!\*))/;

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
  const comment = commentsBetween(tokens, tokens.endOf(firstToken - 1), statement.span.start).at(
    -1,
  );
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

export const documentationKeepsItsElement: Rule = (context) => {
  const { elements, reportAt } = context;
  const code = new CommentedCode(context);
  return forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    if (!statement?.doc) return;
    const parents = [...blocks.keys()].filter((each) => blocks.get(each)?.includes(statement.rule));
    const removed = commentsBetween(statement.tokens, statement.doc.end, statement.span.start)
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
