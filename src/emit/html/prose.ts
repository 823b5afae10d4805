import { isWebAddress } from '../../documentation/links.js';
import type { Documented } from '../../model/documented.js';
import type { DocTag, ModelNode } from '../../model/types.js';
import { capitalize } from '../../text/printable.js';
import { MarkdownReader } from '../renderer.js';
import { ownTagsOf } from '../tags.js';
import { type Content, html, Markup } from './markup.js';
import type { Site } from './site.js';

const reader = new MarkdownReader((markdownIt) => {
  // Images would load from the network.
  markdownIt.disable('image');
  // Other links could run script, or lead nowhere.
  markdownIt.validateLink = (url) => isWebAddress(url) || url.startsWith('#');
});
const { markdownIt } = reader;

// The level of each element's own heading. Whatever else has documentation is below them all.
const LEVELS: Partial<Record<ModelNode['kind'], number>> = {
  rapidModel: 1,
  resourceAPI: 2,
  dataModel: 2,
  securitySchemesLibrary: 2,
  objectResource: 3,
  collectionResource: 3,
  structure: 3,
  simpleType: 3,
  enum: 3,
  securityScheme: 3,
  method: 4,
};

function paragraphsOf(text: string | undefined): Markup[] {
  return text?.split('\n\n').map((each) => new Markup(markdownIt.renderInline(each))) ?? [];
}

function blocks(markdown: string, owner: ModelNode | undefined, level: number, site: Site): Markup {
  const tokens = reader.parseBlocks(markdown, (name) => {
    const target = owner && site.project.resolveLink(name, owner);
    return target && site.shows(target) ? site.anchorOf(target) : undefined;
  });
  for (const token of tokens) {
    if (token.type.startsWith('heading'))
      token.tag = `h${Math.min(6, level + token.markup.length)}`;
  }
  return html`<div class="prose">${new Markup(markdownIt.renderer.render(tokens, markdownIt.options, {}))}</div>`;
}

/**
 * An element's documentation and tags. `text` stands in where the documentation is inherited or
 * implied, and then its links are resolved at `owner`.
 */
export function prose(
  node: (ModelNode & Documented) | undefined,
  site: Site,
  text: Documented | undefined = node,
  owner: ModelNode | undefined = node,
): Content {
  const level = (node && LEVELS[node.kind]) ?? 5;
  const tags = ownTagsOf(text?.docTags ? text : node).map((tag) =>
    tagBlock(tag, owner, level, site),
  );
  if (text?.markdown) return [blocks(text.markdown, owner, level, site), tags];
  return [paragraphsOf(text?.documentation).map((each) => html`<p>${each}</p>`), tags];
}

function tagBlock(
  { tag, name, text, markdown }: DocTag,
  owner: ModelNode | undefined,
  level: number,
  site: Site,
): Content {
  const style = tag === 'deprecated' ? 'tag deprecated' : 'tag';
  const lead = html`<strong>${capitalize(tag)}</strong>${name !== undefined && html` <code>${name}</code>`}`;
  if (markdown) return html`<p class="${style}">${lead}</p>${blocks(markdown, owner, level, site)}`;
  const [first, ...others] = paragraphsOf(text);
  return [html`${lead} ${first}`, ...others].map((each) => html`<p class="${style}">${each}</p>`);
}

/** Authors may link to any anchor, and only the whole page shows which there are. */
export function withoutDeadLinks(page: string): string {
  const anchors = new Set(page.match(/(?<= id=")[^"]*/g));
  return page.replace(/<a href="#([^"]*)"/g, (link, anchor: string) =>
    anchors.has(anchor) ? link : '<a',
  );
}

export function webLink(url: string): Markup {
  return isWebAddress(url)
    ? html`<a href="${url}" rel="noreferrer">${url}</a>`
    : html`<code>${url}</code>`;
}
