import type { Field, ObjectShape, Payload } from '../../semantics/views.js';
import { countOf } from '../../text/printable.js';
import { type Content, html, type Markup } from './markup.js';
import { cardinalityNote, code, constraintNotes, facts, notes, type Row, table } from './parts.js';
import { prose } from './prose.js';
import type { Site } from './site.js';

const LINKS_ROW: Row = {
  name: code('_links'),
  type: ['object', notes('optional')],
  description: html`<p>Hyperlinks by relation, such as ${code('{ "self": { "href": "…" } }')}.</p>`,
};

export function payloadName(payload: Payload, site: Site): Markup {
  return payload.kind === 'list'
    ? html`array of ${site.shapeLink(payload.items)}`
    : site.shapeLink(payload);
}

/** A payload's fields. They start folded if the page has shown them before. */
export function payloadFields(payload: Payload, isRequest: boolean, site: Site): Content {
  const shape = payload.kind === 'list' ? payload.items : payload;
  const isNew = site.isNew(shape);
  if (!isNew && !site.mayRepeat(shape)) return undefined;
  const rows = rowsOf(shape, site, isRequest);
  const summary = `${countOf(rows.length, 'field')}${payload.kind === 'list' ? ' in each item' : ''}`;
  return (
    rows.length > 0 &&
    html`<details${isNew && html` open`}><summary>${summary}</summary>${table(['Field', 'Type'], rows)}</details>`
  );
}

export function payloadsSection(site: Site): Content {
  const cards = [...site.shapes].map(
    ([shape, name]) => html`
      <section class="card" id="${site.anchorOf(shape)}">
      <h3><a href="#${site.anchorOf(shape)}">${name}</a> <small>${shape.hasLinks ? 'link' : 'payload'}</small></h3>
      ${facts({ 'View of': site.link(shape.structure) })}${table(['Field', 'Type'], rowsOf(shape, site))}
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

function rowsOf(shape: ObjectShape, site: Site, isRequest = false): Row[] {
  const rows = shape.fields.map((field) => fieldRow(field, isRequest, site));
  return shape.hasLinks ? [...rows, LINKS_ROW] : rows;
}

function fieldRow(field: Field, isRequest: boolean, site: Site): Row {
  const { name, value, isList, isReadOnly, cardinality, property, constraints, target, treatment } =
    field;
  const type = value.kind === 'object' ? site.shapeLink(value) : site.link(value);
  const occurs = isList ? cardinality : { min: cardinality.min, max: 1 };
  const isLink = value.kind === 'object' && value.hasLinks;
  const relation = treatment?.kind === 'referenceLink' && treatment.linkRelation;
  return {
    name: code(name),
    type: [
      isList && 'array of ',
      type,
      notes(isRequest && isReadOnly ? 'not sent' : cardinalityNote(occurs)),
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
