// Schemas for primitives, simple types and enums.

import type { SchemaObject } from 'openapi3-ts/oas31';
import type { Constraint, Enum, ValueRangeConstraint } from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import { matchingTextOf } from '../../semantics/samples/sample.js';
import { translateRegex } from '../../semantics/types/regex.js';
import type { EnumValue, ValueType } from '../../semantics/views.js';
import { quote } from '../../text/printable.js';
import { describe } from '../description.js';
import type { Context } from './context.js';
import { setNumber } from './numbers.js';

const PRIMITIVE_SCHEMAS = new Map<string, SchemaObject>([
  ['boolean', { type: 'boolean' }],
  ['int', { type: 'integer' }],
  ['integer', { type: 'integer' }],
  ['long', { type: 'integer', format: 'int64' }],
  ['decimal', { type: 'number' }],
  ['float', { type: 'number', format: 'float' }],
  ['double', { type: 'number', format: 'double' }],
  ['date', { type: 'string', format: 'date' }],
  ['dateTime', { type: 'string', format: 'date-time' }],
  ['base64Binary', { type: 'string', format: 'byte', contentEncoding: 'base64' }],
]);

/** A value's schema: a reference to its named type wherever that type's constraints still hold. */
export function valueSchema(
  type: ValueType | undefined,
  constraints: readonly Constraint[],
  context: Context,
): SchemaObject {
  if (!type) return { type: 'string' };
  if (type.kind === 'enum') return context.referenceTo(type);
  const ofType = type.kind === 'simpleType' ? context.project.constraintsOf(type) : undefined;
  if (
    type.kind === 'primitive' ||
    !ofType?.every((constraint) => constraints.includes(constraint))
  ) {
    return inlineSchema(type, constraints, context);
  }
  return constrain(context.referenceTo(type), type, constraints, context, ofType);
}

export function inlineSchema(
  type: ValueType,
  constraints: readonly Constraint[],
  context: Context,
): SchemaObject {
  const root = context.project.rootTypeOf(type);
  if (root?.kind === 'enum') return context.referenceTo(root);
  const schema: SchemaObject = { type: 'string', ...PRIMITIVE_SCHEMAS.get(root?.name ?? '') };
  return constrain(schema, type, constraints, context);
}

export function enumSchema(type: Enum, { project }: Context): SchemaObject {
  // JSON Schema wants each value once, and the lists beside it must match.
  const byValue = new Map<EnumValue['value'], EnumValue>();
  for (const entry of project.valuesOf(type)) memo(byValue, entry.value, () => entry);
  const entries = [...byValue.values()];
  const schema: SchemaObject = { type: type.baseType === 'int' ? 'integer' : 'string' };
  if (entries.length === 0) return { ...schema, not: {} };
  schema.enum = entries.map(({ value }) => value);
  schema['x-enum-varnames'] = entries.map(({ constant }) => constant.name);
  if (entries.some(({ constant }) => constant.documentation)) {
    schema['x-enum-descriptions'] = entries.map(({ constant }) => describe(constant) ?? '');
  }
  return schema;
}

/** Adds constraints to a schema, except those that it has already through a `$ref`. */
function constrain(
  schema: SchemaObject,
  type: ValueType,
  constraints: readonly Constraint[],
  context: Context,
  referenced: readonly Constraint[] = [],
): SchemaObject {
  const added = constraints.filter((constraint) => !referenced.includes(constraint));
  if (added.length === 0) return schema;
  const root = context.project.rootTypeOf(type);
  const isNumber = root?.kind === 'primitive' && root.family === 'number';
  const seen = new Set<string>();
  for (const constraint of added) {
    if (root?.name === 'boolean' || isNumber !== (constraint.kind === 'valueRange')) {
      context.warn(
        constraint,
        undefined,
        `OpenAPI cannot apply '${constraint.kind}' to ${quote(root?.name ?? '')}.`,
      );
      continue;
    }
    // Two constraints of one kind both apply, so each needs its own schema.
    const part = seen.has(constraint.kind) ? {} : schema;
    if (part !== schema) schema.allOf = [...(schema.allOf ?? []), part];
    seen.add(constraint.kind);
    addKeywords(part, constraint, context);
  }
  // Mock servers such as Prism ignore `pattern`, and then refuse their own answer. They do use examples.
  const example = matchingTextOf(type, constraints, context.project);
  return example === undefined ? schema : { ...schema, examples: [example] };
}

function addKeywords(schema: SchemaObject, constraint: Constraint, context: Context): void {
  if (constraint.kind === 'valueRange') {
    addBounds(schema, constraint, context);
  } else if (constraint.kind === 'length') {
    if (constraint.min !== undefined) schema.minLength = constraint.min;
    if (constraint.max !== undefined) schema.maxLength = constraint.max;
  } else {
    const { source, problem } = translateRegex(constraint.pattern);
    if (problem) context.warn(constraint, 'pattern', `This regex is left out: ${problem}.`);
    else schema.pattern = `^(?:${source})$`;
  }
}

function addBounds(schema: SchemaObject, range: ValueRangeConstraint, context: Context): void {
  const bounds = [
    [range.minExclusive ? 'exclusiveMinimum' : 'minimum', range.min],
    [range.maxExclusive ? 'exclusiveMaximum' : 'maximum', range.max],
  ] as const;
  for (const [keyword, bound] of bounds) {
    if (bound === undefined || setNumber(schema, keyword, bound)) continue;
    context.warn(range, undefined, `The bound ${quote(bound)} is left out: it is not a number.`);
  }
}
