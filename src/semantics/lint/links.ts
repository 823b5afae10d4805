import { quote } from '../../text/printable.js';
import type { Rule } from '../rules/rule.js';
import type { Field, ObjectShape, Payload } from '../views.js';

/** The fields of a payload at every depth, leaving out the shapes in `seen`, which it adds to. */
function* fieldsWithin(payload: Payload | undefined, seen: Set<ObjectShape>): Generator<Field> {
  const pending = payload ? [payload.kind === 'list' ? payload.items : payload] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const shape = next.sameAs ?? next;
    if (seen.has(shape)) continue;
    seen.add(shape);
    for (const field of shape.fields) {
      yield field;
      if (field.value.kind === 'object') pending.push(field.value);
    }
  }
}

export const partsAreNotLinkedUnawares: Rule = ({ project, report }) => {
  const seen = new Set<ObjectShape>();
  const reported = new Set<object>();
  return {
    method(method) {
      const { request, responses } = project.effectiveMethod(method);
      const fields = [request, ...responses].flatMap(({ payload }) => [
        ...fieldsWithin(payload, seen),
      ]);
      for (const {
        name,
        property: { declaration },
        treatment,
        target,
        isList,
      } of fields) {
        if (!('containing' in declaration) || treatment || !target || reported.has(declaration))
          continue;
        reported.add(declaration);
        report(
          'implied-link',
          [declaration, 'name'],
          `${quote(name)} is 'containing', but messages carry it as ${isList ? 'links' : 'one link'} to ${quote(target.name)}, not as the data itself.`,
          `Under the resource or message, write 'referenceEmbed > ${name}' to send the data, or 'referenceLink > ${name}' to keep the link.`,
        );
      }
    },
  };
};

export const requestsCanNameTheirLinks: Rule = ({ project, report }) => {
  const seen = new Set<ObjectShape>();
  return {
    method(method) {
      const { payload, declaration } = project.effectiveMethod(method).request;
      for (const { name, value, cardinality } of fieldsWithin(payload, seen)) {
        if (
          cardinality.min === 0 ||
          value.kind !== 'object' ||
          !value.hasLinks ||
          value.fields.length > 0
        )
          continue;
        report(
          'unwritable-link',
          declaration ? [declaration] : [method, 'httpMethod'],
          `This request must have ${quote(name)}, but that is a link with no properties, so the sender cannot say which ${quote(value.structure.name)} is meant.`,
          `Give the link a key: write 'referenceLink > ${name}' with 'targetProperties', or a 'linkDescriptor' on the target. Or leave ${quote(name)} out of the request.`,
        );
      }
    },
  };
};
