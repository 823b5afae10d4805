import { capitalize, quote } from '../../text/printable.js';
import { PRIMITIVES } from '../names/built-ins.js';
import { forKinds, type Rule } from './rule.js';

export const typesAreNotShadowed: Rule = ({ report }) =>
  forKinds(['simpleType', 'enum', 'structure'], (type) => {
    const { name } = type;
    if (!PRIMITIVES.has(name)) return;
    const other = capitalize(name) === name ? `${name}Type` : capitalize(name);
    report(
      'shadowed-type',
      [type, 'name'],
      `${quote(name)} is also a built-in type, and a property of type ${quote(name)} gets the built-in one.`,
      `Rename this one, for example to ${quote(other)}. If the built-in type is meant, remove this one.`,
    );
  });
