import type { Reporter } from '../../diagnostics/reporter.js';
import type { Problem } from '../explain/problem.js';
import type { Line } from '../scan/line.js';
import type { Tokens } from '../scan/tokens.js';
import { createFile, type Statement } from '../tree/statement.js';
import { type Block, createBlock, type OpenBlock } from './block.js';
import { findMissingChild, slotsOf } from './placement.js';
import { checkEmptyBlock } from './statement-checks.js';

/** Grows the tree of statements, and keeps the path of blocks that are still open. */
export class TreeBuilder {
  readonly file: Statement;
  readonly blocks: Block[];
  /** Whether the rest of the file is left unread. */
  isStopped = false;
  private readonly root: OpenBlock;

  constructor(
    tokens: Tokens,
    private readonly reporter: Reporter,
    private readonly onComplete: (statement: Statement) => void,
  ) {
    this.file = createFile(tokens);
    this.root = createBlock(this.file, -1, 0);
    this.blocks = [this.root];
  }

  get innermost(): Block {
    return this.blocks[this.blocks.length - 1] ?? this.root;
  }

  /** The place in `blocks` of the one that a line at this depth goes under. */
  levelAbove(depth: number): number {
    let level = this.blocks.length - 1;
    while ((this.blocks[level] ?? this.root).depth >= depth) level--;
    return level;
  }

  add(line: Line, statement: Statement, parent: OpenBlock, depth: number): void {
    while (this.innermost !== parent) this.close();
    for (const slot of slotsOf(statement)) {
      parent.slots ??= new Map();
      parent.slots.set(slot, statement);
    }
    parent.statement.add(statement);
    this.blocks.push(createBlock(statement, depth, line.start));
  }

  /** Leaves out a line, and the deeper ones that follow it. */
  skip(line: Line, depth: number): void {
    while (this.innermost.depth >= depth) this.close();
    this.innermost.skippedShape = line.shape;
    this.blocks.push(createBlock(undefined, depth, line.start));
  }

  /** Leaves out a line that might have belonged to any open block. */
  skipAnywhere(line: Line): void {
    for (const block of this.blocks) block.skippedShape = line.shape;
  }

  finish(): void {
    while (this.innermost !== this.root) this.close();
  }

  report({ code = 'syntax-error', span, message, hint, fix }: Problem): void {
    this.reporter.report(code, span, message, hint, fix);
  }

  /** Reports a problem after which nothing more can be read. */
  stop(problem: Problem): void {
    this.report(problem);
    this.isStopped = true;
  }

  private close(): void {
    const { statement, skippedShape } = this.innermost;
    this.blocks.pop();
    if (!statement) return;
    if (statement.children.length === 0 && skippedShape === undefined)
      checkEmptyBlock(statement, this.reporter);
    const problem = findMissingChild(statement);
    if (!problem) {
      this.onComplete(statement);
      return;
    }
    this.innermost.statement?.removeLast();
    if (skippedShape === undefined) this.report(problem);
  }
}
