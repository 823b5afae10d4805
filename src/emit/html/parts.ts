// Small pieces that several sections use.
import { outdented } from '../../model/examples.js';
import type { Cardinality, Constraint, Example, ModelNode } from '../../model/types.js';
import { constraintText, rangeText } from '../../model/wording.js';
import { type Content, html, type Markup } from './markup.js';

export interface Row {
  readonly id?: string;
  readonly name: Content;
  readonly type?: Content;
  readonly description: Content;
  /** What goes under it, across all the columns. */
  readonly below?: Content;
}

/** A table of named things, or nothing if there are none. */
export function table(
  headings: readonly [string, string] | readonly [string],
  rows: readonly Row[],
): Content {
  if (rows.length === 0) return undefined;
  const body = rows.map(
    ({ id, name, type, description, below }) => html`
      <tr${id && html` id="${id}"`}><th scope="row">${name}</th>${headings.length > 1 && html`<td class="type">${type}</td>`}<td>${description}</td></tr>${below && html`<tr class="below"><td colspan="${headings.length + 1}">${below}</td></tr>`}`,
  );
  return html`
    <table><thead><tr>${[...headings, 'Description'].map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${body}</tbody></table>`;
}

export const code = (text: string): Markup => html`<code>${text}</code>`;

/** Short facts. Absent and empty ones are left out. */
export function notes(...facts: Content[]): Content {
  const shown = facts.flat().filter(Boolean);
  return (
    shown.length > 0 &&
    html`<span class="notes">${shown.map((fact) => html`<span>${fact}</span> `)}</span>`
  );
}

export function cardinalityNotes(cardinality: Cardinality): Content[] {
  const required = cardinality.min > 0 && html`<b>required</b>`;
  return cardinality.max === 1 ? [required || 'optional'] : [required, rangeText(cardinality)];
}

/** A part that the reader can open and close. */
export function fold(summary: string, isOpen: boolean, content: Content): Markup {
  return html`<details${isOpen && html` open`}><summary>${summary}</summary>${content}</details>`;
}

export function constraintNotes(constraints: readonly Constraint[]): Content[] {
  return constraints.map((each) =>
    each.kind === 'regex' ? html`matches ${code(each.pattern)}` : constraintText(each),
  );
}

export function extensionNotes(node: ModelNode | undefined): Content[] {
  const extensions = (node && 'extensions' in node && node.extensions) || [];
  return extensions.map(({ name, value }) => html`${code(name)} ${value}`);
}

/** Labelled values, such as a base URI. Those without a value are left out. */
export function facts(entries: Record<string, Content>): Content {
  const shown = Object.entries(entries).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value,
  );
  return (
    shown.length > 0 &&
    html`<dl>${shown.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`
  );
}

export function examples(list: readonly Example[] = [], isOpen = false): Content {
  return list.map((example) => {
    if ('path' in example) return html`<p class="quiet">Example in ${code(example.path)}</p>`;
    return fold('Example', isOpen, html`<pre>${outdented(example.body)}</pre>`);
  });
}
