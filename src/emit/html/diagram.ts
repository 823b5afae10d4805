// A structure's neighbours, as branches from one trunk. That layout needs no measuring, and fits a phone.
import type { Structure } from '../../model/types.js';
import { rangeText } from '../../model/wording.js';
import { columnsOf } from '../../text/width.js';
import { type Content, html, type Markup } from './markup.js';
import type { Site } from './site.js';

const MOST_BRANCHES = 10;
const LONGEST_NAME = 26;
const CHARACTER = 7.3;
const ROW = 34;
const BOX_HEIGHT = 24;
const TRUNK = 14;

interface Branch {
  readonly label: string;
  readonly target: Structure;
  readonly style: 'extends' | 'refers' | 'contains';
}

const clip = (name: string): string => {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
};
const widthOf = (text: string): number => Math.ceil(columnsOf(text) * CHARACTER) + 18;
const middleOf = (row: number): number => row * ROW + BOX_HEIGHT / 2 + 2;

export function diagram(structure: Structure, site: Site): Content {
  const supertypes = supertypeBranches(structure, site);
  const references = referenceBranches(structure, site);
  if (supertypes.length + references.length === 0) return undefined;

  const above = supertypes.slice(0, MOST_BRANCHES);
  const below = references.slice(0, MOST_BRANCHES);
  const hidden = supertypes.length + references.length - above.length - below.length;
  const branches = [...above, ...below];
  const boxesAt = TRUNK + 26 + Math.max(...branches.map(({ label }) => widthOf(label)));
  const widest = Math.max(...branches.map(({ target }) => widthOf(clip(target.name))));
  const width = Math.max(boxesAt + widest, widthOf(clip(structure.name))) + 4;
  const lastRow = branches.length + (hidden > 0 ? 1 : 0);
  const height = middleOf(lastRow) + BOX_HEIGHT / 2 + 2;

  return html`
    <div class="diagram"><svg width="${width}" viewBox="0 0 ${width} ${height}" role="group" aria-label="Neighbours of ${structure.name}">
    <path d="M${TRUNK} ${middleOf(0)}V${middleOf(lastRow)}"/>
    ${branches.map((branch, index) => branchAt(branch, middleOf(index < above.length ? index : index + 1), boxesAt, site))}
    <g class="own">${box(structure, 2, middleOf(above.length), site)}</g>
    ${hidden > 0 && html`<text x="${TRUNK + 12}" y="${middleOf(lastRow) + 4}">and ${hidden} more</text>`}
    </svg></div>`;
}

function supertypeBranches(structure: Structure, { project }: Site): Branch[] {
  return (structure.extends ?? []).flatMap((_, index) => {
    const target = project.resolve(structure, 'extends', index);
    return target ? { label: 'extends', target, style: 'extends' as const } : [];
  });
}

function referenceBranches(structure: Structure, { project }: Site): Branch[] {
  return project.propertiesOf(structure).flatMap(({ name, type, cardinality, declaration }) => {
    if (type?.kind !== 'structure') return [];
    const contains = declaration.kind === 'referenceProperty' && declaration.containing;
    return {
      label: `${clip(name)} ${rangeText(cardinality)}`,
      target: type,
      style: contains ? 'contains' : 'refers',
    };
  });
}

function branchAt({ label, target, style }: Branch, y: number, boxAt: number, site: Site): Markup {
  const head =
    style === 'extends'
      ? html`<path class="hollow" d="M${boxAt} ${y}l-10 -6v12z"/>`
      : html`<path d="M${boxAt - 7} ${y - 4}l7 4l-7 4"/>`;
  return html`
    <path d="M${TRUNK} ${y}H${boxAt}"/>${head}
    ${style === 'contains' && html`<path class="solid" d="M${TRUNK} ${y}l6 -4l6 4l-6 4z"/>`}
    <text x="${TRUNK + 16}" y="${y - 5}">${label}</text>${box(target, boxAt, y, site)}`;
}

function box(structure: Structure, x: number, y: number, site: Site): Markup {
  const name = clip(structure.name);
  return site.link(
    structure,
    html`<title>${structure.name}</title><rect x="${x}" y="${y - BOX_HEIGHT / 2}" width="${widthOf(name)}" height="${BOX_HEIGHT}" rx="5"/><text x="${x + 9}" y="${y + 4}">${name}</text>`,
  );
}
