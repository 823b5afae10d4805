// What people bring from TypeScript, GraphQL, Java, YAML, OpenAPI and protobuf.
import type { StatementRule } from '../../../generated/grammar.js';
import { ANYWHERE } from './anywhere.js';
import { APIS, INVOCATIONS, MESSAGES, PARAMETERS, RESOURCES, SCHEMES } from './api.js';
import { CONSTANTS, CONSTRAINTS, PROPERTIES, TYPES } from './data.js';
import type { Habit } from './habit.js';

const BY_PARENT: Partial<Record<StatementRule, readonly Habit[]>> = {
  ResourceAPI: APIS,
  DataModel: TYPES,
  Structure: PROPERTIES,
  PrimitiveProperty: CONSTRAINTS,
  SimpleType: CONSTRAINTS,
  UseLine: CONSTRAINTS,
  Enum: CONSTANTS,
  ObjectResource: RESOURCES,
  CollectionResource: [...RESOURCES, ...PARAMETERS],
  Uri: PARAMETERS,
  Method: MESSAGES,
  Request: PARAMETERS,
  Response: PARAMETERS,
  SecurityScheme: SCHEMES,
  MethodInvocation: INVOCATIONS,
  Authorization: PARAMETERS,
};

export function habitsUnder(parent: StatementRule): Habit[] {
  return [...ANYWHERE, ...(BY_PARENT[parent] ?? [])];
}
