import type { Message, Property, Resource, Structure } from '../../model/types.js';
import { type Element, type Elements, type Kind, RESOURCES } from '../elements.js';
import type { Properties } from '../types/properties.js';
import type { Types } from '../types/types.js';
import { PRIMITIVES } from './built-ins.js';
import { type Category, type Names, sole } from './names.js';

/** A fixed set of names, such as a structure's properties. */
export interface Members {
  /** What a message calls one, and the name of the element that has them. */
  readonly noun: string;
  readonly owner?: string;
  readonly byName: ReadonlyMap<string, object>;
  readonly accepts?: (member: object) => boolean;
  /** The structure whose supertypes could have supplied more. */
  readonly structure?: Structure;
}

/** Where a name is looked up. It is absent if that depends on another name, which is unresolved. */
export type Scope = Category | Members | undefined;

/** The keys whose values are names of other elements. */
export const REFERENCE_KEYS: Partial<Record<Kind, readonly string[]>> = {
  primitiveProperty: ['type'],
  referenceProperty: ['type', 'inverse'],
  structure: ['extends'],
  simpleType: ['baseType'],
  enum: ['baseType'],
  objectResource: ['type'],
  collectionResource: ['type'],
  request: ['type', 'resource'],
  response: ['type', 'resource'],
  templateParam: ['type', 'property'],
  matrixParam: ['type', 'property'],
  collectionParam: ['type', 'property'],
  param: ['type', 'property'],
  propertyUse: ['name'],
  propertySet: ['excluding'],
  referenceLink: ['property', 'targetResource', 'linkDescriptor'],
  referenceEmbed: ['property'],
  securedBy: ['scheme', 'scopes'],
};

const CATEGORIES_BY_KEY: Readonly<Record<string, Category>> = {
  extends: 'structure',
  resource: 'resource',
  targetResource: 'resource',
  linkDescriptor: 'linkDescriptor',
  scheme: 'securityScheme',
};

const ENUM_BASES: Members = {
  noun: 'base type for enums',
  byName: new Map([...PRIMITIVES].filter(([name]) => name === 'string' || name === 'int')),
};

const isKind =
  (kind: Property['kind']) =>
  (member: object): boolean =>
    (member as Property).kind === kind;

/** Knows the scope of every reference in a model. */
export class References {
  constructor(
    private readonly elements: Elements,
    private readonly names: Names,
    private readonly types: Types,
    private readonly properties: Properties,
  ) {}

  /** The element that `node[key]`, or item `index` of it, names. */
  resolve<Target = object>(node: object, key: string, index = 0): Target | undefined {
    const element = this.elements.of(node);
    const value: unknown = Reflect.get(node, key);
    const name: unknown = Array.isArray(value) ? value[index] : value;
    if (typeof name !== 'string' || !REFERENCE_KEYS[element.kind]?.includes(key)) return undefined;
    return sole(this.find(name, node, this.scopeOf(element, key))) as Target | undefined;
  }

  find(name: string, from: object, scope: Scope): object[] {
    if (typeof scope === 'string') return this.names.find(name, from, scope);
    const member = scope?.byName.get(name);
    return member && (scope?.accepts?.(member) ?? true) ? [member] : [];
  }

  scopeOf(element: Element, key: string): Scope {
    const category = CATEGORIES_BY_KEY[key];
    if (category) return category;
    switch (element.kind) {
      case 'primitiveProperty':
      case 'simpleType':
        return 'valueType';
      case 'enum':
        return ENUM_BASES;
      case 'referenceProperty':
        return key === 'type' ? 'structure' : this.inversesOf(element.node);
      case 'templateParam':
      case 'matrixParam':
      case 'collectionParam':
      case 'param':
        return key === 'type' ? 'valueType' : this.bindableAt(element.node);
      case 'propertyUse':
      case 'propertySet':
        return this.membersOf(this.subjectOf(element.parent), 'property');
      case 'referenceLink':
      case 'referenceEmbed':
        return this.membersOf(
          this.subjectOf(element.parent),
          'reference',
          isKind('referenceProperty'),
        );
      case 'securedBy':
        return this.scopesOf(element);
      default:
        return 'structure';
    }
  }

  /** The resource that a message carries, or the structure that it names. */
  bodyOf(message: Message): Resource | Structure | undefined {
    if (message.type !== undefined) return this.types.boundTo(message);
    if (message.this) return this.elements.around(message, ...RESOURCES);
    return this.resolve<Resource>(message, 'resource');
  }

  /** The structure whose properties the clauses under an element are about. */
  subjectOf(element: Element | undefined): Structure | undefined {
    switch (element?.kind) {
      case undefined:
        return undefined;
      case 'objectResource':
      case 'collectionResource':
        return this.types.boundTo(element.node);
      case 'request':
      case 'response': {
        const body = this.bodyOf(element.node);
        return body?.kind === 'structure' ? body : body && this.types.boundTo(body);
      }
      case 'referenceLink':
      case 'referenceEmbed': {
        const reference = this.resolve<Property>(element.node, 'property');
        return reference && (this.types.ofProperty(reference) as Structure | undefined);
      }
      default:
        return this.subjectOf(element?.parent);
    }
  }

  private membersOf(
    structure: Structure | undefined,
    noun: string,
    accepts?: Members['accepts'],
  ): Scope {
    if (!structure) return undefined;
    return {
      noun,
      owner: structure.name,
      byName: this.properties.allOf(structure),
      accepts,
      structure,
    };
  }

  private bindableAt(parameter: object): Scope {
    const resource = this.elements.around(parameter, ...RESOURCES);
    if (!resource) return { noun: 'resource here, and so no property', byName: new Map() };
    return this.membersOf(
      this.types.boundTo(resource),
      'primitive property',
      isKind('primitiveProperty'),
    );
  }

  private inversesOf(reference: Property): Scope {
    const target = this.types.ofProperty(reference);
    if (target?.kind !== 'structure') return undefined;
    const owner = this.properties.ownerOf(reference);
    return {
      noun: `reference back to '${owner.name}'`,
      owner: target.name,
      byName: this.properties.ownOf(target),
      accepts: (member) => {
        const other = member as Property;
        // One whose own type is unresolved has its error already.
        return (
          other !== reference &&
          other.kind === 'referenceProperty' &&
          (this.types.ofProperty(other) ?? owner) === owner
        );
      },
    };
  }

  private scopesOf({ node }: Element<'securedBy'>): Scope {
    const scheme = sole(this.names.find(node.scheme, node, 'securityScheme'));
    if (!scheme) return undefined;
    return {
      noun: 'scope',
      owner: scheme.name,
      byName: new Map(scheme.scopes?.map((scope) => [scope.name, scope])),
    };
  }
}
