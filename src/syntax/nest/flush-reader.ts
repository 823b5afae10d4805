import { listOf } from '../../text/printable.js';
import { explainSpelling } from '../explain/spelling.js';
import { namesOf } from '../explain/words.js';
import type { Line } from '../outline/line.js';
import type { Statement } from '../tree/statement.js';
import { isOpen, type OpenBlock, rulesOf } from './block.js';
import { fitsAmongSiblings } from './placement.js';
import { Reader } from './reader.js';

interface Home {
  readonly level: number;
  readonly block: OpenBlock;
  readonly statement: Statement;
}

/** Reads text that has lost its indentation: each line goes into the one open block that takes it. */
export class FlushReader extends Reader {
  private hasWarned = false;
  /** Whether the last line was skipped. Its children cannot be told from misplaced lines. */
  private isAdrift = false;

  protected place(line: Line): void {
    const homes = this.homesOf(line);
    const home = homes.at(-1);
    if (!home) {
      const mayBeChild = this.isAdrift && this.advisor.fitsSomewhere(line.shape);
      if (!mayBeChild) this.reject(line, this.likeliestLevel(line));
      return;
    }
    if (home.level > 0) this.warnOnce(line);
    if (homes.length > 1) {
      this.reportAmbiguity(line, homes);
      return;
    }
    this.isAdrift = false;
    this.accept(line, home.statement, home.level, home.level);
  }

  protected skip(line: Line): void {
    this.isAdrift = true;
    this.tree.skipAnywhere(line);
  }

  protected isExtension(next: Line): boolean {
    return this.matcher.match('Extensions', next.shape) !== undefined;
  }

  private homesOf(line: Line): Home[] {
    const matches = this.tree.blocks.filter(isOpen).flatMap((block, level) => {
      const statement = this.matchUnder(block, line);
      return statement ? [{ level, block, statement }] : [];
    });
    const constant = matches.find((home) => home.statement.rule === 'EnumConstant');
    if (constant && line.shape === 'extensions') return [constant];
    const asKeyword = matches.filter((home) => home.statement.template.startsWithKeyword);
    const candidates = asKeyword.length > 0 ? asKeyword : matches;
    const fitting = candidates.filter(({ statement, block }) =>
      fitsAmongSiblings(statement, block, this.reporter),
    );
    // If it fits nowhere, the innermost block will say why.
    return fitting.length > 0 ? fitting : candidates.slice(-1);
  }

  /** The level of the block in which a bad line gets furthest, or has a word like a keyword. */
  private likeliestLevel(line: Line): number {
    const progress = rulesOf(this.tree.blocks).map((rule, level) => {
      const mismatch = this.matcher.mismatch(rule, line.shape);
      if (!mismatch) return -1;
      return explainSpelling(this.attemptAt(line, level), mismatch) ? Infinity : mismatch.token;
    });
    return progress.lastIndexOf(Math.max(...progress));
  }

  private warnOnce(line: Line): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.reporter.report(
      'missing-indentation',
      this.spanOf(line),
      'Nothing in this file is indented, so each statement was put in the block that accepts it.',
      'Indent each statement under the one that it belongs to.',
    );
  }

  private reportAmbiguity(line: Line, homes: readonly Home[]): void {
    const parents = namesOf(homes.map((home) => home.block.statement.rule));
    this.reporter.report(
      'ambiguous-nesting',
      this.spanOf(line),
      `Without indentation, this could stand under more than one open ${listOf(parents, 'or')}.`,
      'Indent the file.',
    );
    this.skip(line);
  }
}
