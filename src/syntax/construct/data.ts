import type { PartName } from '../../generated/grammar.js';
import { unlessEmpty } from '../../model/absent.js';
import { isDefaultCardinality } from '../../model/cardinality.js';
import type { DataModel, DataType, EnumConstant, Operation, Property } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import { buildCardinality, buildConstraints } from './constraints.js';
import type { Context } from './context.js';

const MODIFIERS: PartName[] = ['restrict', 'readOnly', 'key', 'containing', 'container', 'inverse'];

export function buildDataModel(statement: Statement, context: Context): DataModel {
  return context.node<DataModel>(statement, {
    kind: 'dataModel',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    title: statement.child('Title')?.required('Value'),
    types: context.each(statement, ['Structure', 'Enum', 'SimpleType'], buildType),
  });
}

export function buildType(statement: Statement, context: Context): DataType {
  if (statement.rule === 'Structure') return buildStructure(statement, context);
  return statement.rule === 'Enum'
    ? buildEnum(statement, context)
    : buildSimpleType(statement, context);
}

function buildStructure(statement: Statement, context: Context): DataType {
  return context.node<DataType>(statement, {
    kind: 'structure',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    extends: context.names(statement.parts('Type')),
    properties: context.each(statement, ['PrimitiveProperty', 'ReferenceProperty'], buildProperty),
    operations: unlessEmpty(context.each(statement, ['Operation'], buildOperation)),
    examples: unlessEmpty(
      context.each(statement, ['DataExample'], (example) =>
        context.object(example, { body: example.required('Value') }),
      ),
    ),
    extensions: context.extensions(statement),
  });
}

function buildProperty(statement: Statement, context: Context): Property {
  const kind = statement.rule === 'PrimitiveProperty' ? 'primitiveProperty' : 'referenceProperty';
  const name = statement.required('Name');
  const documentation = context.documentation(statement);
  const type = statement.required('Type');
  const written = buildCardinality(statement);
  const cardinality = written ?? { min: 0, max: 1 };
  // Most of a large model is plain properties, and a literal is the cheapest object to keep.
  if (isPlain(statement)) {
    return documentation
      ? context.finish<Property>(statement, { kind, name, documentation, type, cardinality })
      : context.finish<Property>(statement, { kind, name, type, cardinality });
  }

  return context.node(statement, {
    kind,
    name,
    documentation,
    type,
    cardinality,
    restrict: statement.has('restrict'),
    ownCardinality:
      written && isDefaultCardinality(written) ? statement.has('restrict') : undefined,
    readOnly: statement.has('readOnly'),
    key: statement.has('key'),
    containing: statement.has('containing'),
    container: statement.has('container'),
    inverse: statement.optional('Inverse'),
    constraints: buildConstraints(statement, context),
    extensions: context.extensions(statement),
  });
}

function isPlain(property: Statement): boolean {
  for (const modifier of MODIFIERS) if (property.has(modifier)) return false;
  return property.children.length === 0;
}

function buildOperation(statement: Statement, context: Context): Operation {
  return context.node<Operation>(statement, {
    kind: 'operation',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
  });
}

function buildSimpleType(statement: Statement, context: Context): DataType {
  return context.node<DataType>(statement, {
    kind: 'simpleType',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    baseType: statement.required('Type'),
    constraints: buildConstraints(statement, context),
    extensions: context.extensions(statement),
  });
}

function buildEnum(statement: Statement, context: Context): DataType {
  return context.node<DataType>(statement, {
    kind: 'enum',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    baseType: statement.required('Type'),
    constants: context.each(statement, ['EnumConstant'], buildConstant),
    extensions: context.extensions(statement),
  });
}

function buildConstant(statement: Statement, context: Context): EnumConstant {
  return context.node<EnumConstant>(statement, {
    kind: 'enumConstant',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    value: statement.integer('int') ?? statement.optional('Value'),
  });
}
