import type { Property, Structure } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import type { Rule } from './rule.js';

export const propertiesDiffer: Rule = ({ properties, report, cite }) => ({
  structure(structure) {
    const own = properties.ownOf(structure);
    for (const property of structure.properties) {
      if (property.restrict) continue;
      const first = own.get(property.name);
      const isOwn = first !== property;
      const earlier = isOwn ? first : properties.inheritedBy(property);
      if (!earlier) continue;
      report(
        'duplicate-property',
        [property, 'name'],
        `${quote(properties.ownerOf(earlier).name)} already has a property ${quote(property.name)}, on ${cite([earlier, 'name'], property)}.`,
        isOwn ? undefined : "To narrow an inherited property, write 'restrict' before it.",
      );
    }
  },
});

export const supertypesAgree: Rule = ({ references, properties, report, cite }) => ({
  structure(structure) {
    if (!structure.extends || structure.extends.length < 2) return;
    const inherited = new Map<string, Property>();
    for (const index of structure.extends.keys()) {
      const supertype = references.resolve<Structure>(structure, 'extends', index);
      for (const [name, property] of supertype ? properties.collect(supertype) : []) {
        const other = inherited.get(name) ?? property;
        if (other === property || properties.restricts(property, other)) {
          inherited.set(name, property);
        } else if (!properties.restricts(other, property)) {
          const [first, second] = [other, property].map(
            (each) =>
              `${quote(properties.ownerOf(each).name)} (${cite([each, 'name'], structure)})`,
          );
          const message = `${quote(structure.name)} inherits ${quote(name)} from both ${first} and ${second}.`;
          report('inherited-conflict', [structure, 'extends', index], message);
        }
      }
    }
  },
});
