// What the writers of every kind of element share.

import { unlessEmpty, withoutAbsent } from '../../model/absent.js';
import type { Documented } from '../../model/documented.js';
import type { Range } from '../../model/types.js';

/** Spread this over a copy of a node. A location means nothing without its file. */
export const NO_LOCATIONS = { location: undefined, documentationLocation: undefined };

/** Copies of nodes that need no resolving. */
export function copiesOf<Node extends { readonly location?: Range }>(
  nodes: readonly Node[] = [],
): readonly Node[] | undefined {
  return unlessEmpty(nodes.map((node) => withoutAbsent({ ...node, ...NO_LOCATIONS })));
}

/** The text of an element, which may be inherited, and the tags of its own declaration. */
export function docsOf(text: Documented, declaration: Documented | undefined = text): Documented {
  return {
    documentation: text.documentation,
    markdown: text.markdown,
    docTags: declaration?.docTags,
  };
}
