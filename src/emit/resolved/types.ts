import type { ResolvedProperty, ResolvedType } from '../../generated/resolved.js';
import { withoutAbsent } from '../../model/absent.js';
import type { DataType } from '../../model/types.js';
import type { EffectiveProperty } from '../../semantics/views.js';
import type { Context } from './context.js';
import { copiesOf, docsOf, NO_LOCATIONS } from './parts.js';

export function resolvedType(type: DataType, context: Context): ResolvedType {
  const { project } = context;
  const id = context.idOf(type);
  const common = { name: type.name, ...docsOf(type), dataModel: context.parentIdOf(type) };
  const { extensions } = type;
  switch (type.kind) {
    case 'structure':
      return withoutAbsent({
        id,
        kind: type.kind,
        ...common,
        extends: type.extends?.map((_, index) =>
          context.idOf(project.resolve(type, 'extends', index)),
        ),
        properties: project.propertiesOf(type).map((each) => resolvedProperty(each, context)),
        operations: copiesOf(type.operations),
        examples: type.examples,
        extensions,
      });
    case 'simpleType':
      return withoutAbsent({
        id,
        kind: type.kind,
        ...common,
        baseType: context.idOf(project.resolve(type, 'baseType')),
        rootType: context.idOf(project.rootTypeOf(type)),
        constraints: copiesOf(project.constraintsOf(type)),
        extensions,
      });
    case 'enum':
      return withoutAbsent({
        id,
        kind: type.kind,
        ...common,
        baseType: context.idOf(project.resolve(type, 'baseType')),
        constants: project
          .valuesOf(type)
          .map(({ constant, value }) => withoutAbsent({ ...constant, value, ...NO_LOCATIONS })),
        extensions,
      });
  }
}

function resolvedProperty(property: EffectiveProperty, context: Context): ResolvedProperty {
  const { project } = context;
  const { declaration } = property;
  const resolved = {
    ...declaration,
    ...docsOf(property),
    type: context.idOf(property.type),
    cardinality: property.cardinality,
    declaredIn: context.idOf(property.owner),
    ownCardinality: undefined,
    ...NO_LOCATIONS,
  };
  return declaration.kind === 'primitiveProperty'
    ? withoutAbsent({ ...resolved, constraints: copiesOf(project.constraintsOf(declaration)) })
    : withoutAbsent({ ...resolved, inverse: project.resolve(declaration, 'inverse')?.name });
}
