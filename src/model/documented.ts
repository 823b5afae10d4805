import type { DocTag, ModelNode } from './types.js';

export interface Documented {
  readonly documentation?: string;
  readonly markdown?: string;
  readonly docTags?: readonly DocTag[];
}

const UNDOCUMENTED_KINDS = [
  'referenceLink',
  'referenceEmbed',
  'regex',
  'length',
  'valueRange',
  'primitiveTypesLibrary',
  'mediaTypesLibrary',
  'linkRelationsLibrary',
] as const;

/** A node that a documentation comment may stand before, and so may have `documentation`. */
export type DocumentableNode = Exclude<ModelNode, { kind: (typeof UNDOCUMENTED_KINDS)[number] }>;

/** Whether a node takes documentation, whether or not it has any. */
export function takesDocumentation(node: ModelNode): node is DocumentableNode {
  return !UNDOCUMENTED_KINDS.some((kind) => kind === node.kind);
}
