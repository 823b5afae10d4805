import { codeSpan, replaceLinks } from '../../documentation/markdown.js';
import type { Documented } from '../tags.js';

/** A `description` is Markdown, but has no way to link to a schema. */
export function describe(node: Documented | undefined): string | undefined {
  if (node?.markdown === undefined) return node?.documentation;
  return replaceLinks(node.markdown, (name, label) =>
    label ? `${label} (${codeSpan(name)})` : codeSpan(name),
  );
}
