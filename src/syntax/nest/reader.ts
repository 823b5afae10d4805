import type { Reporter } from '../../diagnostics/reporter.js';
import type { StatementRule } from '../../generated/grammar.js';
import { countLines } from '../../text/lines.js';
import type { RejectedLine } from '../explain/rejected-line.js';
import type { Matcher } from '../match/matcher.js';
import type { Template } from '../match/template.js';
import { type Limits, limitHint } from '../options.js';
import { type Line, spanOfLine } from '../scan/line.js';
import { Scanner } from '../scan/scanner.js';
import type { Tokens } from '../scan/tokens.js';
import { attachComments } from '../tree/comments.js';
import { Statement } from '../tree/statement.js';
import type { OpenBlock } from './block.js';
import { Conflicts, mayHaveConflict } from './conflicts.js';
import { DocComments } from './doc-comments.js';
import { constantTemplateOf, isExtensionsOfEnum } from './enum-extensions.js';
import { findBadValue, findDuplicate, findOrphan, hasSkippedPropertySet } from './placement.js';
import { Recovery } from './recovery.js';
import { checkStatement } from './statement-checks.js';
import { TreeBuilder } from './tree-builder.js';

/** Replaces `matcher.match`. The build records shapes with it, and a test bypasses the cache. */
export type MatchLine = (
  parent: StatementRule,
  line: Line,
  tokens: Tokens,
  matcher: Matcher,
) => Template | undefined;

export interface ReaderSetup {
  readonly text: string;
  readonly reporter: Reporter;
  readonly limits: Required<Limits>;
  readonly matcher: Matcher;
  readonly match: MatchLine | undefined;
  readonly imported: RejectedLine['imported'];
  readonly allowsGutters: boolean;
  readonly keepsComments: boolean;
  /** Called for each statement once all its children are read. */
  readonly onComplete: (statement: Statement) => void;
}

/** Reads lines into a tree. Subclasses decide which block a line goes under. */
export abstract class Reader {
  protected readonly text: string;
  protected readonly reporter: Reporter;
  protected readonly tokens: Tokens;
  protected readonly tree: TreeBuilder;
  protected readonly matcher: Matcher;
  protected readonly recovery: Recovery;
  protected readonly scanner: Scanner;
  private readonly docComments: DocComments;
  private readonly conflicts: Conflicts | undefined;
  private breaksInComments = 0;

  constructor(private readonly setup: ReaderSetup) {
    this.text = setup.text;
    this.reporter = setup.reporter;
    this.matcher = setup.matcher;
    this.scanner = new Scanner(
      setup.text,
      setup.limits.maxTokens,
      setup.keepsComments ? [] : undefined,
    );
    this.tokens = this.scanner.tokens;
    this.tree = new TreeBuilder(this.tokens, setup.reporter, setup.onComplete);
    this.recovery = new Recovery(
      this.scanner,
      this.matcher,
      this.tree,
      (line) => this.skip(line),
      setup.imported,
    );
    this.docComments = new DocComments(setup.text, setup.reporter, setup.allowsGutters);
    if (mayHaveConflict(setup.text)) this.conflicts = new Conflicts(this.scanner, setup.reporter);
  }

  /** Finds the line's block, and accepts or rejects it. */
  protected abstract place(line: Line): void;

  /** Leaves out a line and its children. */
  protected abstract skip(line: Line): void;

  /** Whether the `next` line would stand under an `extensions` on this `line`. */
  protected abstract isExtension(next: Line, line: Line): boolean;

  read(): Statement {
    const { tree } = this;
    while (!tree.isStopped) {
      const line = this.scanner.next();
      if (this.hasTooManyCommentLines(line)) break;
      this.docComments.checkClosers(line);
      if (line.tokenCount === 0 && !line.fault) {
        this.finishFile(line);
        break;
      }
      if (this.conflicts?.skipMarker(line)) tree.skipAnywhere(line);
      else if (!this.recovery.handleFault(line)) this.place(line);
      if (this.matcher.isOverBudget && !tree.isStopped) this.stopForVariety(line);
      tree.isStopped ||= this.reporter.isFull;
      if (tree.isStopped) tree.skipAnywhere(line);
    }
    tree.finish();
    if (this.scanner.comments) attachComments(tree.file, this.scanner.comments);
    return tree.file;
  }

  /** A plain parse needs little for each line of a comment, so only other readings have this limit. */
  private hasTooManyCommentLines(line: Line): boolean {
    const { keepsComments, allowsGutters, limits } = this.setup;
    if (!keepsComments && !allowsGutters) return false;
    for (const { start, end } of line.multilineComments ?? [])
      this.breaksInComments += countLines(this.text.slice(start, end)) - 1;
    if (this.scanner.commentCount + this.breaksInComments <= limits.maxCommentLines) return false;
    const message = `Up to here, the comments have more than ${limits.maxCommentLines} lines.`;
    const hint = limitHint('Split the file', 'maxCommentLines');
    const { start } = line.multilineComments?.at(-1) ?? line.doc ?? line;
    this.tree.stop({ code: 'limit-exceeded', span: { start, end: start }, message, hint });
    this.tree.skipAnywhere(line);
    return true;
  }

  private stopForVariety(line: Line): void {
    const message = 'Up to here, the file has too many long or differently shaped statements.';
    const hint = limitHint('Split it', 'maxVariety');
    this.tree.stop({ code: 'limit-exceeded', span: spanOfLine(line, this.tokens), message, hint });
  }

  private finishFile(end: Line): void {
    if (this.tree.file.child('Model')) this.docComments.attach(end, undefined);
    else if (!this.reporter.hasHardErrors) this.recovery.reportMissingModel();
  }

  protected matchUnder(block: OpenBlock, line: Line): Statement | undefined {
    const { match, matcher } = this.setup;
    const { rule } = block.statement;
    let template = match
      ? match(rule, line, this.tokens, matcher)
      : matcher.match(rule, line.shape);
    if (isExtensionsOfEnum(rule, template) && !this.hasExtensions(line))
      template = constantTemplateOf(matcher);
    return template && new Statement(this.tokens, template, line.firstToken);
  }

  private hasExtensions(line: Line): boolean {
    const next = this.scanner.ahead().next();
    return next.tokenCount > 0 && this.isExtension(next, line);
  }

  /** Adds a matched statement to the block at `level`, unless it does not fit there after all. */
  protected accept(line: Line, statement: Statement, level: number, depth: number): void {
    const block = this.tree.blocks[level] as OpenBlock;
    const { maxDepth } = this.setup.limits;
    if (level >= maxDepth) {
      const message = `This statement is more than ${maxDepth} levels deep.`;
      const hint = limitHint('Nest less', 'maxDepth');
      this.tree.stop({ code: 'limit-exceeded', span: statement.span, message, hint });
      return;
    }
    const orphan = findOrphan(statement, block);
    const problem =
      orphan ??
      findDuplicate(statement, block, this.reporter) ??
      findBadValue(statement, this.text);
    if (problem) {
      if (!orphan || !hasSkippedPropertySet(block)) this.tree.report(problem);
      this.skip(line);
      return;
    }
    this.tree.add(line, statement, block, depth);
    this.docComments.attach(line, statement);
    checkStatement(statement, line, this.reporter);
    this.conflicts?.checkText(statement);
  }
}
