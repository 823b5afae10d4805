// A resource that excludes a property, such as a password, withholds it. Other payloads may still have it.
import type { Resource, Structure } from '../../model/types.js';
import { memo } from '../memo.js';
import type { Types } from '../types/types.js';
import { type Field, isLink, type ObjectPayload } from '../views.js';

/** For each structure, the names that are withheld, with a resource that withholds each. */
export type Withheld = Map<Structure | undefined, Map<string, Resource>>;

/** A collection beside an object resource is often only a summary, so it withholds nothing. */
export function withheldBy(resources: readonly Resource[], types: Types): Withheld {
  const objects = resources.filter(({ kind }) => kind === 'objectResource');
  const withObject = new Set(objects.map((resource) => types.boundTo(resource)));
  const withheld: Withheld = new Map();
  for (const resource of resources.toReversed()) {
    const { kind, propertySet: set } = resource;
    const structure = types.boundTo(resource);
    if (set?.mode !== 'all' || (kind === 'collectionResource' && withObject.has(structure)))
      continue;
    for (const name of set.excluding ?? [])
      memo(withheld, structure, () => new Map()).set(name, resource);
  }
  return withheld;
}

/** Knows where some payloads send a withheld property that the model does not name there. */
export class Exposure {
  private readonly exposed = new Map<ObjectPayload, Map<Field, Resource>>();
  /** For a payload that exposes something only further down, the field on the shortest way there. */
  private readonly nextSteps = new Map<ObjectPayload, Field>();

  constructor(
    roots: readonly ObjectPayload[],
    private readonly withheld: Withheld,
    private readonly types: Types,
  ) {
    const holders = new Map<ObjectPayload, [ObjectPayload, Field][]>();
    const reached = new Set(roots);
    for (const object of reached) {
      this.findExposedIn(object);
      for (const field of object.fields) {
        if (field.value.kind !== 'object') continue;
        reached.add(field.value);
        memo(holders, field.value, () => []).push([object, field]);
      }
    }
    const leaking = new Set(this.exposed.keys());
    for (const object of leaking) {
      for (const [holder, field] of holders.get(object) ?? []) {
        if (!leaking.has(holder)) this.nextSteps.set(holder, field);
        leaking.add(holder);
      }
    }
  }

  /** An object's own fields that are exposed, each with the resource that withholds it. */
  in(object: ObjectPayload): ReadonlyMap<Field, Resource> {
    return this.exposed.get(object) ?? new Map();
  }

  /** Whether something is exposed inside a field's value, at any depth. */
  isInside({ value }: Field): boolean {
    return value.kind === 'object' && (this.exposed.has(value) || this.nextSteps.has(value));
  }

  /** The fields from this one to the nearest whose value has an exposed field of its own. */
  pathFrom(field: Field): Field[] {
    const path = [field];
    for (const { value } of path) {
      this.types.step(1);
      const next = value.kind === 'object' && this.nextSteps.get(value);
      if (next) path.push(next);
    }
    return path;
  }

  private findExposedIn(object: ObjectPayload): void {
    for (const structure of this.types.lineageOf(object.structure)) {
      const names = this.withheld.get(structure);
      for (const field of names ? object.fields : []) {
        const resource = names?.get(field.name);
        if (resource && !field.use && !field.treatment && !isLink(field))
          memo(this.exposed, object, () => new Map()).set(field, resource);
      }
    }
  }
}
