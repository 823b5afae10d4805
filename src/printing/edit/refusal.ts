import type { DocumentableNode } from '../../model/documented.js';
import { printable, quote } from '../../text/printable.js';
import { mistakeIn } from '../comments.js';

/** The error for a text that cannot be written. It names the element. */
export function refusal(node: DocumentableNode, problem: string): TypeError {
  const name = 'name' in node && node.name !== undefined ? ` ${quote(node.name)}` : '';
  const element = `the ${node.kind}${name} on line ${node.location?.start.line}`;
  return new TypeError(printable(`The documentation of ${element} ${problem}.`));
}

/** Why a comment without stars cannot hold a text, and what to write instead. */
export function whyStarsAreNeeded(text: string, ignore: readonly string[] | undefined): string {
  // The text may have to start below the opener.
  const mistake = mistakeIn(`\n${text}`, ignore);
  let advice = "has stars that would be read as the comment's own. Start a list's items with -";
  if (/^[ \t]/.test(text))
    advice = 'would lose its indentation. Start it at the margin, and put code in a fence';
  if (mistake) advice = `${mistake}. Put that in backticks`;
  return `${advice}, or pass docTags: true, which lets the comment have a star on each line`;
}
