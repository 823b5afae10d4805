import type { TextEdit } from 'vscode-languageserver-types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { preventsFormatting, readToFormat } from '../../printing/format.js';
import { Layout } from '../../printing/layout.js';
import type { Edit } from '../../text/span.js';
import type { Document } from '../snapshot.js';

const WHITESPACE = /\s*/y;

/** Why a document is left alone, if it is. */
export function obstacleToFormatting({ file }: Document): Diagnostic | undefined {
  return readToFormat(file.text, { isTreeOnly: true }).diagnostics.find(preventsFormatting);
}

/** A document with syntax errors or misleading indentation is left alone. */
export function formattingOf(document: Document): TextEdit[] {
  // The document's own reading lacks the warnings that are ignored.
  const { tree, text, diagnostics } = readToFormat(document.file.text, { isTreeOnly: true });
  if (!tree || diagnostics.some(preventsFormatting)) return [];
  return editsBetween(text, new Layout(tree).text()).map((edit) => ({
    range: document.rangeOf(edit),
    newText: edit.text,
  }));
}

function whitespaceAt(text: string, offset: number): string {
  WHITESPACE.lastIndex = offset;
  return WHITESPACE.exec(text)?.[0] ?? '';
}

/** The two texts differ only in whitespace, so their other characters pair up in order. */
function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  for (let inBefore = 0, inAfter = 0; inBefore <= before.length; inBefore++, inAfter++) {
    const [old, wanted] = [whitespaceAt(before, inBefore), whitespaceAt(after, inAfter)];
    if (old !== wanted) edits.push(smallestEdit(inBefore, old, wanted));
    inBefore += old.length;
    inAfter += wanted.length;
  }
  return edits;
}

function smallestEdit(start: number, old: string, wanted: string): Edit {
  // No position lies between a CR and its LF.
  const unitsOf = (text: string): string[] => text.match(/\r\n|\s/g) ?? [];
  const [removed, added] = [unitsOf(old), unitsOf(wanted)];
  let kept = 0;
  while (kept < removed.length && removed[kept] === added[kept]) kept++;
  while (Math.min(removed.length, added.length) > kept && removed.at(-1) === added.at(-1)) {
    removed.pop();
    added.pop();
  }
  return {
    start: start + removed.slice(0, kept).join('').length,
    end: start + removed.join('').length,
    text: added.slice(kept).join(''),
  };
}
