import { fitsSomewhere } from '../match/shared.js';
import type { Line } from '../outline/line.js';
import { isOpen } from './block.js';
import { depthOf, isNested, type Style, widthOf } from './indentation.js';
import { Reader, type ReaderSetup } from './reader.js';

/** Puts each line under the nearest shallower one. */
export class IndentedReader extends Reader {
  /** The width of the last line that had spaces for tabs, until a line with tabs fits again. */
  private strayWidth: number | undefined;

  constructor(
    setup: ReaderSetup,
    private readonly style: Style,
  ) {
    super(setup);
  }

  protected place(line: Line): void {
    const depth = depthOf(this.text, line, this.style);
    if (this.style === 'tabs' && depth === 0 && this.hasSpacesForTabs(line)) {
      this.rejectSpaces(line);
      return;
    }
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
      this.accept(line, statement, level, depth);
    } else if (this.strayWidth !== undefined && fitsSomewhere(line.shape)) {
      // It may well belong under the line with spaces, whose depth is unknown.
      this.skip(line);
    } else {
      this.reject(line, level);
    }
  }

  protected skip(line: Line): void {
    this.tree.skip(line, depthOf(this.text, line, this.style));
  }

  private hasSpacesForTabs(line: Line): boolean {
    return line.firstToken > 0 && widthOf(this.text, line) > 0 && isNested(line);
  }

  private rejectSpaces(line: Line): void {
    const width = widthOf(this.text, line);
    const isChildOfStray = this.strayWidth !== undefined && width > this.strayWidth;
    if (isChildOfStray || this.recover(line)) return;
    this.strayWidth = width;
    this.tree.skipAnywhere(line);
    const message = 'This line is indented with spaces, but the file is indented with tabs.';
    this.reportIndentation(line, message, 'Indent it with tabs.');
  }

  private rejectLevel(line: Line, depth: number, siblingDepth: number): void {
    if (this.recover(line)) return;
    const message = `This line is indented by ${depth}, but no open level is.`;
    this.reportIndentation(line, message, `Line it up with one above, such as at ${siblingDepth}.`);
    this.tree.skip(line, depth);
  }

  private reportIndentation(line: Line, message: string, hint: string): void {
    const span = { start: line.start, end: line.start + widthOf(this.text, line) };
    this.reporter.report('inconsistent-indentation', span, message, hint);
  }
}
