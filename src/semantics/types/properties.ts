import { withInheritedText } from '../../documentation/inherit.js';
import { unlessEmpty } from '../../model/absent.js';
import { statesCardinality } from '../../model/cardinality.js';
import type { DocTag, Property, Structure } from '../../model/types.js';
import type { Elements } from '../elements.js';
import { memo } from '../memo.js';
import type { EffectiveProperty } from '../views.js';
import { foldChain } from './graph.js';
import type { Types } from './types.js';

const forks = (structure: Structure): boolean => (structure.extends?.length ?? 0) > 1;

function tagsOf(own: Property, base: EffectiveProperty | undefined): readonly DocTag[] | undefined {
  if (!base?.docTags) return own.docTags;
  const { documentation, docTags = [] } = own;
  const repeated = new Set(docTags.map(({ tag }) => tag));
  const inherited = base.docTags.filter(
    ({ tag }) => !repeated.has(tag) && (!documentation || tag === 'deprecated'),
  );
  return unlessEmpty([...docTags, ...inherited]);
}

/** Works out which properties a structure has, through inheritance and `restrict`. */
export class Properties {
  private readonly effective = new Map<Property, EffectiveProperty>();
  private readonly own = new Map<Structure, Map<string, Property>>();
  private readonly all = new Map<Structure, Map<string, Property>>();
  private readonly bases = new Map<Property, Property | undefined>();
  private declarationCounts: Map<string, number> | undefined;

  constructor(
    private readonly elements: Elements,
    private readonly types: Types,
  ) {}

  ownerOf(property: Property): Structure {
    return this.elements.of(property).parent?.node as Structure;
  }

  /** Its own declarations by name. Of two with one name, the first counts. */
  ownOf(structure: Structure): Map<string, Property> {
    return memo(
      this.own,
      structure,
      () => new Map(structure.properties.toReversed().map((each) => [each.name, each])),
    );
  }

  /** Own declarations, then inherited ones, by name. */
  allOf(structure: Structure): Map<string, Property> {
    return memo(this.all, structure, () => this.collect(structure));
  }

  /** As `allOf`, but keeps nothing: for every structure of a long chain, that would be quadratic. */
  collect(structure: Structure): Map<string, Property> {
    const found = new Map<string, Property>();
    let hasForked = false;
    for (const ancestor of this.types.lineageOf(structure)) {
      this.types.step(ancestor.properties.length);
      for (const property of ancestor.properties) {
        const nearer = found.get(property.name);
        // After a fork, a later supertype may restrict what an earlier one only passes on.
        if (!nearer || (hasForked && this.restricts(property, nearer)))
          found.set(property.name, property);
      }
      hasForked ||= forks(ancestor);
    }
    return found;
  }

  /** The declaration of the same name that its structure would otherwise inherit. */
  inheritedBy(property: Property): Property | undefined {
    const owner = this.ownerOf(property);
    if (!owner.extends || !this.isDeclaredTwice(property.name)) return undefined;
    return memo(this.bases, property, () => {
      let found: Property | undefined;
      let hasForked = false;
      for (const ancestor of this.types.lineageOf(owner)) {
        const other = ancestor === owner ? undefined : this.ownOf(ancestor).get(property.name);
        if (other && (!found || this.restricts(other, found))) found = other;
        if (found && !hasForked) break;
        hasForked ||= forks(ancestor);
      }
      return found;
    });
  }

  restrictedBy(property: Property): Property | undefined {
    return property.restrict && this.inheritedBy(property);
  }

  restricts(property: Property, other: Property): boolean {
    if (!property.restrict || this.ownerOf(property) === this.ownerOf(other)) return false;
    return this.types.derivesFrom(this.ownerOf(property), this.ownerOf(other));
  }

  /** Whether every supertype resolves, so that a property which is not found is really missing. */
  isComplete(structure: Structure): boolean {
    for (const ancestor of this.types.lineageOf(structure)) {
      if (this.types.supertypesOf(ancestor).length < (ancestor.extends?.length ?? 0)) return false;
    }
    return true;
  }

  effectiveOf(property: Property): EffectiveProperty {
    return foldChain(
      this.effective,
      property,
      (link) => this.restrictedBy(link),
      (link, base) => ({
        name: link.name,
        declaration: link,
        owner: this.ownerOf(link),
        ...this.textOf(link, base),
        docTags: tagsOf(link, base),
        type: this.types.ofProperty(link),
        cardinality: base && !statesCardinality(link) ? base.cardinality : link.cardinality,
      }),
    );
  }

  private textOf(
    own: Property,
    base: EffectiveProperty | undefined,
  ): Pick<EffectiveProperty, 'documentation' | 'markdown'> {
    const readsTags = own.restrict && this.elements.of(own).file.docTags;
    const described = readsTags ? withInheritedText(own, base) : own;
    const { documentation, markdown } = own.documentation ? described : (base ?? {});
    return { documentation, markdown };
  }

  // Most names are declared once, and then no search through supertypes is needed.
  private isDeclaredTwice(name: string): boolean {
    if (!this.declarationCounts) {
      const counts = new Map<string, number>();
      for (const structure of this.elements.ofKind('structure')) {
        for (const each of structure.properties)
          counts.set(each.name, (counts.get(each.name) ?? 0) + 1);
      }
      this.declarationCounts = counts;
    }
    return (this.declarationCounts.get(name) ?? 0) > 1;
  }
}
