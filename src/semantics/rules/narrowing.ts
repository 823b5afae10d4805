import type { Cardinality, Property } from '../../model/types.js';
import { rangeText } from '../../model/wording.js';
import { quote } from '../../text/printable.js';
import { forKinds, PROPERTIES, type Rule } from './rule.js';

function isWithin(inner: Cardinality, outer: Cardinality): boolean {
  if (inner.min < outer.min) return false;
  return outer.max === 'unbounded' || (inner.max !== 'unbounded' && inner.max <= outer.max);
}

export const restrictionsNarrow: Rule = ({ elements, properties, types, gaps, report }) =>
  forKinds(PROPERTIES, (property) => {
    if (!property.restrict) return;
    const name = quote(property.name);
    const inherited = properties.inheritedBy(property);
    if (!inherited) {
      const owner = properties.ownerOf(property);
      if (!properties.isComplete(owner) || gaps.mayHide(property.name, elements.of(property).file))
        return;
      report(
        'restrict-missing',
        [property, 'name'],
        `${quote(owner.name)} inherits no property ${name} to restrict.`,
      );
      return;
    }

    const own = properties.effectiveOf(property);
    const base = properties.effectiveOf(inherited);
    if (!isWithin(own.cardinality, base.cardinality)) {
      const message = `${name} is inherited as ${rangeText(base.cardinality)}, and ${rangeText(own.cardinality)} is not within that.`;
      report('restrict-cardinality', [property, 'cardinality'], message);
    }
    if (
      property.kind === inherited.kind &&
      own.type &&
      base.type &&
      !types.derivesFrom(own.type, base.type)
    ) {
      const message = `${name} is inherited as ${quote(inherited.type)}, and ${quote(property.type)} is not derived from that.`;
      report('restrict-type', [property, 'type'], message);
    }
  });

export const overridesNarrow: Rule = ({ references, properties, report }) => ({
  propertyUse(use) {
    const property = references.resolve<Property>(use, 'name');
    if (!use.cardinality || !property) return;
    const declared = properties.effectiveOf(property).cardinality;
    if (isWithin(use.cardinality, declared)) return;
    const message = `${quote(use.name)} is declared as ${rangeText(declared)}, and ${rangeText(use.cardinality)} is not within that.`;
    const hint =
      use.cardinality.min < declared.min
        ? `A message cannot make a required property optional. For a partial update, declare a structure of its own in which ${quote(use.name)} is optional, and name it after 'request type'.`
        : 'A message cannot allow more values than the structure does. Stay within that range, or widen it in the structure, which changes every message that has it.';
    report('cardinality-override', [use, 'cardinality'], message, hint);
  },
});
