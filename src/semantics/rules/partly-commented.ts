// Commenting out some lines of a block can change what the other lines mean.
import { blocks, type StatementRule } from '../../generated/grammar.js';
import type { RapidModel } from '../../model/types.js';
import type { Comment } from '../../syntax/scan/comments.js';
import { marginAt } from '../../syntax/scan/margin.js';
import { commentsAfterEach, commentsIn } from '../../syntax/tree/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { columnsOfMargin } from '../../text/columns.js';
import { startOfLine } from '../../text/lines.js';
import { CommentedCode, quoted } from './commented-code.js';
import type { Rule, RuleContext } from './rule.js';

// Keeps the work linear on a very long line of comments.
const WIDEST_MARGIN = 400;
const SENDS_ALL = 'An empty list stands for every property, so they are all sent';

interface Visit {
  readonly statement: Statement;
  readonly parent: Visit | undefined;
}

/** Every statement of a file, in source order. */
function visitsOf(tree: Statement): Visit[] {
  const visits: Visit[] = [];
  const open: Visit[] = [{ statement: tree, parent: undefined }];
  tree.forEachBelow((statement, level) => {
    const visit = { statement, parent: open[level] };
    open[level + 1] = visit;
    visits.push(visit);
  });
  return visits;
}

function marginBefore(text: string, start: number): string {
  const lead = text.slice(Math.max(0, start - WIDEST_MARGIN), start);
  return lead.slice(startOfLine(lead, lead.length));
}

const columnOf = ({ tokens, span }: Statement): number =>
  columnsOfMargin(marginBefore(tokens.text, span.start));

/**
 * The columns at which a comment's text may have stood. Editors put `//` before, inside or after
 * the indentation, and some add a space, so one column is uncertain.
 */
function columnsOf(comment: Comment, text: string): { least: number; most: number } {
  const before = marginBefore(text, comment.start);
  const after = comment.opener === '//' ? marginAt(text, comment.content.start) : '';
  const least = columnsOfMargin(before + after.replace(/^ /, ''));
  return { least, most: after === ' ' ? least : columnsOfMargin(before + after) };
}

/** What tells a statement from its siblings. A comment with the same is an older form of that line. */
function identityOf(statement: Statement): unknown {
  if (statement.template.isOnce) return statement.rule;
  if (statement.rule === 'Response') return statement.part('StatusCode')?.integer('int') ?? 200;
  return (
    statement.optional('Verb') ??
    statement.optional('Name') ??
    statement.optional('Property') ??
    statement
  );
}

function consequenceOfEmpty(list: StatementRule, parent: StatementRule): string | undefined {
  if (list === 'OnlyProperties') return 'The list is empty, so none of those properties is sent';
  if (list === 'LinkDescriptor') return SENDS_ALL;
  if (list !== 'TargetProperties') return undefined;
  return parent === 'ReferenceEmbed'
    ? SENDS_ALL
    : 'The list is empty, so the link has no properties';
}

function hasCodeComment(tree: Statement): boolean {
  return commentsIn(tree).some(({ documentation }) => documentation === undefined);
}

function checkModel(model: RapidModel, context: RuleContext): void {
  const { file } = context.elements.of(model);
  if (!file.tree || file.firstError || !hasCodeComment(file.tree)) return;
  const { text } = file;
  const code = new CommentedCode(context);
  const nodes = new Map<Statement | undefined, object>();
  for (const { node, file: home } of context.elements.all)
    if (home === file) nodes.set(file.sourceMap.statementOf(node), node);
  const nodeAt = (visit: Visit | undefined): object =>
    visit ? (nodes.get(visit.statement) ?? nodeAt(visit.parent)) : model;

  /** The last comment before a line that is left of `column`, fits under one of `places`, and can have this `child`. */
  const lastRemoved = (
    visit: Visit,
    places: readonly StatementRule[],
    column: number,
    child: StatementRule,
  ): Statement | undefined =>
    visit.statement.leading
      .filter((comment) => columnsOf(comment, text).most < column)
      .map((comment) =>
        code.statementIn(
          comment,
          places,
          visit.parent?.statement ?? visit.statement,
          nodeAt(visit.parent),
        ),
      )
      .findLast((each) => each && blocks.get(each.rule)?.includes(child));

  /** The commented-out statement that a line was written under, unless it is an older form of the real one. */
  const lostParentOf = (visit: Visit): Statement | undefined => {
    const column = columnOf(visit.statement);
    for (let child = visit; child.parent?.parent; child = child.parent) {
      const { statement: parent, parent: grandparent } = child.parent;
      const places =
        child === visit ? [grandparent.statement.rule, parent.rule] : [grandparent.statement.rule];
      const removed = lastRemoved(visit, places, column, child.statement.rule);
      if (!removed || identityOf(removed) !== identityOf(parent)) return removed;
    }
    return undefined;
  };

  const checkAdoption = (visit: Visit): void => {
    const { statement, parent } = visit;
    const removed = statement.leading.length > 0 && lostParentOf(visit);
    if (!removed || !parent) return;
    context.reportAt(
      'partly-commented-out',
      file,
      statement.span,
      `${quoted(removed)} is commented out, but this line under it is not. So the line now belongs to ${quoted(parent.statement)}.`,
      'Comment out the lines under it too. If they do belong where they are now, move the comment below them.',
    );
  };

  const checkList = (visit: Visit, commentsAfter: readonly Comment[]): void => {
    const { statement, parent } = visit;
    const consequence = parent && consequenceOfEmpty(statement.rule, parent.statement.rule);
    if (!consequence || statement.items('Use').length > 0) return;
    const column = columnOf(statement);
    const hasRemovedItem = commentsAfter.some(
      (comment) =>
        columnsOf(comment, text).least > column &&
        code.statementIn(comment, [statement.rule], statement, nodeAt(visit)),
    );
    if (!hasRemovedItem) return;
    context.reportAt(
      'partly-commented-out',
      file,
      statement.span,
      `Every item of ${quoted(statement)} is commented out. ${consequence}.`,
      'List at least one property. If an empty list is meant, delete the comments under it.',
    );
  };

  const commentsAfter = commentsAfterEach(file.tree);
  for (const visit of visitsOf(file.tree)) {
    checkAdoption(visit);
    checkList(visit, commentsAfter.get(visit.statement) ?? []);
  }
}

export const blocksAreCommentedOutWhole: Rule = (context) => ({
  rapidModel: (model) => checkModel(model, context),
});
