import type { Place } from '../diagnostics/diagnostic.js';
import type {
  Example,
  Extension,
  Import,
  LinkDescriptor,
  ModelNode,
  NodeOfKind,
  PropertySet,
  PropertyUse,
  SecuredBy,
} from '../model/types.js';
import type { SourceFile } from './source-file.js';

/** The objects of a model by kind, including those whose JSON has no `kind`. */
export type Nodes = { [Kind in ModelNode['kind']]: NodeOfKind<Kind> } & {
  import: Import;
  linkDescriptor: LinkDescriptor;
  securedBy: SecuredBy;
  propertySet: PropertySet;
  propertyUse: PropertyUse;
  example: Example;
  extension: Extension;
};

export type Kind = keyof Nodes;

/** An object of a model, with its surroundings. */
export type Element<Of extends Kind = Kind> = {
  [Each in Of]: {
    readonly kind: Each;
    readonly node: Nodes[Each];
    readonly parent: Element | undefined;
    readonly file: SourceFile;
  };
}[Of];

const KINDS_BY_KEY = new Map<string, Kind>([
  ['imports', 'import'],
  ['linkDescriptors', 'linkDescriptor'],
  ['securedBy', 'securedBy'],
  ['propertySet', 'propertySet'],
  ['properties', 'propertyUse'],
  ['including', 'propertyUse'],
  ['targetProperties', 'propertyUse'],
  ['examples', 'example'],
  ['extensions', 'extension'],
]);

export const RESOURCES = ['objectResource', 'collectionResource'] as const;
export const MESSAGES = ['request', 'response'] as const;

/** Every element of some files: the one walk that names and rules share. */
export class Elements {
  /** Parents come before their children. */
  readonly all: Element[] = [];
  /** The kinds that occur among them. */
  readonly kinds = new Set<Kind>();
  private readonly byNode = new Map<object, Element>();

  constructor(readonly files: readonly SourceFile[]) {
    for (const file of files) if (file.model) this.add('rapidModel', file.model, undefined, file);
  }

  of(node: object): Element {
    const element = this.byNode.get(node);
    if (!element) throw new TypeError("That object is not part of this project's models.");
    return element;
  }

  /** The nearest node of these kinds at or around `node`. */
  around<Of extends Kind>(node: object, ...kinds: readonly Of[]): Nodes[Of] | undefined {
    for (let at: Element | undefined = this.of(node); at; at = at.parent) {
      if (kinds.includes(at.kind as Of)) return at.node as Nodes[Of];
    }
    return undefined;
  }

  ofKind<Of extends Kind>(kind: Of): Nodes[Of][] {
    return this.all.filter((element) => element.kind === kind).map(({ node }) => node as Nodes[Of]);
  }

  placeOf(node: object, key?: string, index?: number): Required<Place> {
    const { file } = this.of(node);
    return { file: file.path, range: file.lines.rangeOf(file.sourceMap.spanOf(node, key, index)) };
  }

  private add(kind: Kind, node: object, parent: Element | undefined, file: SourceFile): void {
    const element = { kind, node, parent, file } as Element;
    this.all.push(element);
    this.kinds.add(kind);
    this.byNode.set(node, element);
    for (const key in node) {
      const value: unknown = (node as Record<string, unknown>)[key];
      if (!Array.isArray(value)) this.addValue(value, key, element);
      else for (const item of value) this.addValue(item, key, element);
    }
  }

  private addValue(value: unknown, key: string, parent: Element): void {
    if (typeof value !== 'object' || value === null) return;
    const kind = (value as Partial<ModelNode>).kind ?? KINDS_BY_KEY.get(key);
    if (kind) this.add(kind, value, parent, parent.file);
  }
}

export function fullNameOf(element: Element): string {
  const outer =
    element.kind === 'rapidModel'
      ? element.node.namespace
      : element.parent && fullNameOf(element.parent);
  const name = 'name' in element.node ? element.node.name : undefined;
  return outer && name !== undefined ? `${outer}.${name}` : (name ?? outer ?? '');
}
