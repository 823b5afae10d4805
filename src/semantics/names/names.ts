import { essenceOf } from '../../model/media-types.js';
import type {
  DataType,
  Import,
  LinkDescriptor,
  LinkRelation,
  MediaType,
  Resource,
  SecurityScheme,
  Structure,
} from '../../model/types.js';
import { type Element, type Elements, fullNameOf, type Kind } from '../elements.js';
import { memo } from '../memo.js';
import type { SourceFile } from '../source-file.js';
import type { ValueType } from '../views.js';
import { PRIMITIVES } from './built-ins.js';

/** What a name can be expected to refer to. Each category has its own names. */
export interface Targets {
  valueType: ValueType;
  structure: Structure;
  resource: Resource;
  linkDescriptor: LinkDescriptor;
  securityScheme: SecurityScheme;
  mediaType: MediaType;
  linkRelation: LinkRelation;
  importable: object;
}

export type Category = keyof Targets;

const CATEGORIES: Partial<Record<Kind, Category>> = {
  simpleType: 'valueType',
  enum: 'valueType',
  structure: 'structure',
  objectResource: 'resource',
  collectionResource: 'resource',
  linkDescriptor: 'linkDescriptor',
  securityScheme: 'securityScheme',
  mediaType: 'mediaType',
  linkRelation: 'linkRelation',
  dataModel: 'importable',
  resourceAPI: 'importable',
  securitySchemesLibrary: 'importable',
};

// The kinds that hold named things.
const SCOPES = new Set<Kind>([
  'rapidModel',
  'dataModel',
  'resourceAPI',
  'objectResource',
  'collectionResource',
]);

const keyOf = (name: string, category: Category): string =>
  category === 'mediaType' ? essenceOf(name) : name;

/** Finds elements by name, across data models, APIs and imports. */
export class Names {
  private readonly tables = new Map<SourceFile, Map<Category, Map<string, object>>>();
  private readonly prefixes = new Map<Element, string[]>();

  constructor(private readonly elements: Elements) {
    for (const element of elements.all) this.declare(element);
  }

  /** A file's own elements of a category, by full name. */
  declaredIn<Of extends Category>(file: SourceFile, category: Of): Map<string, Targets[Of]> {
    const tables = memo(this.tables, file, () => new Map());
    return memo(tables, category, () => new Map());
  }

  /** What `name` means at `from`: one element, none, or several from different imports. */
  find<Of extends Category>(name: string, from: object, category: Of): Targets[Of][] {
    const primitive = category === 'valueType' && PRIMITIVES.get(name);
    if (primitive) return [primitive as Targets[Of]];

    const element = this.elements.of(from);
    const { file } = element;
    const own = this.declaredIn(file, category);
    for (const prefix of this.prefixesAt(element, category)) {
      const found = own.get(keyOf(`${prefix}.${name}`, category));
      if (found) return [found];
    }

    // A parameter is in no data model, so it sees the types of all those in its file.
    if (category === 'valueType' && !this.elements.around(from, 'dataModel')) {
      const prefixes = (file.model?.dataModels ?? []).map((each) =>
        fullNameOf(this.elements.of(each)),
      );
      const found = new Set(prefixes.flatMap((prefix) => own.get(`${prefix}.${name}`) ?? []));
      if (found.size > 0) return [...found];
    }

    const imported = this.findInImports(file, category, (entry) => nameUnder(entry, name));
    if (imported.length === 1) return imported;
    const byFullName =
      own.get(keyOf(name, category)) ?? this.findInImports(file, category, () => name)[0];
    if (byFullName) return [byFullName];
    if (imported.length > 1) return imported;
    return this.findInImports(file, category, (entry) => nameBeside(entry, name));
  }

  /** What a name in the documentation of `from` means. */
  findCited(name: string, from: object): DataType | Resource | undefined {
    const [found] = [
      sole(this.find(name, from, 'structure')),
      sole(this.find(name, from, 'valueType')),
      sole(this.find(name, from, 'resource')),
    ].filter(Boolean);
    return found?.kind === 'primitive' ? undefined : found;
  }

  private findInImports<Of extends Category>(
    file: SourceFile,
    category: Of,
    fullNameIn: (entry: Import) => string | undefined,
  ): Targets[Of][] {
    const found = new Set<Targets[Of]>();
    for (const [entry, imported] of file.loadedImports) {
      const fullName = fullNameIn(entry);
      const target = fullName && this.declaredIn(imported, category).get(keyOf(fullName, category));
      if (target) found.add(target);
    }
    return [...found];
  }

  private prefixesAt(element: Element, category: Category): string[] {
    const enclosing = this.enclosingNames(element);
    const { model } = element.file;
    const isBinding =
      category === 'structure' && !['structure', 'referenceProperty'].includes(element.kind);
    const soleDataModel =
      isBinding && model?.dataModels.length === 1 ? model.dataModels[0] : undefined;
    const first = category === 'securityScheme' ? model?.securitySchemesLibrary : soleDataModel;
    return first ? [fullNameOf(this.elements.of(first)), ...enclosing] : enclosing;
  }

  private enclosingNames(element: Element | undefined): string[] {
    if (!element) return [];
    if (!SCOPES.has(element.kind)) return this.enclosingNames(element.parent);
    return memo(this.prefixes, element, () => [
      fullNameOf(element),
      ...this.enclosingNames(element.parent),
    ]);
  }

  private declare(element: Element): void {
    if (element.kind === 'primitiveTypesLibrary') {
      for (const name of element.node.primitiveTypes) {
        this.addToLibrary(element, name, 'valueType', {
          kind: 'primitive',
          name,
          family: 'unknown',
        });
      }
    }
    const category = CATEGORIES[element.kind];
    if (!category) return;
    if (element.kind === 'securitySchemesLibrary' && element.node.securitySchemes.length === 0)
      return;
    const isDefinition = element.kind === 'mediaType' || element.kind === 'linkRelation';
    if (isDefinition && element.parent && element.parent.kind !== 'resourceAPI') {
      this.addToLibrary(element.parent, element.node.name, category, element.node);
    } else {
      this.add(element.file, fullNameOf(element), category, element.node);
    }
  }

  // What a library declares can be used throughout its file, with or without the library's name.
  private addToLibrary(library: Element, name: string, category: Category, target: object): void {
    for (const scope of [library.parent ?? library, library]) {
      this.add(library.file, `${fullNameOf(scope)}.${name}`, category, target);
    }
  }

  private add(file: SourceFile, fullName: string, category: Category, target: object): void {
    memo(this.declaredIn(file, category), keyOf(fullName, category), () => target);
  }
}

/** `Order` or `alias.Order`, as a full name under an import. */
function nameUnder({ name: imported, alias }: Import, name: string): string {
  const hasAlias = alias !== undefined && name.startsWith(`${alias}.`);
  return `${imported}.${hasAlias ? name.slice(alias.length + 1) : name}`;
}

/** `Data.Order`, as a full name under an import of `Data`. */
function nameBeside({ name: imported }: Import, name: string): string | undefined {
  const start = imported.lastIndexOf('.') + 1;
  return name.startsWith(`${imported.slice(start)}.`) ? imported.slice(0, start) + name : undefined;
}

export function sole<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
