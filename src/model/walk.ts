import type { ModelNode, NodeOfKind } from './types.js';

/** Receives a node and the nodes around it, outermost first. Returning `false` skips its children. */
export type Visit<Node = ModelNode> = (node: Node, ancestors: readonly ModelNode[]) => unknown;

/** One function for every node, or one for each `kind` of interest. */
export type Visitor = Visit | { readonly [Kind in ModelNode['kind']]?: Visit<NodeOfKind<Kind>> };

/** Visits `root` and everything in it that has a `kind`, parents first, in the JSON's order. */
export function walk(root: ModelNode, visitor: Visitor): void {
  const visitNode = (node: ModelNode, ancestors: readonly ModelNode[]): void => {
    const visit =
      typeof visitor === 'function' ? visitor : (visitor[node.kind] as Visit | undefined);
    if (visit?.(node, ancestors) === false) return;
    const children = childrenOf(node);
    if (children.length === 0) return;
    const path = [...ancestors, node];
    for (const child of children) visitNode(child, path);
  };
  visitNode(root, []);
}

// They hold no nodes, and can be most of the objects in a model.
const LOCATIONS = ['location', 'documentationLocation'];

/** The nearest nodes inside a value. They may lie within objects that have no `kind`. */
function childrenOf(parent: object, found: ModelNode[] = []): ModelNode[] {
  for (const key of Object.keys(parent)) {
    const value: unknown = (parent as Record<string, unknown>)[key];
    if (typeof value !== 'object' || value === null || LOCATIONS.includes(key)) continue;
    if ('kind' in value) found.push(value as ModelNode);
    else childrenOf(value, found);
  }
  return found;
}
