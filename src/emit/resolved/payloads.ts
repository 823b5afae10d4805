import type { ResolvedField, ResolvedPayload } from '../../generated/resolved.js';
import { unlessEmpty, withoutAbsent } from '../../model/absent.js';
import type { Field, Payload } from '../../semantics/views.js';
import type { Context } from './context.js';
import { copiesOf, docsOf } from './parts.js';

export function resolvedPayload(payload: Payload, context: Context): ResolvedPayload {
  const id = context.idOf(payload);
  const common = {
    name: payload.name,
    documentation: payload.documentation,
    markdown: payload.markdown,
  };
  if (payload.kind === 'list') {
    return withoutAbsent({ id, kind: payload.kind, ...common, items: context.idOf(payload.items) });
  }
  return withoutAbsent({
    id,
    kind: payload.kind,
    ...common,
    type: context.idOf(payload.structure),
    hasLinks: payload.hasLinks || undefined,
    fields: payload.fields.map((field) => resolvedField(field, context)),
  });
}

function resolvedField(field: Field, context: Context): ResolvedField {
  const { property, treatment, target } = field;
  const { declaration } = property;
  const common = {
    name: field.name,
    ...docsOf(property),
    type: context.idOf(property.type),
    cardinality: field.cardinality,
    declaredIn: context.idOf(property.owner),
    isList: field.isList || undefined,
  };
  if (declaration.kind === 'primitiveProperty') {
    return withoutAbsent({
      kind: declaration.kind,
      ...common,
      readOnly: field.isReadOnly || undefined,
      key: declaration.key,
      constraints: copiesOf(field.constraints),
      extensions: declaration.extensions,
    });
  }
  return withoutAbsent({
    kind: declaration.kind,
    ...common,
    payload: context.idOf(field.value),
    targetResource: target && context.idOf(target),
    linkRelation: treatment?.kind === 'referenceLink' ? treatment.linkRelation : undefined,
    extensions: unlessEmpty([...(declaration.extensions ?? []), ...(treatment?.extensions ?? [])]),
  });
}
