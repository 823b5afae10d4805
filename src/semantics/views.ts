// What a project says about its models, beyond what is written in them.
import type {
  Cardinality,
  Constraint,
  DocTag,
  Enum,
  EnumConstant,
  Property,
  PropertyUse,
  Resource,
  SecurityScheme,
  SimpleType,
  Structure,
  Treatment,
} from '../model/types.js';

/** A built-in type such as `string`, or one from a `primitiveTypesLibrary`. */
export interface Primitive {
  readonly kind: 'primitive';
  readonly name: string;
  /** The JSON type of its values. It is `unknown` for a library's type. */
  readonly family: 'string' | 'number' | 'boolean' | 'unknown';
}

/** What a primitive property can hold. */
export type ValueType = Primitive | SimpleType | Enum;

/** A property as a structure has it, with what a `restrict` omits taken from the inherited one. */
export interface EffectiveProperty {
  readonly name: string;
  /** The nearest declaration, which has the flags such as `key` and `readOnly`. */
  readonly declaration: Property;
  /** The structure that makes that declaration. */
  readonly owner: Structure;
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
  /** Its own, and the inherited ones that it does not repeat. With its own description, it inherits only `deprecated`. */
  readonly docTags?: readonly DocTag[];
  /** Absent if the name does not resolve. */
  readonly type: ValueType | Structure | undefined;
  readonly cardinality: Cardinality;
}

/** An enum constant and the value that stands for it in a payload. */
export interface EnumValue {
  readonly constant: EnumConstant;
  readonly value: string | number;
}

/** One way to be allowed to call a method. */
export interface SecurityRequirement {
  readonly scheme: SecurityScheme;
  readonly scopes: readonly string[];
}

/** What every payload has. Payloads can form cycles, and a payload that is used in several places is one object. */
export interface NamedPayload {
  /** The name that it should have in an export. Two payloads may want the same one. */
  readonly name: string;
  /** The full name of the element that it belongs to, for telling such payloads apart. */
  readonly scope: string;
  /** The resource or embed that it is named after, whose extensions apply to it. */
  readonly namesake: Resource | Treatment | undefined;
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
}

/** A JSON object. */
export interface ObjectPayload extends NamedPayload {
  readonly kind: 'object';
  /** The structure whose properties it has. */
  readonly structure: Structure;
  /**
   * `structure`: all of it, with default links and embeds. `message`: the same, under a message's
   * name. `custom`: chosen by a property set, links or embeds. `inline`: a link's own selection.
   */
  readonly role: 'structure' | 'message' | 'custom' | 'inline';
  /** Whether it has `_links` beside its fields, which makes it a link. */
  readonly hasLinks: boolean;
  /** For a link that many references share, the resource that it is named for. */
  readonly target: Resource | undefined;
  /** For the role `message`, the structure's payload that it repeats. */
  readonly sameAs: ObjectPayload | undefined;
  readonly fields: readonly Field[];
}

/** The JSON array of a collection resource. */
export interface ListPayload extends NamedPayload {
  readonly kind: 'list';
  readonly items: ObjectPayload;
}

/** The body of a message. */
export type Payload = ObjectPayload | ListPayload;

/** One key of an object. */
export interface Field {
  readonly name: string;
  readonly property: EffectiveProperty;
  /** The property's, or its override. A minimum above 0 makes the key required. */
  readonly cardinality: Cardinality;
  /** Whether the value is an array. A link to a collection is not, whatever its cardinality. */
  readonly isList: boolean;
  /** Whether a request leaves it out. A link's fields identify its target, so they are always sent. */
  readonly isReadOnly: boolean;
  /** The value, or each item of it. */
  readonly value: ValueType | ObjectPayload;
  /** All that hold for the value, those of its type included. */
  readonly constraints: readonly Constraint[];
  /** Its entry in a list of properties, if it has one. */
  readonly use: PropertyUse | undefined;
  /** The link or embed that the model gives for it. */
  readonly treatment: Treatment | undefined;
  /** The resource that it links to. */
  readonly target: Resource | undefined;
}

/** Whether a field is sent as a link, written or implied. */
export function isLink({ target, treatment }: Field): boolean {
  return target !== undefined || treatment?.kind === 'referenceLink';
}
