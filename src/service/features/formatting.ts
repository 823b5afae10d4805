import type { TextEdit } from 'vscode-languageserver-types';
import { preventsFormatting } from '../../printing/format.js';
import { Layout } from '../../printing/layout.js';
import type { Document } from '../snapshot.js';

/** A document with syntax errors or misleading indentation is left alone. */
export function formattingOf(document: Document): TextEdit[] {
  const { tree, text, syntaxDiagnostics } = document.file;
  const formatted =
    tree && !syntaxDiagnostics.some(preventsFormatting) ? new Layout(tree).text() : text;
  return formatted === text
    ? []
    : [{ range: document.rangeOf({ start: 0, end: text.length }), newText: formatted }];
}
