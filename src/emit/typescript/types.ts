import type { Constraint, Enum, SimpleType } from '../../model/types.js';
import { constraintText } from '../../model/wording.js';
import type { Field, ObjectPayload } from '../../semantics/views.js';
import type { Definition } from '../definitions.js';
import { type Catalog, LINKS_TYPE } from './catalog.js';
import { key, literal, literalKey } from './syntax.js';
import { Writer } from './writer.js';

export function typesFile(catalog: Catalog): string {
  const out = new Writer((name, from) => catalog.linkTo(name, from));
  out.line();
  out.region('types.imports');
  for (const definition of catalog.definitions) {
    out.line();
    writeDefinition(definition, catalog, out);
  }
  out.line();
  out.doc(undefined, 'Hyperlinks by relation, such as `self`.');
  out.block(`export interface ${LINKS_TYPE} {`, () =>
    out.line('[relation: string]: { href?: string } | undefined;'),
  );
  out.line();
  out.region('types.extra');
  return out.text;
}

export function constraintsNote(constraints: readonly Constraint[]): string | undefined {
  return constraints.length > 0
    ? `Constraints: ${constraints.map(constraintText).join('; ')}`
    : undefined;
}

function writeDefinition(definition: Definition, catalog: Catalog, out: Writer): void {
  if (definition.kind === 'object') {
    writeObject(definition, catalog, out);
  } else if (definition.kind === 'list') {
    out.doc(undefined, out.proseOf(definition, definition.items.structure));
    out.line(`export type ${catalog.nameOf(definition)} = ${catalog.nameOf(definition.items)}[];`);
  } else if (definition.kind === 'enum') {
    writeEnum(definition, catalog, out);
  } else {
    writeSimpleType(definition, catalog, out);
  }
}

function writeObject(payload: ObjectPayload, catalog: Catalog, out: Writer): void {
  const name = catalog.nameOf(payload);
  out.doc(payload.structure, out.proseOf(payload, payload.structure));
  if (payload.sameAs) {
    out.line(`export type ${name} = ${catalog.nameOf(payload.sameAs)};`);
    return;
  }
  out.block(`export interface ${name} {`, () => {
    for (const field of fieldsOf(payload)) writeField(field, catalog, out);
    if (payload.hasLinks) out.line(`readonly _links?: ${LINKS_TYPE};`);
  });
}

/** In a link, the key `_links` is taken. */
export function fieldsOf({ fields, hasLinks }: ObjectPayload): Field[] {
  return fields.filter(({ name }) => !hasLinks || name !== '_links');
}

function writeField(field: Field, catalog: Catalog, out: Writer): void {
  const { name, property, cardinality, value, isList, constraints } = field;
  out.doc(property, out.proseOf(property, property.declaration), constraintsNote(constraints));
  const type = catalog.nameOf(value) + (isList ? '[]' : '');
  out.line(
    `${field.isReadOnly ? 'readonly ' : ''}${key(name)}${cardinality.min > 0 ? '' : '?'}: ${type};`,
  );
}

function writeEnum(type: Enum, catalog: Catalog, out: Writer): void {
  const name = catalog.nameOf(type);
  out.doc(type, out.proseOf(type, type));
  out.line(`export type ${name} = (typeof ${name})[keyof typeof ${name}];`);
  const writeConstants = (): void => {
    for (const { constant, value } of catalog.project.valuesOf(type)) {
      out.doc(constant, out.proseOf(constant, constant));
      out.line(`${literalKey(constant.name)}: ${literal(value)},`);
    }
  };
  out.block(`export const ${name} = {`, writeConstants, '} as const;');
}

function writeSimpleType(type: SimpleType, catalog: Catalog, out: Writer): void {
  const { project } = catalog;
  out.doc(type, out.proseOf(type, type), constraintsNote(project.constraintsOf(type)));
  out.line(`export type ${catalog.nameOf(type)} = ${catalog.nameOf(project.rootTypeOf(type))};`);
}
