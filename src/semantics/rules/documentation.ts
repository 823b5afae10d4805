import { quote } from '../../text/printable.js';
import { type Kind, RESOURCES } from '../elements.js';
import { forKinds, PROPERTIES, type Rule } from './rule.js';

export interface Coverage {
  documented: number;
  total: number;
}

const KINDS = [
  'resourceAPI',
  ...RESOURCES,
  'method',
  'structure',
  'simpleType',
  'enum',
  ...PROPERTIES,
] satisfies Kind[];

/** Reports what lacks documentation, and counts into `coverage`. */
export function everythingIsDocumented(coverage: Coverage): Rule {
  return ({ properties, report }) =>
    forKinds(KINDS, (node) => {
      const isProperty = node.kind === 'primitiveProperty' || node.kind === 'referenceProperty';
      coverage.total++;
      if ((isProperty ? properties.effectiveOf(node) : node).documentation) {
        coverage.documented++;
        return;
      }
      const name = node.name ?? (node.kind === 'method' ? node.httpMethod : '');
      const message = `The ${isProperty ? 'property' : node.kind} ${quote(name)} has no documentation.`;
      report('missing-documentation', [node, 'name'], message);
    });
}
