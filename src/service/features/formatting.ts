import type { TextEdit } from 'vscode-languageserver-types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { formatReading, readToFormat } from '../../printing/format.js';
import type { Reading } from '../../syntax/read.js';
import type { Edit } from '../../text/span.js';
import type { Document } from '../snapshot.js';

const WHITESPACE = /\s*/y;

// The document's own reading lacks the errors that are ignored.
const readingOf = ({ file }: Document): Reading =>
  readToFormat(file.text, { ignore: file.options.ignore });

/** Why a document is left alone, if it is. */
export function obstacleToFormatting(document: Document): Diagnostic | undefined {
  return readingOf(document).diagnostics[0];
}

/** A document with errors is left alone, and so is one where a new layout would hide an ignored error. */
export function formattingOf(document: Document): TextEdit[] {
  const reading = readingOf(document);
  return editsBetween(reading.text, formatReading(reading.text, reading)).map((edit) => ({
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
