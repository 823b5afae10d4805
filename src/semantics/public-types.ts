// The types that both entry points for projects export.
export type * from './endpoint.js';
export type { Project, ProjectFile } from './project.js';
export type {
  EffectiveProperty,
  EnumValue,
  Field,
  ListPayload,
  NamedPayload,
  ObjectPayload,
  Payload,
  Primitive,
  SecurityRequirement,
  ValueType,
} from './views.js';
