// What a project says about its models, beyond what is written in them.
import type {
  Cardinality,
  Enum,
  EnumConstant,
  Example,
  Message,
  Parameter,
  Property,
  Resource,
  SecurityScheme,
  SimpleType,
  Structure,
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

/** A property as a structure has it, with whatever a `restrict` leaves unsaid filled in. */
export interface EffectiveProperty {
  readonly name: string;
  /** The nearest declaration, which has the flags such as `key` and `readOnly`. */
  readonly declaration: Property;
  /** The structure that makes that declaration. */
  readonly owner: Structure;
  readonly documentation: string | undefined;
  /** Absent if the name does not resolve. */
  readonly type: ValueType | Structure | undefined;
  readonly cardinality: Cardinality;
}

/** An enum constant and the value that stands for it in a payload. */
export interface EnumValue {
  readonly constant: EnumConstant;
  readonly value: string | number;
}

/** A request or response, written or implied. */
export interface EffectiveMessage {
  /** Absent if the message is implied. */
  readonly declaration: Message | undefined;
  /** 200 for an implied response. Absent if a written one gives none. */
  readonly statusCode: number | undefined;
  /** The resource that it carries, or the structure of a `type` message. */
  readonly body: Resource | Structure | undefined;
  readonly parameters: readonly Parameter[];
  /** Its own, or else those of the resource that it stands in. */
  readonly mediaTypes: readonly string[];
  /** Its own, or else those of the resource that it carries, or of that resource's structure. */
  readonly examples: readonly Example[];
}

/** One way to be allowed to call a method. */
export interface SecurityRequirement {
  readonly scheme: SecurityScheme;
  readonly scopes: readonly string[];
}

/** A method with its implied and inherited parts. */
export interface EffectiveMethod {
  readonly request: EffectiveMessage;
  readonly responses: readonly EffectiveMessage[];
  /** Alternatives, from the nearest of the method, its resource and its API that has any. */
  readonly security: readonly SecurityRequirement[];
}
