import type { PartName, StatementRule } from '../../generated/grammar.js';
import type { Statement } from '../tree/statement.js';

/** What a block may have only one of: a kind of statement, or one of a group of alternatives. */
export type Slot = PartName | 'PropertySet' | 'LinkContent';

/** A statement that later lines may still go under. */
export interface Block {
  /** Absent if it was skipped, and so are its children. */
  readonly statement: Statement | undefined;
  readonly depth: number;
  /** The offset at which its line's indentation starts. */
  readonly lineStart: number;
  /** The child that fills each slot. */
  slots: Map<Slot, Statement> | undefined;
  /** The shape of the last child that was skipped, which may be why another seems to be missing. */
  skippedShape: string | undefined;
}

export interface OpenBlock extends Block {
  readonly statement: Statement;
}

export function createBlock<Kept extends Statement | undefined>(
  statement: Kept,
  depth: number,
  lineStart: number,
): Block & { statement: Kept } {
  return { statement, depth, lineStart, slots: undefined, skippedShape: undefined };
}

export function isOpen(block: Block): block is OpenBlock {
  return block.statement !== undefined;
}

export function rulesOf(blocks: readonly Block[]): StatementRule[] {
  return blocks.filter(isOpen).map((block) => block.statement.rule);
}
