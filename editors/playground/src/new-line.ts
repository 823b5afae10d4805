import type { EditorView } from '@codemirror/view';
import { opener } from '../../../src/generated/opener.js';
import { marginAt } from '../../../src/syntax/scan/margin.js';
import { Scanner } from '../../../src/syntax/scan/scanner.js';

const OPENER = new RegExp(opener);

function endsInCommentOrString(text: string): boolean {
  const scanner = new Scanner(text, Number.POSITIVE_INFINITY);
  for (;;) {
    const { fault, tokenCount } = scanner.next();
    if (fault || tokenCount === 0) return fault !== undefined;
  }
}

/** Starts a line with the same indentation, or one step more if a block must open. */
export function newLine(view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const lineStart = state.doc.lineAt(from).from;
  const before = state.sliceDoc(lineStart, from);
  const margin = marginAt(before, 0);
  const opensBlock = OPENER.test(before) && !endsInCommentOrString(state.sliceDoc(0, from));
  const step = /^(?:\t| +)(?=\w)/m.exec(state.doc.toString())?.[0] ?? '\t';
  const insert = `\n${margin}${opensBlock ? step : ''}`;
  // No spaces are left at the end of the line, or carried to the start of the next.
  const start = lineStart + before.trimEnd().length;
  const rest = state.sliceDoc(to, state.doc.lineAt(to).to);
  const end = before === margin ? to : to + marginAt(rest, 0).length;
  view.dispatch({
    changes: { from: start, to: end, insert },
    selection: { anchor: start + insert.length },
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}
