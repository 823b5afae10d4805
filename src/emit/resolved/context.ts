import type * as Model from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import type { Project } from '../../semantics/project.js';
import type { Payload, Primitive } from '../../semantics/views.js';

/** Whatever has an id. */
export type Listed =
  | Model.DataModel
  | Model.DataType
  | Model.ResourceAPI
  | Model.Resource
  | Payload
  | Model.SecuritySchemesLibrary
  | Model.SecurityScheme;

// An id need only be unique in its own list.
const LISTS: Record<Listed['kind'], string> = {
  dataModel: 'dataModels',
  structure: 'types',
  simpleType: 'types',
  enum: 'types',
  resourceAPI: 'resourceAPIs',
  objectResource: 'resources',
  collectionResource: 'resources',
  object: 'payloads',
  list: 'payloads',
  securitySchemesLibrary: 'securitySchemesLibraries',
  securityScheme: 'securitySchemes',
};

/** Hands out ids. Asking for one puts its element in the document, so nothing points outside. */
export class Context {
  /** The elements to write. It grows while they are written. */
  readonly ids = new Map<Listed, string>();
  readonly libraryPrimitives = new Set<string>();
  /** Each id that is taken in a list, and the last number that was given to a namesake of it. */
  private readonly namesakes = new Map<string, number>();

  constructor(readonly project: Project) {}

  /** An element's id, or a primitive's name. In a sound project, every name has a target. */
  idOf(element: Listed | Primitive | undefined): string {
    if (!element) throw new Error('A name in a project without errors did not resolve.');
    if (element.kind !== 'primitive') return memo(this.ids, element, () => this.newIdOf(element));
    if (element.family === 'unknown') this.libraryPrimitives.add(element.name);
    return element.name;
  }

  /** The id of the data model, API or library that an element stands in. */
  parentIdOf(element: Model.DataType | Model.Resource | Model.SecurityScheme): string {
    return this.idOf(this.project.parentOf(element) as Listed);
  }

  private newIdOf(element: Listed): string {
    const fullName =
      element.kind === 'object' || element.kind === 'list'
        ? `${element.scope}.${element.name}`
        : this.project.fullNameOf(element);
    const keyOf = (id: string): string => `${LISTS[element.kind]} ${id}`;
    let count = this.namesakes.get(keyOf(fullName)) ?? 0;
    let id = fullName;
    // A quoted name may have a tilde, so even an id with a suffix can be taken.
    while (this.namesakes.has(keyOf(id))) id = `${fullName}~${++count}`;
    this.namesakes.set(keyOf(id), 1).set(keyOf(fullName), Math.max(count, 1));
    return id;
  }
}
