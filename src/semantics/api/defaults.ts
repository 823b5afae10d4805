import { isMultiple } from '../../model/cardinality.js';
import type {
  Cardinality,
  LinkDescriptor,
  Resource,
  ResourceAPI,
  Structure,
} from '../../model/types.js';
import type { Elements } from '../elements.js';
import { memo } from '../memo.js';
import { type Names, sole } from '../names/names.js';
import type { Types } from '../types/types.js';

/** The only one, or else the only one marked `default`. */
function chosen<Item extends { default?: true }>(items: readonly Item[]): Item | undefined {
  return sole(items) ?? sole(items.filter((item) => item.default));
}

export function defaultDescriptorOf(resource: Resource): LinkDescriptor | undefined {
  return chosen(resource.linkDescriptors ?? []);
}

/** Finds the resource that stands for a structure when the model names none. */
export class DefaultResources {
  private readonly tables = new Map<ResourceAPI, Map<Structure | undefined, Resource[]>>();

  constructor(
    private readonly elements: Elements,
    private readonly names: Names,
    private readonly types: Types,
  ) {}

  of(structure: Structure, kind: Resource['kind'], api: ResourceAPI): Resource | undefined {
    return chosen(this.candidatesOf(structure, kind, api));
  }

  candidatesOf(structure: Structure, kind: Resource['kind'], api: ResourceAPI): Resource[] {
    const bound = memo(this.tables, api, () => this.resourcesByStructure(api)).get(structure) ?? [];
    return bound.filter((resource) => resource.kind === kind);
  }

  /** Where a reference of this cardinality links to. */
  targetOf(structure: Structure, cardinality: Cardinality, api: ResourceAPI): Resource | undefined {
    const collection = isMultiple(cardinality)
      ? this.of(structure, 'collectionResource', api)
      : undefined;
    return collection ?? this.of(structure, 'objectResource', api);
  }

  private resourcesByStructure(api: ResourceAPI): Map<Structure | undefined, Resource[]> {
    const imported = this.elements
      .of(api)
      .file.loadedImports.map(([{ name }, file]) =>
        this.names.declaredIn(file, 'importable').get(name),
      );
    const table = new Map<Structure | undefined, Resource[]>();
    for (const source of new Set([api, ...imported])) {
      for (const resource of (source as Partial<ResourceAPI> | undefined)?.resources ?? []) {
        memo(table, this.types.boundTo(resource), () => []).push(resource);
      }
    }
    return table;
  }
}
