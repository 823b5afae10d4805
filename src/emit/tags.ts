import type { Documented } from '../model/documented.js';
import type { DocTag } from '../model/types.js';

// These have already become the documentation of their targets.
const ABOUT_OTHERS = new Set(['param', 'return', 'error']);

/** The tags that are about an element itself, such as `@deprecated` and `@since`. */
export function ownTagsOf(node: Documented | undefined): DocTag[] {
  return node?.docTags?.filter(({ tag }) => !ABOUT_OTHERS.has(tag)) ?? [];
}

/** The `@deprecated` tag of the first of these that has one. */
export function deprecationOf(...nodes: (Documented | undefined)[]): DocTag | undefined {
  return nodes.flatMap(ownTagsOf).find(({ tag }) => tag === 'deprecated');
}
