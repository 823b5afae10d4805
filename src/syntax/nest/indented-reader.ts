import { columnsOfMargin } from '../../text/columns.js';
import type { Edit } from '../../text/span.js';
import { nameOf } from '../explain/words.js';
import { TAB } from '../scan/characters.js';
import type { Line } from '../scan/line.js';
import { indentStepOf, isMixed, marginAt } from '../scan/margin.js';
import { type Block, isOpen, type OpenBlock } from './block.js';
import { depthOf, isNested, type Style, widthOf } from './indentation.js';
import { fitsAmongSiblings } from './placement.js';
import { Reader, type ReaderSetup } from './reader.js';

/** Puts each line under the nearest shallower one. */
export class IndentedReader extends Reader {
  /** The width of the last line with the wrong kind of indentation. The next accepted line clears it. */
  private strayWidth: number | undefined;
  /** Whether this run of lines with spaces after their tabs has been reported. */
  private isFragmentReported = false;

  constructor(
    setup: ReaderSetup,
    private readonly style: Style,
  ) {
    super(setup);
  }

  protected place(line: Line): void {
    const depth = depthOf(this.text, line, this.style);
    if (depth === 0 && this.hasOtherIndentation(line)) {
      this.rejectStray(line);
      return;
    }
    this.isFragmentReported &&= this.hasSpacesAfterTabs(line, depth);
    const level = this.tree.levelAbove(depth);
    const block = this.tree.blocks[level];
    if (!block || !isOpen(block)) return;

    const sibling = this.tree.blocks[level + 1];
    if (this.style === 'spaces' && sibling && sibling.depth !== depth) {
      this.rejectLevel(line, depth, sibling.depth);
      return;
    }
    const statement = this.matchUnder(block, line);
    if (statement) {
      this.strayWidth = undefined;
      if (widthOf(this.text, line) > depth) this.checkAppearance(line, block);
      this.accept(line, statement, level, depth);
    } else if (this.strayWidth !== undefined && this.recovery.fitsSomewhere(line)) {
      // It may well belong under the stray line, whose depth is unknown.
      this.skip(line);
    } else if (this.hasSpacesAfterTabs(line, depth) && this.recovery.fitsSomewhere(line)) {
      this.rejectFragment(line, level);
    } else {
      this.recovery.reject(line, level, () => this.indenting(line, level));
    }
  }

  protected skip(line: Line): void {
    this.tree.skip(line, depthOf(this.text, line, this.style));
  }

  protected isExtension(next: Line, line: Line): boolean {
    return depthOf(this.text, next, this.style) > depthOf(this.text, line, this.style);
  }

  /** Reports a line that goes into one block, but seems to stand in another that would accept it. */
  private checkAppearance(line: Line, actual: OpenBlock): void {
    const margin = marginAt(this.text, line.start);
    if (!isMixed(margin)) return;
    const columns = columnsOfMargin(margin);
    const level = this.tree.blocks.findLastIndex(
      ({ depth, lineStart }) =>
        depth < 0 || columnsOfMargin(marginAt(this.text, lineStart)) < columns,
    );
    const apparent = this.tree.blocks[level];
    if (!apparent || apparent === actual || !isOpen(apparent)) return;
    if (!this.accepts(apparent, line) || !this.accepts(actual, line)) return;

    const nameOfBlock = ({ statement }: OpenBlock): string =>
      `${nameOf(statement.rule)} on line ${this.reporter.lineOf(statement.span)}`;
    const fix = this.moveUnder(level, line);
    this.reporter.report(
      'misleading-indentation',
      fix,
      `This line mixes tabs and spaces. It seems to be under ${nameOfBlock(apparent)}, but counts as under ${nameOfBlock(actual)}.`,
      `Indent it with ${this.style} alone.`,
      fix,
    );
  }

  /** Gives a line the indentation of the statements under the block at a level. */
  private moveUnder(level: number, line: Line): Edit {
    const [block, sibling] = this.tree.blocks.slice(level) as [Block, Block?];
    const isTabs = this.style === 'tabs';
    const depth = sibling?.depth ?? block.depth + (isTabs ? 1 : indentStepOf(this.text).length);
    const text = (isTabs ? '\t' : ' ').repeat(depth);
    return { start: line.start, end: line.start + widthOf(this.text, line), text };
  }

  /** Moves a line into a deeper block, with the lines under it, if only one block would take it. */
  private indenting(line: Line, level: number): Edit | undefined {
    const [only, other] = this.tree.blocks
      .slice(level + 1)
      .filter((block) => isOpen(block) && this.accepts(block, line));
    if (!only || other) return undefined;
    let { start, end, text } = this.moveUnder(this.tree.blocks.indexOf(only), line);
    const added = text.slice(depthOf(this.text, line, this.style));
    const ahead = this.scanner.ahead();
    for (
      let next = ahead.next();
      next.tokenCount > 0 && this.isExtension(next, line);
      next = ahead.next()
    ) {
      if (next.fault) return undefined;
      text += this.text.slice(end, next.start) + added;
      end = next.start;
    }
    return { start, end, text };
  }

  private accepts(block: OpenBlock, line: Line): boolean {
    const statement = this.matchUnder(block, line);
    return statement !== undefined && fitsAmongSiblings(statement, block, this.reporter);
  }

  private hasOtherIndentation(line: Line): boolean {
    return line.firstToken > 0 && widthOf(this.text, line) > 0 && isNested(line, this.matcher);
  }

  private hasSpacesAfterTabs(line: Line, tabs: number): boolean {
    return this.style === 'tabs' && tabs > 0 && widthOf(this.text, line) > tabs;
  }

  private rejectStray(line: Line): void {
    const width = widthOf(this.text, line);
    const isChildOfStray = this.strayWidth !== undefined && width > this.strayWidth;
    if (isChildOfStray || this.recovery.handleStrayText(line)) return;
    this.strayWidth = width;
    this.tree.skipAnywhere(line);
    const own = this.text.charCodeAt(line.start) === TAB ? 'tabs' : 'spaces';
    const message = `This line is indented with ${own}, but the file is indented with ${this.style}.`;
    this.reportIndentation(line, message, `Indent it with ${this.style}.`);
  }

  private rejectFragment(line: Line, level: number): void {
    if (!this.isFragmentReported) {
      const message =
        'This line has spaces after its tabs, and only the tabs count as indentation.';
      const hint = 'Indent it, and the lines like it, with tabs alone.';
      this.reportIndentation(line, message, hint, this.indenting(line, level));
    }
    this.isFragmentReported = true;
    this.skip(line);
  }

  private rejectLevel(line: Line, depth: number, siblingDepth: number): void {
    if (this.recovery.handleStrayText(line)) return;
    const message = `This line is indented by ${depth} spaces, which lines up with no statement above it.`;
    this.reportIndentation(
      line,
      message,
      `Indent it like the statements beside it, for example by ${siblingDepth}.`,
    );
    this.tree.skip(line, depth);
  }

  private reportIndentation(line: Line, message: string, hint: string, fix?: Edit): void {
    const span = { start: line.start, end: line.start + widthOf(this.text, line) };
    this.reporter.report('inconsistent-indentation', span, message, hint, fix);
  }
}
