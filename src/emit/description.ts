import { codeSpan, replaceLinks } from '../documentation/markdown.js';
import type { Documented } from '../model/documented.js';

/** An element's documentation as Markdown, for a reader that cannot follow links to types. */
export function describe(node: Documented | undefined): string | undefined {
  if (node?.markdown === undefined) return node?.documentation;
  return replaceLinks(node.markdown, (name, label) =>
    label ? `${label} (${codeSpan(name)})` : codeSpan(name),
  );
}
