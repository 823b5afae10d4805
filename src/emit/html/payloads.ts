import type { Field, ObjectPayload, Payload } from '../../semantics/views.js';
import { countOf } from '../../text/printable.js';
import { type Content, html, type Markup } from './markup.js';
import {
  cardinalityNotes,
  code,
  constraintNotes,
  facts,
  fold,
  notes,
  type Row,
  table,
} from './parts.js';
import { prose } from './prose.js';
import type { Site } from './site.js';

/** How a message's body is shown. */
export interface Showing {
  readonly isRequest: boolean;
  readonly mayStartOpen: boolean;
}

type Path = readonly [ObjectPayload, ...ObjectPayload[]];

const DEEPEST_NESTING = 3;

const linksRow = (isRequest: boolean): Row => ({
  name: code('_links'),
  type: ['object', notes(isRequest ? 'not sent' : 'optional')],
  description: html`<p>Hyperlinks by relation, such as ${code('{ "self": { "href": "…" } }')}.</p>`,
});

export function payloadName(payload: Payload, site: Site): Markup {
  return payload.kind === 'list'
    ? html`array of ${site.payloadLink(payload.items)}`
    : site.payloadLink(payload);
}

/** A payload's fields. They start closed if the page has shown them before. */
export function payloadFields(
  payload: Payload,
  { isRequest, mayStartOpen }: Showing,
  site: Site,
): Content {
  const object = site.shown(payload.kind === 'list' ? payload.items : payload);
  const isNew = site.isNew(object, isRequest);
  if (!isNew && !site.repeatedRows.take(object)) return undefined;
  const rows = rowsOf([object], isRequest, site);
  return foldedTable(rows, payload.kind === 'list' ? ' in each item' : '', isNew && mayStartOpen);
}

function foldedTable(rows: readonly Row[], place: string, isOpen: boolean): Content {
  const summary = countOf(rows.length, 'field') + place;
  return rows.length > 0 && fold(summary, isOpen, table(['Field', 'Type'], rows));
}

export function payloadsSection(site: Site): Content {
  const cards = [...site.payloads].map(
    ([object, name]) => html`
      <section class="card" id="${site.anchorOf(object)}">
      <h3><a href="#${site.anchorOf(object)}">${name}</a> <small>${object.hasLinks ? 'link' : 'payload'}</small></h3>
      ${facts({ 'View of': site.link(object.structure) })}${table(['Field', 'Type'], rowsOf([object], false, site))}
      </section>`,
  );
  return (
    cards.length > 0 &&
    html`
      <section id="payloads"><h2>Payloads</h2>
      <p>How structures look in messages, where links, embeds or a choice of properties change them.</p>
      ${cards}</section>`
  );
}

/** The rows of the first object of `path`. The others are those that it is shown inside. */
function rowsOf(path: Path, isRequest: boolean, site: Site): Row[] {
  const [object] = path;
  const rows = object.fields.map((field) => ({
    ...fieldRow(field, isRequest, site),
    below: nestedFields(field, path, isRequest, site),
  }));
  return object.hasLinks ? [...rows, linksRow(isRequest)] : rows;
}

/** A field's object, in place. The first level starts open, unless it is a link. */
function nestedFields(field: Field, path: Path, isRequest: boolean, site: Site): Content {
  const { name, isList } = field;
  const value = field.value.kind === 'object' && site.shown(field.value);
  if (!value || value.fields.length === 0) return undefined;
  if (path.length > DEEPEST_NESTING || path.includes(value)) return undefined;
  if (!site.nestedRows.take(value)) return undefined;
  const rows = rowsOf([value, ...path], isRequest, site);
  const place = isList ? ` in each item of ${name}` : ` in ${name}`;
  return foldedTable(rows, place, path.length === 1 && !value.hasLinks);
}

function fieldRow(field: Field, isRequest: boolean, site: Site): Row {
  const { name, value, isList, isReadOnly, cardinality, property, constraints, target, treatment } =
    field;
  const type = value.kind === 'object' ? site.payloadLink(value) : site.link(value);
  const occurs = isList ? cardinality : { min: cardinality.min, max: 1 };
  const isLink = value.kind === 'object' && value.hasLinks;
  const relation = treatment?.kind === 'referenceLink' && treatment.linkRelation;
  return {
    name: code(name),
    type: [
      isList && 'array of ',
      type,
      notes(isRequest && isReadOnly ? 'not sent' : cardinalityNotes(occurs)),
    ],
    description: [
      prose(property.declaration, site, property),
      notes(
        isLink && target && html`links to ${site.link(target)}`,
        relation && html`relation ${code(relation)}`,
        isReadOnly && 'readOnly',
        constraintNotes(constraints),
      ),
    ],
  };
}
