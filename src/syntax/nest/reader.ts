import type { Reporter } from '../../diagnostics/reporter.js';
import type { StatementRule } from '../../generated/grammar.js';
import type { Span } from '../../text/span.js';
import { explain } from '../explain/explain.js';
import { explainForeign, MODEL_HINT } from '../explain/foreign.js';
import type { Problem } from '../explain/problem.js';
import type { RejectedLine } from '../explain/rejected-line.js';
import { Matcher } from '../match/matcher.js';
import type { Template } from '../match/template.js';
import { type Limits, limitHint } from '../options.js';
import { type Line, lastTokenOf } from '../scan/line.js';
import { Scanner } from '../scan/scanner.js';
import { NAME_SHAPE } from '../scan/shape.js';
import type { Tokens } from '../scan/tokens.js';
import { Statement } from '../tree/statement.js';
import { type OpenBlock, rulesOf } from './block.js';
import { DocComments } from './doc-comments.js';
import { findBadValue, findDuplicate, findOrphan, hasSkippedPropertySet } from './placement.js';
import { explainFatal, findOpenString, findStrayCloser } from './recovery.js';
import { TreeBuilder } from './tree-builder.js';

// Enough to look for the fix of dozens of different errors. Later ones get a plainer message.
const BUDGET_FOR_GUESSES = 40_000;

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
  readonly allowsGutters: boolean;
  readonly keepsComments: boolean;
  /** Called for each statement once all its children are read. */
  readonly onComplete: (statement: Statement) => void;
}

/** Reads lines into a tree, skipping bad ones. Subclasses decide which block a line goes under. */
export abstract class Reader {
  protected readonly text: string;
  protected readonly reporter: Reporter;
  protected readonly tokens: Tokens;
  protected readonly tree: TreeBuilder;
  protected readonly matcher: Matcher;
  /** Tries guesses about bad lines, which do not count against the file's limit. */
  protected readonly guessMatcher = new Matcher(BUDGET_FOR_GUESSES);
  private readonly scanner: Scanner;
  private readonly docComments: DocComments;
  private isStopped = false;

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
    this.docComments = new DocComments(setup.text, setup.reporter, setup.allowsGutters);
  }

  /** Finds the line's block, and calls `accept` or `reject`. */
  protected abstract place(line: Line): void;

  /** Leaves out a line and its children. */
  protected abstract skip(line: Line): void;

  /** Whether the `next` line would stand under an `extensions` on this `line`. */
  protected abstract isExtension(next: Line, line: Line): boolean;

  read(): Statement {
    while (!this.isStopped) {
      const line = this.scanner.next();
      this.docComments.checkClosers(line);
      if (line.tokenCount === 0 && !line.fault) {
        this.finishFile(line);
        break;
      }
      this.readLine(line);
      this.isStopped ||= this.reporter.isFull;
      if (this.isStopped) this.tree.skipAnywhere(line);
    }
    this.tree.finish();
    return this.tree.file;
  }

  private readLine(line: Line): void {
    const openString = findOpenString(line, this.tokens, this.matcher);
    if (openString && !this.matcher.isOverBudget) {
      if (this.recover(line)) return;
      this.tree.report(openString);
      this.skip(line);
      this.scanner.resumeAfter(openString.span.start);
    } else if (line.fault) {
      const problem = explainFatal(line.fault, this.setup.limits.maxTokens);
      this.stop(this.foreignFormat(line) ?? problem);
    } else {
      this.place(line);
    }
    if (this.matcher.isOverBudget && !this.isStopped) {
      const message = 'Up to here, the file has too many long or differently shaped statements.';
      const hint = limitHint('Split it', 'maxVariety');
      this.stop({ code: 'limit-exceeded', span: this.spanOf(line), message, hint });
    }
  }

  private finishFile(end: Line): void {
    if (this.tree.file.child('Model')) {
      this.docComments.attach(end, undefined);
    } else if (!this.reporter.hasErrors) {
      const isEmpty = this.text.trim() === '';
      const message = isEmpty ? 'The file is empty.' : "The file has no 'rapidModel'.";
      this.tree.report({ span: { start: 0, end: 0 }, message, hint: MODEL_HINT });
    }
  }

  protected spanOf(line: Line): Span {
    return this.tokens.spanOf(line.firstToken, lastTokenOf(line));
  }

  protected matchUnder(block: OpenBlock, line: Line): Statement | undefined {
    const { match, matcher } = this.setup;
    const { rule } = block.statement;
    let template = match
      ? match(rule, line, this.tokens, matcher)
      : matcher.match(rule, line.shape);
    // In an enum, the keyword with nothing under it is a constant, whose shape is that of any name.
    if (rule === 'Enum' && template?.rule === 'Extensions' && !this.hasExtensions(line)) {
      template = matcher.match(rule, NAME_SHAPE);
    }
    return template && new Statement(this.tokens, template, line.firstToken);
  }

  private hasExtensions(line: Line): boolean {
    const next = this.scanner.peek();
    return next.tokenCount > 0 && this.isExtension(next, line);
  }

  /** Adds a matched statement to the block at `level`, unless it does not fit there after all. */
  protected accept(line: Line, statement: Statement, level: number, depth: number): void {
    const block = this.tree.blocks[level] as OpenBlock;
    const { maxDepth } = this.setup.limits;
    if (level >= maxDepth) {
      const message = `This statement is more than ${maxDepth} levels deep.`;
      const hint = limitHint('Nest less', 'maxDepth');
      this.stop({ code: 'limit-exceeded', span: statement.span, message, hint });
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
    const legacy = level === 0 ? statement.part('zenModel') : undefined;
    if (legacy) {
      const message = "'zenModel' is the old spelling of 'rapidModel'.";
      this.reporter.report('legacy-keyword', legacy.span, message, "Write 'rapidModel'.", {
        ...legacy.span,
        text: 'rapidModel',
      });
    }
  }

  /** Reports and skips a line that the block at `level` does not accept. */
  protected reject(line: Line, level: number): void {
    if (this.recover(line)) return;
    const rejected = this.rejectedLineAt(line, level);
    const mismatch = this.matcher.mismatch(rejected.parent, line.shape);
    if (this.matcher.isOverBudget) return;
    const problem = explain(rejected, mismatch);
    if (level === 0 && problem.meant !== 'rapidModel' && !this.namesModel()) {
      const message = "The file has no 'rapidModel'.";
      this.stop({ span: this.spanOf(line), message, hint: MODEL_HINT });
      return;
    }
    this.tree.report(problem);
    this.skip(line);
  }

  protected rejectedLineAt(line: Line, level: number): RejectedLine {
    const outer = rulesOf(this.tree.blocks.slice(0, level + 1));
    const parent = outer.pop() ?? 'File';
    const inner = rulesOf(this.tree.blocks.slice(level + 1));
    return { line, tokens: this.tokens, matcher: this.guessMatcher, parent, outer, inner };
  }

  /** Reports a line that is another format's text, or the rest of a comment. False if it is neither. */
  protected recover(line: Line): boolean {
    const foreign = this.foreignFormat(line);
    const stray = foreign || line.tokenCount === 0 ? undefined : findStrayCloser(line, this.tokens);
    if (foreign) this.stop(foreign);
    if (stray) {
      this.tree.report(stray);
      this.scanner.resumeAfter(stray.span.end);
    }
    return foreign !== undefined || stray !== undefined;
  }

  private foreignFormat(line: Line): Problem | undefined {
    const isFirst = line.firstToken === 0 && line.tokenCount > 0;
    return isFirst ? explainForeign(this.text, this.tokens.startOf(0)) : undefined;
  }

  private namesModel(): boolean {
    return /(?:rapid|zen)Model\b/.test(this.text);
  }

  private stop(problem: Problem): void {
    this.tree.report(problem);
    this.isStopped = true;
  }
}
