import type * as Model from '../generated/model.js';

// The model's types are generated from the schema, which is their one source.
export type * from '../generated/model.js';

/** Any object of a model that has a `kind`. */
export type ModelNode =
  | Model.RapidModel
  | Model.ResourceAPI
  | Model.Resource
  | Model.Parameter
  | Model.Method
  | Model.Message
  | Model.Treatment
  | Model.DataModel
  | Model.DataType
  | Model.Property
  | Model.Operation
  | Model.EnumConstant
  | Model.Constraint
  | Model.PrimitiveTypesLibrary
  | Model.MediaTypesLibrary
  | Model.MediaType
  | Model.LinkRelationsLibrary
  | Model.LinkRelation
  | Model.SecuritySchemesLibrary
  | Model.SecurityScheme
  | Model.ErrorResponse
  | Model.Scope
  | Model.Setting;

/** The type of node that has a given `kind`: `NodeOfKind<'enum'>` is `Enum`. */
export type NodeOfKind<Kind extends ModelNode['kind'], Node = ModelNode> = Node extends {
  readonly kind: infer Kinds;
}
  ? Kind extends Kinds
    ? Node
    : never
  : never;
