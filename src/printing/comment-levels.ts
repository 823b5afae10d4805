import { columnsOfMargin, TAB_WIDTH } from '../text/columns.js';

/** Spaces after a tab count only where they add up to another. */
function depthOf(margin: string): number {
  const columns = columnsOfMargin(margin);
  return margin.includes('\t') ? columns - (columns % TAB_WIDTH) : columns;
}

/** Keeps a commented-out statement in its block, so that it has the same parent when it returns. */
export class CommentLevels {
  /** For each level that is open, how deep its line was in the source. */
  private readonly depths: number[] = [];

  enterStatement(level: number, margin: string): void {
    this.depths.splice(level, Number.POSITIVE_INFINITY, depthOf(margin));
  }

  /** The level for a code comment on a line of its own, before a statement at `nextLevel`. */
  levelOf(margin: string, nextLevel: number, nextMargin: string): number {
    const depth = depthOf(margin);
    const level = this.depths.findLastIndex((outer) => outer < depth) + 1;
    if (depth <= depthOf(nextMargin) || level <= nextLevel) return nextLevel;
    this.enterStatement(level, margin);
    return level;
  }
}
