import { quote } from '../../text/printable.js';
import { type Kind, RESOURCES } from '../elements.js';
import { forKinds, PROPERTIES, type Rule } from './rule.js';

/** Whether each element is documented, by its file and offset. */
export type Coverage = Map<string, boolean>;

const KINDS = [
  'resourceAPI',
  ...RESOURCES,
  'method',
  'structure',
  'simpleType',
  'enum',
  ...PROPERTIES,
] satisfies Kind[];

/** Reports what lacks documentation, and fills in `coverage`. */
export function everythingIsDocumented(coverage?: Coverage): Rule {
  return ({ elements, properties, report }) =>
    forKinds(KINDS, (node) => {
      const isProperty = node.kind === 'primitiveProperty' || node.kind === 'referenceProperty';
      const { documentation } = isProperty ? properties.effectiveOf(node) : node;
      const { file } = elements.of(node);
      coverage?.set(`${file.path}:${file.sourceMap.spanOf(node).start}`, Boolean(documentation));
      if (documentation) return;
      const name = node.name ?? (node.kind === 'method' ? node.httpMethod : '');
      const message = `The ${isProperty ? 'property' : node.kind} ${quote(name)} has no documentation.`;
      report('missing-documentation', [node, 'name'], message);
    });
}
