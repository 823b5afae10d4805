import type { ResolvedParameter } from '../../generated/resolved.js';
import { withoutAbsent } from '../../model/absent.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import type { Context } from './context.js';
import { copiesOf, docsOf } from './parts.js';

export function resolvedParameters(
  parameters: readonly EndpointParameter[],
  context: Context,
): ResolvedParameter[] {
  return parameters.map((parameter) => {
    const { declaration, property } = parameter;
    return withoutAbsent({
      kind: declaration?.kind ?? 'templateParam',
      name: parameter.name,
      ...docsOf(parameter, declaration),
      in: parameter.in,
      required: parameter.required || undefined,
      type: context.idOf(parameter.type),
      constraints: copiesOf(parameter.constraints),
      property: property?.name,
      declaredIn: property && context.idOf(property.owner),
      default: parameter.default,
      fixed: parameter.fixed,
      extensions: declaration?.extensions,
    });
  });
}
