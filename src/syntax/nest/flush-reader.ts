import { listOf } from '../../text/printable.js';
import { explainSpelling } from '../explain/spelling.js';
import { namesOf } from '../explain/words.js';
import { type Line, spanOfLine } from '../scan/line.js';
import type { Statement } from '../tree/statement.js';
import { isOpen, type OpenBlock, rulesOf } from './block.js';
import { fitsAmongSiblings } from './placement.js';
import { Reader } from './reader.js';

interface Candidate {
  readonly level: number;
  readonly block: OpenBlock;
  readonly statement: Statement;
}

/** Reads text that has lost its indentation: each line goes into the one open block that takes it. */
export class FlushReader extends Reader {
  private hasWarned = false;
  /** Whether the last line was skipped. Its children cannot be told from misplaced lines. */
  private isRecovering = false;

  protected place(line: Line): void {
    const candidates = this.candidatesFor(line);
    const candidate = candidates.at(-1);
    if (!candidate) {
      const mayBeChild = this.isRecovering && this.recovery.fitsSomewhere(line);
      if (!mayBeChild) this.recovery.reject(line, this.likeliestLevel(line));
      return;
    }
    if (candidate.level > 0) this.warnOnce(line);
    if (candidates.length > 1) {
      this.reportAmbiguity(line, candidates);
      return;
    }
    this.isRecovering = false;
    this.accept(line, candidate.statement, candidate.level, candidate.level);
  }

  protected skip(line: Line): void {
    this.isRecovering = true;
    this.tree.skipAnywhere(line);
  }

  protected isExtension(next: Line): boolean {
    return this.matcher.match('Extensions', next.shape) !== undefined;
  }

  private candidatesFor(line: Line): Candidate[] {
    const matches = this.tree.blocks.filter(isOpen).flatMap((block, level) => {
      const statement = this.matchUnder(block, line);
      return statement ? [{ level, block, statement }] : [];
    });
    const constant = matches.find((candidate) => candidate.statement.rule === 'EnumConstant');
    if (constant && line.shape === 'extensions') return [constant];
    const asKeyword = matches.filter((candidate) => candidate.statement.template.startsWithKeyword);
    const preferred = asKeyword.length > 0 ? asKeyword : matches;
    const fitting = preferred.filter(({ statement, block }) =>
      fitsAmongSiblings(statement, block, this.reporter),
    );
    // If it fits nowhere, the innermost block will say why.
    return fitting.length > 0 ? fitting : preferred.slice(-1);
  }

  /** The level of the block in which a bad line gets furthest, or has a word like a keyword. */
  private likeliestLevel(line: Line): number {
    const progress = rulesOf(this.tree.blocks).map((rule, level) => {
      const mismatch = this.matcher.mismatch(rule, line.shape);
      if (!mismatch) return -1;
      return explainSpelling(this.recovery.rejectedLineAt(line, level), mismatch)
        ? Infinity
        : mismatch.token;
    });
    return progress.lastIndexOf(Math.max(...progress));
  }

  private warnOnce(line: Line): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.reporter.report(
      'missing-indentation',
      spanOfLine(line, this.tokens),
      'Nothing in this file is indented, so each statement was put in the block that accepts it.',
      'Indent each statement under the one that it belongs to.',
    );
  }

  private reportAmbiguity(line: Line, candidates: readonly Candidate[]): void {
    const parents = namesOf(candidates.map((candidate) => candidate.block.statement.rule));
    this.reporter.report(
      'ambiguous-nesting',
      spanOfLine(line, this.tokens),
      `Without indentation, this could belong to more than one open ${listOf(parents, 'or')}.`,
      'Indent the file.',
    );
    this.skip(line);
  }
}
