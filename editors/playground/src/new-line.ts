import type { EditorView } from '@codemirror/view';
import { marginOfNewLine } from '../../../src/service/features/new-line.js';
import { marginAt } from '../../../src/syntax/scan/margin.js';

export function newLine(view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const lineStart = state.doc.lineAt(from).from;
  const before = state.sliceDoc(lineStart, from);
  const insert = `\n${marginOfNewLine(state.doc.toString(), from)}`;
  // No spaces are left at the end of the line, or carried to the start of the next.
  const start = lineStart + before.trimEnd().length;
  const rest = state.sliceDoc(to, state.doc.lineAt(to).to);
  const end = start === lineStart ? to : to + marginAt(rest, 0).length;
  view.dispatch({
    changes: { from: start, to: end, insert },
    selection: { anchor: start + insert.length },
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}
