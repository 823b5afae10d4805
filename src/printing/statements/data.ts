import { statesCardinality } from '../../model/cardinality.js';
import type {
  Constraint,
  DataModel,
  DataType,
  Enum,
  Property,
  Structure,
} from '../../model/types.js';
import type { SourceWriter } from '../source-writer.js';
import { asCardinality, asName, asPattern, dotted, id, quoted, verbatim } from '../spelling.js';

export function writeTitle({ title }: { title?: string }, out: SourceWriter): void {
  if (title !== undefined) out.line(['with title', quoted(title)]);
}

export function writeDataModel(dataModel: DataModel, out: SourceWriter): void {
  out.element(dataModel, ['dataModel', id(dataModel, 'name')], () => {
    writeTitle(dataModel, out);
    for (const type of dataModel.types) {
      out.blankLine();
      writeType(type, out);
    }
  });
}

function writeType(type: DataType, out: SourceWriter): void {
  if (type.kind === 'structure') writeStructure(type, out);
  else if (type.kind === 'enum') writeEnum(type, out);
  else
    out.element(type, ['simpleType', asName(type.name), 'as', dotted(type, 'baseType')], () =>
      writeConstraints(type, out),
    );
}

function writeStructure(structure: Structure, out: SourceWriter): void {
  const supertypes = structure.extends?.map((_, index, names) => dotted(names, index)).join(', ');
  out.element(
    structure,
    ['structure', asName(structure.name), supertypes && `extends ${supertypes}`],
    () => {
      for (const property of structure.properties) writeProperty(property, out);
      for (const operation of structure.operations ?? [])
        out.element(operation, ['operation', asName(operation.name)]);
      for (const example of structure.examples ?? [])
        out.line(['dataExample', verbatim(example, 'body')]);
    },
  );
}

function writeProperty(property: Property, out: SourceWriter): void {
  const start = [property.restrict && 'restrict', asName(property.name), ':'];
  const cardinality = statesCardinality(property) ? asCardinality(property.cardinality) : '';
  const type = dotted(property, 'type') + cardinality;
  if (property.kind === 'primitiveProperty') {
    const words = [...start, property.readOnly && 'readOnly', property.key && 'key', type];
    out.element(property, words, () => writeConstraints(property, out));
    return;
  }
  const { containing, container, inverse } = property;
  const role = (containing && 'containing') || (container && 'container') || 'reference';
  out.element(property, [
    ...start,
    role,
    type,
    inverse !== undefined && `inverse ${asName(inverse)}`,
  ]);
}

function writeEnum(type: Enum, out: SourceWriter): void {
  out.element(type, ['enum', asName(type.baseType), id(type, 'name')], () => {
    for (const constant of type.constants) {
      const { name, value } = constant;
      const written = typeof value === 'string' ? quoted(value) : value;
      out.element(constant, [asName(name), written !== undefined && `: ${written}`]);
    }
  });
}

export function writeConstraints(
  { constraints = [] }: { constraints?: readonly Constraint[] },
  out: SourceWriter,
): void {
  for (const constraint of constraints) out.element(constraint, constraintLineOf(constraint));
}

export function constraintLineOf(constraint: Constraint): string {
  return wordsOf(constraint).filter(Boolean).join(' ');
}

function wordsOf(constraint: Constraint): (string | false)[] {
  if (constraint.kind === 'regex') return ['regex', asPattern(constraint.pattern)];
  const { kind, min, max } = constraint;
  if (kind === 'length' && min !== undefined && min === max) return [kind, String(min)];
  const bound = (value: string | number, isExclusive: boolean): string =>
    (/^-?\d+(?:\.\d+)?$/.test(String(value)) ? value : quoted(String(value))) +
    (isExclusive ? ' exclusive' : '');
  return [
    kind,
    min !== undefined && `from ${bound(min, 'minExclusive' in constraint)}`,
    max !== undefined &&
      `${min === undefined ? 'up to' : 'to'} ${bound(max, 'maxExclusive' in constraint)}`,
  ];
}
