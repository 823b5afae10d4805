import type { EnumConstant } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { enumValuesOf } from '../types/types.js';
import type { Rule } from './rule.js';

export const enumValuesFit: Rule = ({ report }) => ({
  enum({ baseType, constants }) {
    for (const constant of constants) {
      const { name, value } = constant;
      const isText = typeof value === 'string' && value !== '';
      if (baseType === 'int' && isText) {
        report(
          'enum-value-type',
          [constant, 'name'],
          `${quote(name)} is in an int enum, but its value is a string.`,
        );
      } else if (baseType === 'string' && typeof value === 'number') {
        report(
          'enum-value-type',
          [constant, 'name'],
          `${quote(name)} is in a string enum, but its value is a number.`,
          'Put it in quotes.',
        );
      }
    }
  },
});

export const enumValuesDiffer: Rule = ({ report, cite }) => ({
  enum(type) {
    const values = enumValuesOf(type);
    const explicit = new Map<unknown, EnumConstant>();
    for (const { constant, value } of values.toReversed())
      if (constant.value === value) explicit.set(value, constant);

    for (const { constant, value } of values) {
      const other = explicit.get(value);
      if (!other || other === constant) continue;
      const isImplicit = constant.value !== value;
      const how = isImplicit ? 'takes the value' : 'has the value';
      report(
        isImplicit && type.baseType === 'int' ? 'enum-value-clash' : 'duplicate-enum-value',
        [constant, 'name'],
        `${quote(constant.name)} ${how} ${quote(String(value))}, which ${quote(other.name)} has on ${cite([other, 'name'], constant)}.`,
      );
    }
  },
});
