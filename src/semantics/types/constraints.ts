import type { Constraint, Property, SimpleType } from '../../model/types.js';
import { foldChain } from './graph.js';
import type { Properties } from './properties.js';
import type { Types } from './types.js';

/** A local constraint wholly replaces an inherited one of its kind. */
export function overlay(
  local: readonly Constraint[] = [],
  inherited: readonly Constraint[] = [],
): readonly Constraint[] {
  if (local.length === 0) return inherited;
  return [...local, ...inherited.filter(({ kind }) => !local.some((own) => own.kind === kind))];
}

/** Works out the constraints that hold, from a base type down to a property. */
export class Constraints {
  private readonly ofTypes = new Map<SimpleType, readonly Constraint[]>();
  private readonly ofProperties = new Map<Property, readonly Constraint[]>();

  constructor(
    private readonly types: Types,
    private readonly properties: Properties,
  ) {}

  ofType(type: SimpleType): readonly Constraint[] {
    return foldChain(
      this.ofTypes,
      type,
      (link) => this.types.simpleBaseOf(link),
      (link, inherited) => overlay(link.constraints, inherited),
    );
  }

  ofProperty(property: Property): readonly Constraint[] {
    return foldChain(
      this.ofProperties,
      property,
      (link) => this.properties.restrictedBy(link),
      (link, inherited) => {
        if (link.kind === 'referenceProperty') return [];
        const type = this.types.ofProperty(link);
        const base = this.properties.restrictedBy(link);
        const fromType = type?.kind === 'simpleType' ? this.ofType(type) : [];
        // A restriction to a narrower type brings that type's constraints ahead of inherited ones.
        const keepsType = base && this.types.ofProperty(base) === type;
        return overlay(link.constraints, keepsType ? inherited : overlay(fromType, inherited));
      },
    );
  }
}
