// Names each element of a file in a way that does not depend on where it stands.
import type { ModelNode } from '../../model/types.js';

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\d_-]*$/u;

const written = (name: string): string => (PLAIN_NAME.test(name) ? name : JSON.stringify(name));

/** An element's own part of its key. It has a prefix where a sibling of another kind could have its name. */
function segmentOf(node: ModelNode): string {
  switch (node.kind) {
    case 'method':
      return node.name === undefined ? node.httpMethod : written(node.name);
    case 'request':
    case 'response':
    case 'errorResponse':
      return String(node.statusCode ?? node.kind);
    case 'templateParam':
      return `path:${written(node.name)}`;
    case 'matrixParam':
      return `matrix:${written(node.name)}`;
    case 'collectionParam':
      return `query:${written(node.name)}`;
    case 'param':
      return `${node.in ?? 'header'}:${written(node.name)}`;
    case 'dataModel':
    case 'structure':
    case 'simpleType':
    case 'enum':
    case 'enumConstant':
    case 'primitiveProperty':
    case 'referenceProperty':
    case 'objectResource':
    case 'collectionResource':
    case 'securityScheme':
      return written(node.name);
    default:
      return 'name' in node && node.name ? `${node.kind}:${written(node.name)}` : node.kind;
  }
}

export class Keys {
  private readonly counts = new Map<string, number>();
  /** The keys of the last element and of those around it, outermost first. */
  private readonly path: string[] = [];

  /** Call this in the order of `walk`, for each element and for all those around it. */
  enter(node: ModelNode, depth: number): string {
    // The model's name is left out of other keys, since a file has only one model.
    const prefix = depth > 1 ? `${this.path[depth - 1]}.` : '';
    const key = prefix + segmentOf(node);
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    this.path[depth] = count === 1 ? key : `${key}#${count}`;
    return this.path[depth];
  }
}
