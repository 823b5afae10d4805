import type { Reporter } from '../../diagnostics/reporter.js';
import type { StatementRule } from '../../generated/grammar.js';
import type { Span } from '../../text/span.js';
import type { Attempt } from '../explain/attempt.js';
import { explain } from '../explain/explain.js';
import { explainForeign, MODEL_HINT } from '../explain/foreign.js';
import type { Problem } from '../explain/problem.js';
import { Matcher } from '../match/matcher.js';
import type { Template } from '../match/template.js';
import { type Limits, limitHint } from '../options.js';
import { type Line, lastTokenOf } from '../outline/line.js';
import { Scanner } from '../outline/scanner.js';
import { NAME_SHAPE } from '../outline/shape.js';
import type { Tokens } from '../outline/tokens.js';
import { Statement } from '../tree/statement.js';
import { type OpenBlock, rulesOf } from './block.js';
import { DocComments } from './doc-comments.js';
import { findBadValue, findDuplicate, findOrphan } from './placement.js';
import { explainFatal, findOpenString, findStrayCloser } from './recovery.js';
import { TreeBuilder } from './tree-builder.js';

// Enough to look for the fix of dozens of different errors. Later ones get a plainer message.
const ALLOWANCE_FOR_ADVICE = 40_000;

/** Stands in for `matcher.match`, for the build and for tests. */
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
  protected readonly advisor = new Matcher(ALLOWANCE_FOR_ADVICE);
  private readonly scanner: Scanner;
  private readonly docComments: DocComments;
  private isCutShort = false;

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
    while (!this.isCutShort) {
      const line = this.scanner.next();
      this.docComments.checkClosers(line);
      if (line.tokenCount === 0 && !line.fault) {
        this.finishFile(line);
        break;
      }
      this.readLine(line);
      this.isCutShort ||= this.reporter.isFull;
      if (this.isCutShort) this.tree.skipAnywhere(line);
    }
    this.tree.finish();
    return this.tree.file;
  }

  private readLine(line: Line): void {
    const openString = findOpenString(line, this.tokens, this.matcher);
    if (openString && !this.matcher.isSpent) {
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
    if (this.matcher.isSpent && !this.isCutShort) {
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
      // What an orphan lacks may be the sibling that was skipped.
      const isFollowOn = orphan && /all|properties|including/.test(block.gap ?? '');
      if (!isFollowOn) this.tree.report(problem);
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
    const attempt = this.attemptAt(line, level);
    const mismatch = this.matcher.mismatch(attempt.parent, line.shape);
    if (this.matcher.isSpent) return;
    const problem = explain(attempt, mismatch);
    if (level === 0 && problem.meant !== 'rapidModel' && !this.namesModel()) {
      const message = "The file has no 'rapidModel'.";
      this.stop({ span: this.spanOf(line), message, hint: MODEL_HINT });
      return;
    }
    this.tree.report(problem);
    this.skip(line);
  }

  protected attemptAt(line: Line, level: number): Attempt {
    const outer = rulesOf(this.tree.blocks.slice(0, level + 1));
    const parent = outer.pop() ?? 'File';
    const inner = rulesOf(this.tree.blocks.slice(level + 1));
    return { line, tokens: this.tokens, matcher: this.advisor, parent, outer, inner };
  }

  /** Deals with a bad line that was never meant as a statement, and says whether it was one such. */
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
    this.isCutShort = true;
  }
}
