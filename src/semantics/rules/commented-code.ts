// Reads the statements that are commented out.
import type { StatementRule } from '../../generated/grammar.js';
import { Matcher } from '../../syntax/match/matcher.js';
import { type Comment, contentOf } from '../../syntax/scan/comments.js';
import { Scanner } from '../../syntax/scan/scanner.js';
import { Statement } from '../../syntax/tree/statement.js';
import { quote } from '../../text/printable.js';
import type { Category } from '../names/names.js';
import type { RuleContext } from './rule.js';

const NOTE = /^(?:TODO|FIXME|NOTE|XXX|HACK)$/i;
// No statement starts with two names, so most prose is told apart without starting Ohm.
const PROSE = /^x x\b/;
const MOST_TOKENS = 100;
const BUDGET_FOR_MATCHING = 40_000;

export function quoted({ tokens, span }: Statement): string {
  return quote(tokens.text.slice(span.start, span.end));
}

export class CommentedCode {
  private readonly matcher = new Matcher(BUDGET_FOR_MATCHING);

  constructor(private readonly context: RuleContext) {}

  /**
   * A comment's first line, if it is a statement under one of `parents`. Its names are looked up
   * from `node`, and compared with those of `neighbour`, a real statement.
   */
  statementIn(
    comment: Comment,
    parents: readonly StatementRule[],
    neighbour: Statement,
    node: object,
  ): Statement | undefined {
    if (comment.documentation !== undefined) return undefined;
    const content = contentOf(comment, neighbour.tokens.text);
    const code = comment.opener === '//' ? content.replace(/^\/+/, '') : content;
    const scanner = new Scanner(code, MOST_TOKENS);
    const { shape, tokenCount, fault } = scanner.next();
    if (fault || tokenCount === 0 || PROSE.test(shape) || NOTE.test(scanner.tokens.textOf(0)))
      return undefined;
    const template = parents.map((parent) => this.matcher.match(parent, shape)).find(Boolean);
    const statement = template && new Statement(scanner.tokens, template, 0);
    return statement && this.isPlausible(statement, neighbour, node) ? statement : undefined;
  }

  /** Prose can look like a statement by chance. Then its names mean nothing, or look unlike real ones. */
  private isPlausible(statement: Statement, neighbour: Statement, node: object): boolean {
    const resolves = (name: string | undefined, ...categories: Category[]): boolean =>
      name === undefined ||
      categories.some((each) => this.context.names.find(name, node, each).length > 0);
    const isInCapitals = (each: Statement): boolean => !/\p{Ll}/u.test(each.optional('Name') ?? '');
    const { rule, template } = statement;
    if (rule === 'SchemeUse') {
      const name = statement.optional('Name');
      return name === 'none' || resolves(name, 'securityScheme');
    }
    const isOneWord = template.last === 0 && !template.startsWithKeyword && rule !== 'UseLine';
    // A statement is often commented out together with its type, whose name then resolves to nothing.
    const type = statement.optional('Type') ?? statement.optional('Resource');
    const isLikeCode = /^\p{Lu}/u.test(type ?? '') && /^\p{Ll}/u.test(statement.tokens.textOf(0));
    return (
      (isLikeCode || resolves(type, 'valueType', 'structure', 'resource')) &&
      (!isOneWord || isInCapitals(statement) === isInCapitals(neighbour))
    );
  }
}
