import type {
  Property,
  PropertySet,
  PropertyUse,
  Structure,
  Treatment,
} from '../../model/types.js';
import type { Properties } from '../types/properties.js';

/** The clauses that select a structure's properties, and link or embed its references. */
export interface PayloadClauses {
  readonly propertySet?: PropertySet;
  readonly references?: readonly Treatment[];
}

export interface Selected {
  readonly property: Property;
  readonly use: PropertyUse | undefined;
  readonly treatment: Treatment | undefined;
}

export function isCustomised({ propertySet, references }: PayloadClauses): boolean {
  return propertySet !== undefined || references !== undefined;
}

export function firstClauseOf({ propertySet, references }: PayloadClauses): object | undefined {
  return propertySet ?? references?.[0];
}

/** An empty list means all properties. */
export function onlyOrAll(properties: readonly PropertyUse[] | undefined): PropertySet | undefined {
  return properties?.length ? { mode: 'only', properties } : undefined;
}

/** The properties that a payload has, in order. A link or embed adds its reference to `only properties`. */
export function select(
  structure: Structure,
  { propertySet: set, references = [] }: PayloadClauses,
  properties: Properties,
): Selected[] {
  const all = properties.allOf(structure);
  const uses = new Map(
    (set?.mode === 'only' ? set.properties : set?.including)?.map((use) => [use.name, use]),
  );
  const treatments = new Map(references.map((treatment) => [treatment.property, treatment]));
  const excluded = new Set(set?.mode === 'all' ? set.excluding : undefined);
  const names =
    set?.mode === 'only'
      ? [...new Set([...uses.keys(), ...treatments.keys()])]
      : [...all.keys()].filter((name) => !excluded.has(name));
  return names.flatMap((name) => {
    const property = all.get(name);
    return property ? { property, use: uses.get(name), treatment: treatments.get(name) } : [];
  });
}
