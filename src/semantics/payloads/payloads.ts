import { isMultiple } from '../../model/cardinality.js';
import { statusOf } from '../../model/status.js';
import type {
  LinkDescriptor,
  Message,
  Method,
  ReferenceEmbed,
  ReferenceLink,
  Resource,
  ResourceAPI,
  Structure,
} from '../../model/types.js';
import type { Analysis } from '../analysis.js';
import { defaultDescriptorOf } from '../api/defaults.js';
import { fullNameOf, RESOURCES } from '../elements.js';
import { memo } from '../memo.js';
import { overlay } from '../types/constraints.js';
import type { Field, ObjectPayload, Payload } from '../views.js';
import { structuresThatLink } from './linking.js';
import {
  isCustomised,
  onlyOrAll,
  type PayloadClauses,
  type Selected,
  select,
} from './selection.js';

/** How to make an object payload. */
interface Recipe extends PayloadClauses {
  readonly name: string;
  /** The element whose parent's full name is used as a prefix if two payloads have the same name. */
  readonly owner: object;
  readonly namesake?: Payload['namesake'];
  readonly structure: Structure;
  /** The API whose default resources apply. */
  readonly api: ResourceAPI | undefined;
  readonly role?: ObjectPayload['role'];
  readonly hasLinks?: boolean;
  /** Whether its fields are what a link carries. */
  readonly namesTarget?: boolean;
  /** What the names of its embeds start with, if not its own name. */
  readonly prefix?: string;
}

const NOTHING = { mode: 'only', properties: [] } as const;

/** Works out payloads. Fields are found on demand, so recursion and depth cost nothing here. */
export class Payloads {
  private readonly ofOwners = new Map<object, Payload | undefined>();
  private readonly plain = new Map<ResourceAPI | undefined, Map<Structure, ObjectPayload>>();
  private readonly links = new Map<object, ObjectPayload>();
  private readonly linkItems = new Map<object, ObjectPayload>();
  private readonly linking = new Map<ResourceAPI, Set<Structure>>();

  constructor(private readonly analysis: Analysis) {}

  /** APIs in which a structure has no links share one payload for it. */
  ofStructure(structure: Structure, inAPI: ResourceAPI | undefined): ObjectPayload {
    const links =
      inAPI && memo(this.linking, inAPI, () => structuresThatLink(inAPI, this.analysis));
    const api = links?.has(structure) ? inAPI : undefined;
    const payloads = memo(this.plain, api, () => new Map());
    return memo(payloads, structure, () =>
      this.objectOf({ name: structure.name, owner: structure, structure, api, role: 'structure' }),
    );
  }

  ofResource(resource: Resource): Payload | undefined {
    return memo(this.ofOwners, resource, () => {
      const structure = this.analysis.types.boundTo(resource);
      if (!structure) return undefined;
      const { name, documentation, markdown, propertySet, references } = resource;
      const api = this.apiOf(resource);
      const recipe = { name, owner: resource, structure, api, propertySet, references };
      if (resource.kind === 'objectResource') {
        return isCustomised(resource)
          ? this.objectOf({ ...recipe, namesake: resource })
          : this.ofStructure(structure, api);
      }
      const items = isCustomised(resource)
        ? this.objectOf({ ...recipe, name: `${name}_item`, prefix: name })
        : this.defaultItem(structure, api);
      return {
        kind: 'list',
        name,
        scope: this.scopeOf(resource),
        namesake: resource,
        documentation,
        markdown,
        items,
      };
    });
  }

  /** The payload of a message that names a structure with `type`. */
  ofTypeMessage(message: Message, structure: Structure): Payload | undefined {
    return memo(this.ofOwners, message, () => {
      const { elements } = this.analysis;
      const resource = elements.around(message, ...RESOURCES) as Resource;
      const method = elements.around(message, 'method') as Method;
      const id = method.name ?? `${method.httpMethod.toLowerCase()}${resource.name}0`;
      const status = message.kind === 'response' ? statusOf(message) : '';
      return this.objectOf({
        name: `${resource.name}_${id}_${message.kind}${status}`,
        owner: resource,
        structure,
        api: this.apiOf(resource),
        role: isCustomised(message) ? 'custom' : 'message',
        propertySet: message.propertySet,
        references: message.references,
      });
    });
  }

  private objectOf(recipe: Recipe): ObjectPayload {
    const { name, structure, api, role = 'custom', hasLinks = false } = recipe;
    const findFields = (): Field[] =>
      select(structure, recipe, this.analysis.properties).flatMap(
        (selected) => this.fieldOf(selected, recipe) ?? [],
      );
    const sameAs = role === 'message' ? this.ofStructure(structure, api) : undefined;
    let fields: readonly Field[] | undefined;
    return {
      kind: 'object',
      name,
      scope:
        role === 'structure' && api
          ? fullNameOf(this.analysis.elements.of(api))
          : this.scopeOf(recipe.owner),
      namesake: recipe.namesake,
      documentation: structure.documentation,
      markdown: structure.markdown,
      target:
        hasLinks && role !== 'inline'
          ? this.analysis.elements.around(recipe.owner, ...RESOURCES)
          : undefined,
      structure,
      role,
      hasLinks,
      sameAs,
      get fields() {
        fields ??= sameAs?.fields ?? findFields();
        return fields;
      },
    };
  }

  private fieldOf(
    { property: declaration, use, treatment }: Selected,
    parent: Recipe,
  ): Field | undefined {
    const { properties, constraints: allConstraints } = this.analysis;
    const property = properties.effectiveOf(declaration);
    const { name, type } = property;
    const cardinality = use?.cardinality ?? property.cardinality;
    if (!type || cardinality.max === 0) return undefined;
    const constraints = overlay(use?.constraints, allConstraints.ofProperty(declaration));
    const fieldWith = (value: Field['value'], isList: boolean, target?: Resource): Field => ({
      name,
      property,
      cardinality,
      isList,
      isReadOnly: 'readOnly' in declaration && !parent.namesTarget,
      value,
      constraints,
      use,
      treatment,
      target,
    });

    const isMany = isMultiple(cardinality);
    if (type.kind !== 'structure') return fieldWith(type, isMany);

    const prefix = `${parent.prefix ?? parent.name}_${name}`;
    const own = {
      name: isMany ? `${prefix}_item` : prefix,
      prefix,
      owner: parent.owner,
      structure: type,
      api: parent.api,
    };
    if (treatment?.kind === 'referenceEmbed') return fieldWith(this.embed(treatment, own), isMany);

    const named =
      treatment && this.analysis.references.resolve<Resource>(treatment, 'targetResource');
    const target =
      named ??
      (parent.api && this.analysis.defaults.targetOf(type, property.cardinality, parent.api));
    if (!target && !treatment) return fieldWith(this.ofStructure(type, parent.api), isMany);

    const isToCollection =
      isMultiple(property.cardinality) && target?.kind === 'collectionResource';
    const link = this.link(treatment, target, isToCollection, own);
    return fieldWith(link, isMany && !(isToCollection && link.hasLinks), target);
  }

  private embed(embed: ReferenceEmbed, own: Recipe): ObjectPayload {
    const { targetProperties, references } = embed;
    const clauses = { propertySet: onlyOrAll(targetProperties), references };
    return isCustomised(clauses)
      ? this.objectOf({ ...own, ...clauses, namesake: embed })
      : this.ofStructure(own.structure, own.api);
  }

  // A list that links to a collection is normally a single link. But if properties are listed, each
  // item has its own values for them, so it stays a list, of objects without `_links`.
  private link(
    link: ReferenceLink | undefined,
    target: Resource | undefined,
    isToCollection: boolean,
    own: Recipe,
  ): ObjectPayload {
    if (link?.targetProperties?.length) {
      return this.objectOf({
        ...own,
        role: 'inline',
        hasLinks: !isToCollection,
        namesTarget: true,
        propertySet: onlyOrAll(link.targetProperties),
      });
    }
    const named = link && this.analysis.references.resolve<LinkDescriptor>(link, 'linkDescriptor');
    const descriptor = link?.targetProperties
      ? undefined
      : (named ?? (target && defaultDescriptorOf(target)));
    if (descriptor) return this.described(descriptor, own.structure, !isToCollection);
    return this.bareLink(target ?? own.structure, own.structure);
  }

  /** A collection's item: a link to the default object resource, or else the object itself. */
  private defaultItem(structure: Structure, api: ResourceAPI): ObjectPayload {
    const target = this.analysis.defaults.of(structure, 'objectResource', api);
    if (!target) return this.ofStructure(structure, api);
    const descriptor = defaultDescriptorOf(target);
    return descriptor
      ? this.described(descriptor, structure, true)
      : this.bareLink(target, structure);
  }

  private described(
    descriptor: LinkDescriptor,
    referenced: Structure,
    hasLinks: boolean,
  ): ObjectPayload {
    const { elements, references } = this.analysis;
    return memo(hasLinks ? this.links : this.linkItems, descriptor, () =>
      this.objectOf({
        name: descriptor.name,
        owner: descriptor,
        structure: references.subjectOf(elements.of(descriptor)) ?? referenced,
        api: this.apiOf(descriptor),
        hasLinks,
        namesTarget: true,
        propertySet: onlyOrAll(descriptor.properties),
      }),
    );
  }

  private bareLink(owner: Resource | Structure, structure: Structure): ObjectPayload {
    return memo(this.links, owner, () =>
      this.objectOf({
        name: `${owner.name}_link`,
        owner,
        structure,
        api: undefined,
        hasLinks: true,
        propertySet: NOTHING,
      }),
    );
  }

  private apiOf(node: object): ResourceAPI {
    return this.analysis.elements.around(node, 'resourceAPI') as ResourceAPI;
  }

  private scopeOf(owner: object): string {
    const element = this.analysis.elements.of(owner);
    return fullNameOf(element.parent ?? element);
  }
}
