import type { Diagnostic, Place } from '../diagnostics/diagnostic.js';
import type * as Model from '../model/types.js';
import type { Limits } from '../syntax/options.js';
import type { Endpoint, EndpointParameter } from './endpoint.js';
import type {
  EffectiveProperty,
  EnumValue,
  ObjectPayload,
  Payload,
  Primitive,
  ValueType,
} from './views.js';

/** One file of a project. */
export interface ProjectFile {
  /** The name that diagnostics use. */
  readonly path: string;
  /** Its decoded text, for `formatDiagnostic`. */
  readonly text: string;
  /** Absent if nothing could be read. */
  readonly model: Model.RapidModel | undefined;
}

/** What a name refers to, given the object and the key that hold it. Unresolved names give `undefined`. */
export interface Resolve {
  (node: Model.PrimitiveProperty, key: 'type'): ValueType | undefined;
  (
    node: Model.ReferenceProperty | Model.Resource | Model.Message,
    key: 'type',
  ): Model.Structure | undefined;
  (node: Model.Property, key: 'type'): ValueType | Model.Structure | undefined;
  (node: Model.ReferenceProperty, key: 'inverse'): Model.ReferenceProperty | undefined;
  (node: Model.Structure, key: 'extends', index: number): Model.Structure | undefined;
  (node: Model.SimpleType | Model.Enum, key: 'baseType'): ValueType | undefined;
  (node: Model.Parameter, key: 'type'): ValueType | undefined;
  (node: Model.Parameter, key: 'property'): Model.PrimitiveProperty | undefined;
  (node: Model.Message, key: 'resource'): Model.Resource | undefined;
  (node: Model.PropertyUse, key: 'name'): Model.Property | undefined;
  (node: Model.AllProperties, key: 'excluding', index: number): Model.Property | undefined;
  (node: Model.Treatment, key: 'property'): Model.ReferenceProperty | undefined;
  (node: Model.ReferenceLink, key: 'targetResource'): Model.Resource | undefined;
  (node: Model.ReferenceLink, key: 'linkDescriptor'): Model.LinkDescriptor | undefined;
  (node: Model.SecuredBy, key: 'scheme'): Model.SecurityScheme | undefined;
  (node: Model.SecuredBy, key: 'scopes', index: number): Model.Scope | undefined;
}

/** A model with its imports. Its functions take objects of these models, and change none of them. */
export interface Project {
  /** The entry file's model. It is absent if nothing could be read. */
  readonly model: Model.RapidModel | undefined;
  /** The entry file, and then every file that it imports, directly or not. */
  readonly files: readonly ProjectFile[];
  /** Errors and warnings, file by file in source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The limits that it was loaded with, which also apply to the exports. */
  readonly limits: Required<Limits>;
  /** The codes that it was told to ignore, which the exports ignore too. */
  readonly ignore: readonly string[];

  /** What a name refers to: `resolve(property, 'type')`, `resolve(structure, 'extends', 0)`. */
  readonly resolve: Resolve;
  /** The type, or else the resource, that a `{@link name}` in a node's documentation means. */
  resolveLink(name: string, node: object): Model.DataType | Model.Resource | undefined;
  /** The namespace and every enclosing name, joined by dots. */
  fullNameOf(node: object): string;
  /** The nearest node around an object. The model itself has none. */
  parentOf(node: object): Model.ModelNode | undefined;
  /** Where an object's statement is written, or the value of one of its keys. */
  placeOf(node: object, key?: string, index?: number): Required<Place>;
  /** A structure's own properties, and then those that it inherits. */
  propertiesOf(structure: Model.Structure): readonly EffectiveProperty[];
  /** A property with what its `restrict` omits taken from the inherited one. */
  effectiveProperty(property: Model.Property): EffectiveProperty;
  /** The constraints that hold, nearest first. One replaces any inherited one of its kind. */
  constraintsOf(
    node: Model.SimpleType | Model.Property | Model.PropertyUse | EffectiveProperty,
  ): readonly Model.Constraint[];
  /** The primitive or enum at the end of a chain of simple types. */
  rootTypeOf(type: ValueType): Primitive | Model.Enum | undefined;
  /** Each constant's value: the one written, or else its name or position. */
  valuesOf(type: Model.Enum): readonly EnumValue[];
  /** What is sent and received in a call of a method. Every export is written from this. */
  endpointOf(method: Model.Method): Endpoint;
  /** An element's own parameters as they are sent. A resource's include its undeclared variables. */
  parametersOf(
    owner: Model.Resource | Model.Message | Model.SecurityScheme,
  ): readonly EndpointParameter[];
  /** A structure's JSON, with the links that the entry model's first API implies. */
  payloadOf(structure: Model.Structure): ObjectPayload;
  /** A resource's JSON. It is absent if the resource's type does not resolve. */
  payloadOf(resource: Model.Resource): Payload | undefined;
}
