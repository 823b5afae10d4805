// What the writers of every kind of element share.
import type { Documented } from '../../model/documented.js';
import { unlessEmpty } from '../../model/lists.js';
import type { Range } from '../../model/types.js';

/** A copy without the keys that are `undefined`. */
export function defined<Value extends object>(value: Value): Value {
  const copy = {} as Value;
  for (const key in value) if (value[key] !== undefined) copy[key] = value[key];
  return copy;
}

/** Copies of nodes that need no resolving. A location means nothing without its file. */
export function copiesOf<Node extends { readonly location?: Range }>(
  nodes: readonly Node[] = [],
): readonly Node[] | undefined {
  return unlessEmpty(nodes.map((node) => defined({ ...node, location: undefined })));
}

/** The text of an element, which may be inherited, and the tags of its own declaration. */
export function docsOf(text: Documented, declaration: Documented | undefined = text): Documented {
  return {
    documentation: text.documentation,
    markdown: text.markdown,
    docTags: declaration?.docTags,
  };
}
