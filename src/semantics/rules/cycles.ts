import type { ReferenceProperty, Structure } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { componentsOf } from '../types/graph.js';
import type { Rule } from './rule.js';

const ownAncestor = (type: { name: string }, next: { name: string }): string =>
  `${quote(type.name)} is its own ancestor${next === type ? '' : `, through ${quote(next.name)}`}.`;

export const inheritanceEnds: Rule = ({ elements, references, types, report }) => {
  const heirs = elements.ofKind('structure').filter((structure) => structure.extends);
  const components = componentsOf(heirs, (structure) => types.supertypesOf(structure));
  return {
    structure(structure) {
      for (const index of structure.extends?.keys() ?? []) {
        const supertype = references.resolve<Structure>(structure, 'extends', index);
        if (!supertype || components.get(supertype) !== components.get(structure)) continue;
        report(
          'circular-inheritance',
          [structure, 'extends', index],
          ownAncestor(structure, supertype),
        );
        return;
      }
    },
  };
};

export const simpleTypesEnd: Rule = ({ elements, types, report }) => {
  const components = componentsOf(elements.ofKind('simpleType'), (type) => {
    const base = types.simpleBaseOf(type);
    return base ? [base] : [];
  });
  return {
    simpleType(type) {
      const base = types.simpleBaseOf(type);
      if (!base || components.get(base) !== components.get(type)) return;
      report('circular-simple-type', [type, 'baseType'], ownAncestor(type, base));
    },
  };
};

export const containmentEnds: Rule = ({ elements, types, report }) => {
  const partOf = (property: Structure['properties'][number]): Structure[] => {
    const type =
      property.kind === 'referenceProperty' && property.containing
        ? types.ofProperty(property)
        : undefined;
    return type?.kind === 'structure' ? [type] : [];
  };
  const partsOf = (structure: Structure): Structure[] => structure.properties.flatMap(partOf);
  // A structure also contains whatever its supertypes do.
  const edgesOf = (structure: Structure): Structure[] => [
    ...partsOf(structure),
    ...types.supertypesOf(structure),
  ];

  const containing = elements
    .ofKind('referenceProperty')
    .filter((reference) => reference.containing);
  const components = componentsOf(containing.flatMap(partOf), edgesOf);
  // For each group, a structure that it leads to and that contains itself.
  const culprits = new Map<Structure[] | undefined, Structure | undefined>();
  for (const component of new Set(components.values())) {
    const within = component.flatMap(partsOf).find((part) => components.get(part) === component);
    const beyond = component.flatMap(edgesOf).map((next) => culprits.get(components.get(next)));
    culprits.set(component, within ?? beyond.find(Boolean));
  }

  return {
    referenceProperty(reference: ReferenceProperty) {
      const [part] = partOf(reference);
      const culprit = part && culprits.get(components.get(part));
      if (!culprit) return;
      const message = `Following 'containing' from ${quote(reference.name)} leads to ${quote(culprit.name)}, which contains itself.`;
      report('circular-containment', [reference, 'name'], message);
    },
  };
};
