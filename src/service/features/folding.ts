import type { FoldingRange } from 'vscode-languageserver-types';
import { commentsIn } from '../../syntax/tree/comments.js';
import type { Span } from '../../text/span.js';
import type { Document } from '../snapshot.js';

export function foldsOf(document: Document): FoldingRange[] {
  const { tree } = document.file;
  const folds: FoldingRange[] = [];
  const add = (span: Span, kind?: string): void => {
    const { start, end } = document.rangeOf(span);
    if (end.line > start.line) folds.push({ startLine: start.line, endLine: end.line, kind });
  };
  tree?.forEachBelow((statement) => add(statement.extent));
  for (const comment of tree ? commentsIn(tree) : []) add(comment, 'comment');
  return folds.sort((a, b) => a.startLine - b.startLine);
}
