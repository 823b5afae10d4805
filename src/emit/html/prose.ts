import MarkdownIt from 'markdown-it';
import { capitalize } from '../../text/printable.js';
import { type Documented, ownTagsOf } from '../tags.js';
import { type Content, html, Markup } from './markup.js';

const isWebAddress = (url: string): boolean => /^(?:https?:\/\/|mailto:)/i.test(url);

// Images would load from the network, and other links could run script or lead nowhere.
const markdown = new MarkdownIt({ html: false }).disable('image');
markdown.validateLink = isWebAddress;

const inline = (text: string): Markup => new Markup(markdown.renderInline(text));

function paragraphs(text: string | undefined): Content {
  return text?.split('\n\n').map((paragraph) => html`<p>${inline(paragraph)}</p>`);
}

/** An element's tags and documentation. `text` stands in where that is inherited or implied. */
export function prose(
  node: Documented | undefined,
  text: string | undefined = node?.documentation,
): Content {
  const tags = ownTagsOf(node).map(
    (tag) =>
      html`<p class="${tag.tag === 'deprecated' ? 'tag deprecated' : 'tag'}"><strong>${capitalize(tag.tag)}</strong> ${inline(tag.text)}</p>`,
  );
  return [paragraphs(text), tags];
}

export function webLink(url: string): Markup {
  return isWebAddress(url)
    ? html`<a href="${url}" rel="noreferrer">${url}</a>`
    : html`<code>${url}</code>`;
}
