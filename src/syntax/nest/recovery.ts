// Reports a line that cannot be read, and decides how much to leave out before reading goes on.

import type { Edit } from '../../text/span.js';
import { adviceOnLoneStatement } from '../explain/blocks.js';
import { explain } from '../explain/explain.js';
import { explainForeign, MODEL_HINT } from '../explain/foreign.js';
import type { Problem } from '../explain/problem.js';
import type { RejectedLine } from '../explain/rejected-line.js';
import { Matcher } from '../match/matcher.js';
import { type Line, spanOfLine } from '../scan/line.js';
import type { Scanner } from '../scan/scanner.js';
import { rulesOf } from './block.js';
import { endOfMeantCloser, explainEarlyCloser, findEarlyCloser } from './early-closers.js';
import { explainFatal, findOpenString, findStrayCloser } from './scan-faults.js';
import type { TreeBuilder } from './tree-builder.js';

// Enough to look for the fix of dozens of different errors. Later ones get a plainer message.
const BUDGET_FOR_GUESSES = 40_000;
const NO_MODEL = "The file has no 'rapidModel'.";

export class Recovery {
  /** Tries guesses about bad lines, which do not count against the file's limit. */
  private readonly guesses = new Matcher(BUDGET_FOR_GUESSES);

  constructor(
    private readonly scanner: Scanner,
    private readonly matcher: Matcher,
    private readonly tree: TreeBuilder,
    /** Leaves out a line and its children. */
    private readonly skip: (line: Line) => void,
    private readonly imported: RejectedLine['imported'],
  ) {}

  /** Whether a line would be a statement under some other parent. */
  fitsSomewhere(line: Line): boolean {
    return this.guesses.fitsSomewhere(line.shape);
  }

  /** Reports a line with an open string or comment, or too many tokens. False if it has none. */
  handleFault(line: Line): boolean {
    const { scanner, matcher, tree } = this;
    const openString = findOpenString(line, scanner.tokens, matcher);
    if (openString && !matcher.isOverBudget) {
      if (this.handleStrayText(line)) return true;
      tree.report(openString);
      this.skip(line);
      scanner.resumeAfter(openString.span.start);
      return true;
    }
    if (!line.fault) return false;
    tree.stop(this.foreignFormatOf(line) ?? explainFatal(line.fault, scanner.maxTokens));
    return true;
  }

  /** Reports a line that is another format's text, or the rest of a comment. False if it is neither. */
  handleStrayText(line: Line): boolean {
    const foreign = this.foreignFormatOf(line);
    if (foreign) {
      this.tree.stop(foreign);
      return true;
    }
    if (this.handleEarlyCloser(line)) return true;
    const closer = line.tokenCount > 0 && findStrayCloser(line, this.scanner.tokens);
    if (!closer) return false;
    this.tree.report(closer);
    this.scanner.resumeAfter(closer.span.end);
    return true;
  }

  /** Reports and skips a line that the block at `level` does not accept. `indenting` gives the fix if it belongs deeper. */
  reject(line: Line, level: number, indenting?: () => Edit | undefined): void {
    if (this.handleStrayText(line)) return;
    const { tokens } = this.scanner;
    const rejected = this.rejectedLineAt(line, level);
    const mismatch = this.matcher.mismatch(rejected.parent, line.shape);
    if (this.matcher.isOverBudget) return;
    const problem = explain(rejected, mismatch);
    const isOutsideModel = level === 0 && problem.meant !== 'rapidModel';
    if (isOutsideModel && !/(?:rapid|zen)Model\b/.test(tokens.text)) {
      const hint = adviceOnLoneStatement(rejected) ?? MODEL_HINT;
      this.tree.stop({ span: spanOfLine(line, tokens), message: NO_MODEL, hint });
      return;
    }
    this.tree.report(problem.belongsDeeper ? { ...problem, fix: indenting?.() } : problem);
    this.skip(line);
  }

  rejectedLineAt(line: Line, level: number): RejectedLine {
    const outer = rulesOf(this.tree.blocks.slice(0, level + 1));
    const parent = outer.pop() ?? 'File';
    const inner = rulesOf(this.tree.blocks.slice(level + 1));
    const { scanner, guesses: matcher, imported } = this;
    return { line, tokens: scanner.tokens, matcher, imported, parent, outer, inner };
  }

  reportMissingModel(): void {
    const message = this.scanner.tokens.text.trim() === '' ? 'The file is empty.' : NO_MODEL;
    this.tree.report({ span: { start: 0, end: 0 }, message, hint: MODEL_HINT });
  }

  private handleEarlyCloser(line: Line): boolean {
    const { text } = this.scanner.tokens;
    const certain = findEarlyCloser(line, text);
    const comment = certain ?? line.tightComments?.[0];
    const end = comment && endOfMeantCloser(comment, text);
    if (!comment || !(certain || end)) return false;
    this.tree.report(explainEarlyCloser(comment, text));
    if (end) this.scanner.resumeAfter(end);
    return true;
  }

  private foreignFormatOf(line: Line): Problem | undefined {
    const { tokens } = this.scanner;
    const isFirst = line.firstToken === 0 && line.tokenCount > 0;
    return isFirst ? explainForeign(tokens.text, tokens.startOf(0)) : undefined;
  }
}
