import type { TextEdit } from 'vscode-languageserver-types';
import { Layout } from '../../printing/layout.js';
import type { Document } from '../snapshot.js';

/** A document with syntax errors is left alone. */
export function formattingOf(document: Document): TextEdit[] {
  const { tree, text, firstError } = document.file;
  const formatted = tree && !firstError ? new Layout(tree).text() : text;
  return formatted === text
    ? []
    : [{ range: document.rangeOf({ start: 0, end: text.length }), newText: formatted }];
}
