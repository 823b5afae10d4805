import type {
  DataModel,
  DataType,
  Enum,
  ModelNode,
  SimpleType,
  Structure,
} from '../../model/types.js';
import type { EffectiveProperty } from '../../semantics/views.js';
import { diagram } from './diagram.js';
import { type Content, html, joined, type Markup } from './markup.js';
import {
  cardinalityNotes,
  code,
  constraintNotes,
  examples,
  extensionNotes,
  facts,
  notes,
  type Row,
  table,
} from './parts.js';
import { prose } from './prose.js';
import type { Site } from './site.js';

type Users = ReadonlyMap<DataType, ReadonlySet<ModelNode>>;

const KIND_NAMES = { structure: 'structure', simpleType: 'simple type', enum: 'enum' };

export function dataModelSection(dataModel: DataModel, users: Users, site: Site): Markup {
  const origin = site.isImported(dataModel) && code(site.project.fullNameOf(dataModel));
  return html`
    <section id="${site.anchorOf(dataModel)}">
    <h2>${dataModel.title ?? dataModel.name} <small>data model</small></h2>
    ${prose(dataModel, site)}${facts({ Imported: origin })}
    ${dataModel.types.map((type) => typeSection(type, users, site))}
    </section>`;
}

function typeSection(type: DataType, users: Users, site: Site): Markup {
  const usedBy = [...(users.get(type) ?? [])].map((user) => site.link(user, labelOf(user, site)));
  return html`
    <section class="card" id="${site.anchorOf(type)}">
    <h3>${site.link(type)} <small>${KIND_NAMES[type.kind]}</small></h3>
    ${prose(type, site)}
    ${type.kind === 'structure' ? structureBody(type, site) : valueTypeBody(type, site)}
    ${facts({ Extensions: notes(extensionNotes(type)), 'Used by': joined(usedBy, ', ') })}
    </section>`;
}

function labelOf(user: ModelNode, { project }: Site): string {
  const nameOf = (node: ModelNode | undefined): string =>
    (node && 'name' in node && node.name) || '';
  const parent = nameOf(project.parentOf(user));
  if (user.kind === 'method') return `${user.httpMethod} ${parent}`;
  return user.kind.endsWith('Property') ? `${parent}.${nameOf(user)}` : nameOf(user);
}

function structureBody(structure: Structure, site: Site): Content {
  const { project } = site;
  const supertypes = structure.extends?.map((_, index) =>
    site.link(project.resolve(structure, 'extends', index)),
  );
  const rows = project
    .propertiesOf(structure)
    .map((property) => propertyRow(property, structure, site));
  const operations = structure.operations?.map((operation) => ({
    name: code(operation.name),
    description: prose(operation, site),
  }));
  return [
    facts({ Extends: joined(supertypes ?? [], ', ') }),
    table(['Property', 'Type'], rows) ?? html`<p class="quiet">No properties.</p>`,
    table(['Operation'], operations ?? []),
    examples(structure.examples),
    diagram(structure, site),
  ];
}

function propertyRow(property: EffectiveProperty, structure: Structure, site: Site): Row {
  const { declaration, owner } = property;
  const inverse =
    declaration.kind === 'referenceProperty'
      ? site.project.resolve(declaration, 'inverse')
      : undefined;
  const flags = (['key', 'readOnly', 'containing', 'container', 'restrict'] as const).filter(
    (flag) => flag in declaration,
  );
  return {
    id: owner === structure ? site.anchorOf(declaration) : undefined,
    name: code(property.name),
    type: [site.link(property.type), notes(cardinalityNotes(property.cardinality))],
    description: [
      prose(declaration, site, property),
      notes(
        owner !== structure && html`from ${site.link(owner)}`,
        flags,
        inverse && html`inverse of ${site.link(inverse)}`,
        constraintNotes(site.project.constraintsOf(declaration)),
        extensionNotes(declaration),
      ),
    ],
  };
}

function valueTypeBody(type: SimpleType | Enum, site: Site): Content {
  const { project } = site;
  const base = site.link(project.resolve(type, 'baseType'));
  if (type.kind === 'simpleType')
    return facts({ Base: base, Constraints: notes(constraintNotes(project.constraintsOf(type))) });
  const rows = project.valuesOf(type).map(({ constant, value }) => ({
    name: code(constant.name),
    type: code(JSON.stringify(value)),
    description: prose(constant, site),
  }));
  return [facts({ Base: base }), table(['Constant', 'Value'], rows)];
}
