// Places where a list becomes a single value.

import { isMultiple } from '../../model/cardinality.js';
import type { PropertyUse } from '../../model/types.js';
import { asCardinality, asName } from '../../printing/spelling.js';
import { printable, quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { forKinds, type Rule, type RuleContext } from '../rules/rule.js';
import type { ObjectPayload } from '../views.js';
import { fieldsWithin } from './fields.js';

/** The listed properties that a payload has as something other than one link to a collection. */
function usesWithItems({ elements, project }: RuleContext): Set<PropertyUse | undefined> {
  const payloads = RESOURCES.flatMap((kind) => elements.ofKind(kind)).flatMap((resource) => [
    project.payloadOf(resource),
    ...resource.methods
      .map(project.endpointOf)
      .flatMap(({ request, responses }) => [request, ...responses].map(({ shape }) => shape)),
  ]);
  const seen = new Set<ObjectPayload>();
  const uses = new Set<PropertyUse | undefined>();
  for (const payload of payloads) {
    for (const { field } of fieldsWithin(payload, seen)) {
      const { value, target, use } = field;
      const isOneLink =
        value.kind === 'object' && value.hasLinks && target?.kind === 'collectionResource';
      if (!isOneLink) uses.add(use);
    }
  }
  return uses;
}

export const listsStayLists: Rule = (context) => {
  const { project, report } = context;
  let withItems: Set<PropertyUse | undefined> | undefined;
  return {
    propertyUse(use) {
      const property = use.cardinality?.max === 1 ? project.resolve(use, 'name') : undefined;
      if (!use.cardinality || !property) return;
      const declared = project.effectiveProperty(property).cardinality;
      if (!isMultiple(declared)) return;
      if (property.kind === 'referenceProperty') {
        withItems ??= usesWithItems(context);
        if (!withItems.has(use)) return;
      }
      const asList = asCardinality({ min: use.cardinality.min, max: declared.max });
      report(
        'list-as-single',
        [use, 'cardinality'],
        `${quote(use.name)} is a list, but here it becomes a single value.`,
        `To keep the list, write '${printable(asName(use.name))}${asList}'. For a single value, declare a property that is one.`,
        asList,
      );
    },
  };
};

export const parametersAreNotLists: Rule = ({ project, suggester, report }) =>
  forKinds([...RESOURCES, ...MESSAGES], (owner) => {
    for (const { declaration, property, type } of project.parametersOf(owner)) {
      if (!declaration || !property || !type || !isMultiple(property.cardinality)) continue;
      report(
        'list-as-single',
        [declaration, 'property'],
        `${quote(property.name)} is a list, but a parameter is always a single value.`,
        `For one item, write 'type ${printable(suggester.spellingOfType(type, declaration))}' in place of the property. Several items must be sent as one string, so document how it is divided.`,
      );
    }
  });
