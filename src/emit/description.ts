import { isWebAddress, replaceLinks, webLinkOf } from '../documentation/links.js';
import { codeSpan } from '../documentation/markdown.js';
import type { Documented } from '../model/documented.js';

/** An element's documentation as Markdown, for a reader that cannot follow links to types. */
export function describe(node: Documented | undefined): string | undefined {
  if (node?.markdown === undefined) return node?.documentation;
  return replaceLinks(node.markdown, (name, label) => {
    if (isWebAddress(name)) return webLinkOf(name, label);
    return label ? `${label} (${codeSpan(name)})` : codeSpan(name);
  });
}
