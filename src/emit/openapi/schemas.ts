import type { SchemaObject } from 'openapi3-ts/oas31';
import type { Field, ObjectPayload } from '../../semantics/views.js';
import type { Definition } from '../definitions.js';
import { describe } from '../description.js';
import { deprecationOf } from '../tags.js';
import { type Context, compact } from './context.js';
import { exampleValueOf } from './examples.js';
import { componentName, LINKS_MAP, type Side } from './schema-names.js';
import { enumSchema, inlineSchema, valueSchema } from './values.js';

export const FILE_TYPE = 'application/octet-stream';
const FILE: SchemaObject = {
  type: 'string',
  format: 'binary',
  contentMediaType: FILE_TYPE,
};

export function linkSchemas(): [string, SchemaObject][] {
  const link = { $ref: '#/components/schemas/_RapidLink' };
  return [
    [
      '_RapidLink',
      { type: 'object', description: 'A hyperlink.', properties: { href: { type: 'string' } } },
    ],
    [
      LINKS_MAP,
      {
        type: 'object',
        description: 'Hyperlinks by relation, such as `self`.',
        readOnly: true,
        additionalProperties: link,
      },
    ],
  ];
}

export function definitionSchema(
  definition: Definition,
  context: Context,
  side?: Side,
): SchemaObject {
  if (definition.kind === 'object' && definition.sameAs)
    return context.referenceTo(definition.sameAs, side);
  const isRenamed = componentName(definition.name) !== definition.name;
  const schema = bareSchema(definition, context, side);
  // Generators name a class after its title, so two schemas must not share one.
  const names = context.names.get(definition);
  const isSecond = side === 'request' && names?.request !== names?.response;
  if (isRenamed) schema.title = isSecond ? `${definition.name}_input` : definition.name;
  if (definition.documentation) schema.description = describe(definition);
  const ofNamesake = context.extensionsOf({
    extensions: 'namesake' in definition ? definition.namesake?.extensions : undefined,
  });
  if (definition.kind === 'list') return Object.assign(schema, ofNamesake);
  const declaration = definition.kind === 'object' ? definition.structure : definition;
  if (deprecationOf(declaration)) schema.deprecated = true;
  return Object.assign(schema, context.extensionsOf(declaration), ofNamesake);
}

function bareSchema(definition: Definition, context: Context, side?: Side): SchemaObject {
  switch (definition.kind) {
    case 'object':
      return objectSchema(definition, context, side);
    case 'list':
      return { type: 'array', items: context.referenceTo(definition.items, side) };
    case 'enum':
      return enumSchema(definition, context);
    case 'simpleType':
      return inlineSchema(definition, context.project.constraintsOf(definition), context);
  }
}

export function objectSchema(
  { fields, hasLinks, role, structure }: ObjectPayload,
  context: Context,
  side?: Side,
  fileFields: readonly string[] = [],
): SchemaObject {
  // Made from entries, so that a property named __proto__ is a key like any other.
  const properties = Object.fromEntries(
    fields.map((field) => [
      field.name,
      fieldSchema(field, context, side, fileFields.includes(field.name)),
    ]),
  );
  if (hasLinks) {
    const hidden = fields.find(({ name }) => name === '_links');
    if (hidden)
      context.warn(
        hidden.property.declaration,
        'name',
        "In a link, '_links' is taken by the hyperlinks.",
      );
    properties._links = context.reference(LINKS_MAP);
  }
  const schema: SchemaObject = { type: 'object', properties };
  const required = fields
    .filter(
      ({ cardinality, isReadOnly }) => cardinality.min > 0 && !(isReadOnly && side === 'request'),
    )
    .map(({ name }) => name);
  if (required.length > 0) schema.required = required;
  if (role !== 'structure' || fileFields.length > 0) return schema;

  const { examples, operations } = structure;
  if (examples) schema.examples = examples.map(({ body }) => exampleValueOf(body));
  if (operations) {
    schema['x-rapid-operations'] = operations.map((operation) =>
      compact({ name: operation.name, description: describe(operation) }),
    );
  }
  return schema;
}

function fieldSchema(
  field: Field,
  context: Context,
  side: Side | undefined,
  isFile: boolean,
): SchemaObject {
  const { cardinality, property, treatment } = field;
  const { declaration } = property;
  let schema = isFile ? { ...FILE } : itemSchema(field, context, side);
  if (field.isList) {
    schema = { type: 'array', items: schema };
    if (cardinality.min > 0) schema.minItems = cardinality.min;
    if (cardinality.max !== 'unbounded') schema.maxItems = cardinality.max;
  }
  if (property.documentation) schema.description = describe(property);
  if (declaration.kind === 'primitiveProperty') {
    if (field.isReadOnly) schema.readOnly = true;
    if (declaration.key) schema['x-rapid-key'] = true;
  } else {
    if (declaration.containing) schema['x-rapid-containment'] = 'containing';
    if (declaration.container) schema['x-rapid-containment'] = 'container';
    if (declaration.inverse) schema['x-rapid-inverse'] = declaration.inverse;
  }
  if (field.target) schema['x-rapid-target'] = field.target.name;
  if (treatment?.kind === 'referenceLink' && treatment.linkRelation)
    schema['x-rapid-relation'] = treatment.linkRelation;
  const { docTags } = property;
  const { extensions } = declaration;
  if (!extensions && !docTags && !treatment) return schema;
  if (deprecationOf(property)) schema.deprecated = true;
  return Object.assign(
    schema,
    context.extensionsOf({ docTags, extensions }),
    context.extensionsOf(treatment),
  );
}

function itemSchema(field: Field, context: Context, side?: Side): SchemaObject {
  const value = context.standInFor(field.value);
  if (value.kind !== 'object') return valueSchema(value, field.constraints, context);
  return value.role === 'inline'
    ? objectSchema(value, context, side)
    : context.referenceTo(value, side);
}
