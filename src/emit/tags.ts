import { TAGS_WITH_TARGETS } from '../documentation/tags.js';
import type { Documented } from '../model/documented.js';
import type { DocTag } from '../model/types.js';

/** The tags that are about an element itself, such as `@deprecated` and `@since`. */
export function ownTagsOf(node: Documented | undefined): DocTag[] {
  return node?.docTags?.filter(({ tag }) => !TAGS_WITH_TARGETS.includes(tag)) ?? [];
}

/** The `@deprecated` tag of the first of these that has one. */
export function deprecationOf(...nodes: (Documented | undefined)[]): DocTag | undefined {
  return nodes.flatMap(ownTagsOf).find(({ tag }) => tag === 'deprecated');
}
