import type { ResolvedParameter } from '../../generated/resolved.js';
import { withoutAbsent } from '../../model/absent.js';
import type { Parameter } from '../../model/types.js';
import { type WireParameter, wireParameterOf } from '../../semantics/api/parameters.js';
import type { Context } from './context.js';
import { copiesOf, docsOf } from './parts.js';

export function resolvedParameter(parameter: WireParameter, context: Context): ResolvedParameter {
  const { project } = context;
  const { declaration } = parameter;
  const property = declaration && project.resolve(declaration, 'property');
  return withoutAbsent({
    kind: declaration?.kind ?? 'templateParam',
    name: parameter.name,
    ...docsOf(parameter, declaration),
    in: parameter.place,
    required: parameter.isRequired || undefined,
    type: declaration ? context.idOf(parameter.type) : 'string',
    constraints: copiesOf(parameter.constraints),
    property: property?.name,
    declaredIn: property && context.idOf(project.effectiveProperty(property).owner),
    default: declaration?.default,
    fixed: declaration?.fixed,
    extensions: declaration?.extensions,
  });
}

export function resolvedParameters(
  declarations: readonly Parameter[],
  context: Context,
): ResolvedParameter[] {
  return declarations.map((each) =>
    resolvedParameter(wireParameterOf(each, context.project), context),
  );
}
