import MarkdownIt, { type Token } from 'markdown-it';
import { isWebAddress, replaceLinks, webLinkOf } from '../documentation/links.js';
import { codeSpan } from '../documentation/markdown.js';
import { meantMarks } from './meant-marks.js';

/** Reads documentation for the page. Images are off, because they would load from the network. */
export const renderer: MarkdownIt = new MarkdownIt({ html: false, linkify: true })
  .disable('image')
  .use(meantMarks);
renderer.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
// Other links could run script, or lead nowhere.
renderer.validateLink = (url) => isWebAddress(url) || url.startsWith('#');

/** Parses an element's `markdown`. A `{@link}` to a name is a link if that name has an anchor. */
export function parseBlocks(
  markdown: string,
  anchorOf?: (name: string) => string | undefined,
): Token[] {
  const linked = replaceLinks(markdown, (name, label) => {
    if (isWebAddress(name)) return webLinkOf(name, withEntities(label || name));
    const anchor = anchorOf?.(name);
    const text = codeSpan(label || name);
    return anchor === undefined ? text : `[${text}](#${anchor})`;
  });
  return renderer.parse(linked, {});
}

/** A backslash before these characters might be shown, but an entity never is. */
function withEntities(label: string): string {
  return label.replace(/[[\]\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}
