// An editor hides whatever it takes for HTML in a hover, such as <token> or the end of List<Pen>.
import { CODE_SPAN } from '../../documentation/code.js';
import { CodeBlocks } from '../../documentation/commonmark.js';

const ESCAPE = String.raw`\\.`;
const AUTOLINK = String.raw`<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[\w.+-]+@[a-z\d.-]+)>`;
const LINK_TARGET = String.raw`(?<=\]\(|^\[[^\]]{1,999}\]: ?)<[^<>\n]*>`;
const KEPT = [CODE_SPAN, ESCAPE, AUTOLINK, `(?=<)${LINK_TARGET}`].join('|');
const KEPT_OR_TAG = new RegExp(`${KEPT}|<(?=[a-z/!?])`, 'gim');

/** Escapes each `<` that could start HTML, outside code and the targets of links. */
export function escapeHTMLTags(markdown: string): string {
  const blocks = new CodeBlocks();
  let escaped = '';
  let paragraph = '';
  for (const line of markdown.split('\n')) {
    if (blocks.take(line) === 'text' && line.trim() !== '') {
      paragraph += `${line}\n`;
    } else {
      escaped += `${escapeInParagraph(paragraph)}${line}\n`;
      paragraph = '';
    }
  }
  return (escaped + escapeInParagraph(paragraph)).slice(0, -1);
}

function escapeInParagraph(text: string): string {
  // A backslash would become part of a web address that stands before it.
  return text.replace(KEPT_OR_TAG, (found) => (found === '<' ? '&lt;' : found));
}
