// The types that both entry points for projects export. Three keep the names of their first release.
export type * from './endpoint.js';
export type { Project, ProjectFile } from './project.js';
export type {
  EffectiveMessage,
  EffectiveMethod,
  EffectiveProperty,
  EnumValue,
  Field,
  ListPayload as ListShape,
  NamedPayload as NamedShape,
  ObjectPayload as ObjectShape,
  Payload,
  Primitive,
  SecurityRequirement,
  ValueType,
} from './views.js';
