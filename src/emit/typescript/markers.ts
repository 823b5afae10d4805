// Finds the protected regions of a file that may hold any hand-written code.
import jsTokens from 'js-tokens';
import type { Span } from '../../text/span.js';

/** Why a file must not be replaced. */
export class RegionError extends Error {}

/** Each region's content by its ID: everything between its two marker comments. */
export type Regions = Map<string, Span>;

/** A comment that starts the region `id`, or without one ends a region. */
interface Marker extends Span {
  readonly id: string | undefined;
}

const MARKER = /\/\/[ \t]*PROTECTED REGION (?:ID\((.+)\) START|END)[ \t]*$/gm;
const DAMAGED_MARKER = /^[ \t]*(?:\/\/|\/\*(?!\*)).*PROTECTED\s+REGION\b/gim;

function fail(code: string, offset: number, problem: string): never {
  throw new RegionError(`on line ${code.slice(0, offset).split('\n').length}, ${problem}`);
}

/** Whatever reads as a marker, except in the gutter of a comment that came from the model. */
function markersByLine(code: string): Marker[] {
  return [...code.matchAll(MARKER)]
    .filter(({ index }) => !/^ +\* /.test(code.slice(code.lastIndexOf('\n', index) + 1, index)))
    .map(({ 0: text, 1: id, index }) => ({ id, start: index, end: index + text.length }));
}

/** Those of the markers that are not inside a string, a template or a block comment. */
function markersInCode(markers: readonly Marker[], code: string): Marker[] {
  // The tokenizer reads JavaScript, where the slash of `a! / 2` would open a regex.
  const asJavaScript = code.replace(/(?<=[\w$)\]])!+(?!=)/g, (marks) => ' '.repeat(marks.length));
  const comments = new Set<number>();
  let offset = 0;
  for (const { type, value } of jsTokens(asJavaScript)) {
    if (type === 'SingleLineComment') comments.add(offset);
    offset += value.length;
  }
  return markers.filter(({ start }) => comments.has(start));
}

function pair(markers: readonly Marker[], code: string): Regions {
  const regions: Regions = new Map();
  let open: { id: string; start: number } | undefined;
  for (const { id, start, end } of markers) {
    if (id === undefined) {
      if (!open) fail(code, start, 'a region ends that never started');
      regions.set(open.id, { start: open.start, end: start });
      open = undefined;
      continue;
    }
    if (open) fail(code, start, `the region '${id}' starts inside '${open.id}'`);
    if (regions.has(id)) fail(code, start, `the region '${id}' appears again`);
    open = { id, start: end };
  }
  if (open) fail(code, open.start, `the region '${open.id}' starts but never ends`);
  return regions;
}

/** No tokenizer is trusted: whatever looks like a marker must be one, or be kept with a region. */
function requireAllAccountedFor(regions: Regions, used: readonly Marker[], code: string): void {
  const damaged = [...code.matchAll(DAMAGED_MARKER)].map(({ 0: text, index }) => ({
    id: undefined,
    start: index + text.length - 1,
  }));
  const kept = [...regions.values(), ...used];
  for (const { start: offset } of [...markersByLine(code), ...damaged]) {
    if (kept.some(({ start, end }) => start <= offset && offset < end)) continue;
    fail(code, offset, 'there is something like a region marker that cannot be read as one');
  }
}

export function generatedRegionsOf(code: string): Regions {
  return pair(markersByLine(code), code);
}

/**
 * The regions of a file that someone may have edited. `places` are those that it should have.
 *
 * @throws {RegionError} If it is not certain where they are.
 */
export function editedRegionsOf(code: string, places: Regions): Regions {
  const byLine = markersByLine(code);
  const isPlain = byLine.every(({ id }, index) =>
    index % 2 === 0 ? id !== undefined && places.has(id) : id === undefined,
  );
  const isEachOnce = new Set(byLine.map(({ id }) => id)).size === byLine.length / 2 + 1;
  // Code is read as code only where it quotes a marker, or the markers have changed.
  const markers = isPlain && isEachOnce ? byLine : markersInCode(byLine, code);
  const regions = pair(markers, code);
  requireAllAccountedFor(regions, markers, code);
  const swallowed = byLine.find(({ id }) => id && places.has(id) && !regions.has(id));
  if (swallowed) {
    fail(code, swallowed.start, `the region '${swallowed.id}' seems to be in a string or comment`);
  }
  return regions;
}
