import type { Cardinality, Constraint, Property, Structure } from '../../model/types.js';
import { printable, quote } from '../../text/printable.js';
import { translateRegex } from '../types/regex.js';
import type { ValueType } from '../views.js';
import { forKinds, PROPERTIES, type Rule } from './rule.js';

export const constraintsFit: Rule = ({ references, types, report }) => {
  const check = (
    constraints: readonly Constraint[],
    type: ValueType | Structure | undefined,
  ): void => {
    const root = type?.kind === 'structure' ? type : types.rootOf(type);
    if (!root) return;
    for (const constraint of constraints) {
      const what = `'${constraint.kind}'`;
      if (root === 'circular' || root.kind !== 'primitive') {
        const holder =
          root === 'circular'
            ? 'a circular type'
            : root.kind === 'enum'
              ? 'an enum'
              : 'a reference';
        report('constraint-not-allowed', [constraint], `${what} cannot constrain ${holder}.`);
      } else if (root.family === (constraint.kind === 'valueRange' ? 'string' : 'number')) {
        const fits = constraint.kind === 'valueRange' ? 'numbers' : 'strings';
        report(
          'constraint-type',
          [constraint],
          `${what} is for ${fits}, and cannot constrain ${quote(root.name)}.`,
        );
      }
    }
  };
  return {
    simpleType: (type) => type.constraints && check(type.constraints, type),
    primitiveProperty: (property) =>
      property.constraints && check(property.constraints, types.ofProperty(property)),
    propertyUse(use) {
      const property = references.resolve<Property>(use, 'name');
      if (use.constraints && property) check(use.constraints, types.ofProperty(property));
    },
  };
};

export const regexesAreSound: Rule = ({ elements, report }) => ({
  regex(regex) {
    const unescaped = regex.pattern.replace(/\\./gs, '_');
    if (unescaped.startsWith('^') || unescaped.endsWith('$')) {
      const message =
        'A regex always matches the whole value, and may not start with ^ or end with $.';
      report('regex-anchor', [regex, 'pattern'], message, 'Remove the anchor.');
    }
    if (regex.pattern.includes('\b')) {
      const { file } = elements.of(regex);
      const { start, end } = file.sourceMap.spanOf(regex, 'pattern');
      const written = file.text.slice(start, end);
      const doubled = written.replace(/\\./gs, (pair) => (pair === '\\b' ? '\\\\b' : pair));
      report(
        'invalid-regex',
        [regex, 'pattern'],
        'In an ordinary string, \\b is a backspace, so this regex matches only text that has one.',
        "For a word boundary, write '\\\\b', or put r before the quotes. For a backspace, write '\\x08'.",
        doubled === written ? undefined : doubled,
      );
    }
    const { problem } = translateRegex(regex.pattern);
    if (problem) {
      const message = `The regex ${quote(regex.pattern)} cannot be exported: ${printable(problem)}.`;
      report('invalid-regex', [regex, 'pattern'], message);
    }
  },
});

export const rangesHoldSomething: Rule = ({ report }) => {
  const check = (
    node: object,
    key: string | undefined,
    { min, max }: { min?: string | number; max?: string | number },
  ): void => {
    if (Number(min) > Number(max)) {
      report(
        'empty-range',
        [node, key],
        `The minimum ${min} is above the maximum ${max}, so nothing fits.`,
      );
    }
  };
  return {
    ...forKinds(['length', 'valueRange'], (constraint) => check(constraint, undefined, constraint)),
    ...forKinds([...PROPERTIES, 'propertyUse'], (owner: { cardinality?: Cardinality }) => {
      if (owner.cardinality && owner.cardinality.min > 0)
        check(owner, 'cardinality', owner.cardinality);
    }),
  };
};
