// The option `shortNames`: a table from each payload to the one that exports write in its place.
import type { Structure } from '../model/types.js';
import { memo } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import { type Field, isLink, type ObjectPayload, type Payload } from '../semantics/views.js';
import { declaredIn, type StandInFor, usedBy } from './definitions.js';
import { groupsOfEquals } from './equal-payloads.js';
import { bodiesOf, withoutAlias, withParts } from './payload-parts.js';
import { modelsOf } from './sound-model.js';

/** Options that OpenAPI, TypeScript and the page share. */
export interface NamingOptions {
  /** Merges equal payloads. If every call sends a structure with the same fields, they get its name. */
  readonly shortNames?: boolean;
}

/** The project must have no errors. */
export function standInsOf(project: Project, { shortNames }: NamingOptions): StandInFor {
  const table = shortNames ? tableOf(project) : new Map<unknown, Payload>();
  return (value) => (table.get(value) as typeof value | undefined) ?? value;
}

function tableOf(project: Project): Map<unknown, Payload> {
  const representatives = representativesIn(project);
  const renamed = new Map<Payload, Payload>();
  const byStructure = new Map<Structure, Payload>();
  for (const [structure, payload] of solePayloadsIn(project, representatives)) {
    const copy = { ...payload, name: structure.name };
    renamed.set(payload, copy);
    byStructure.set(structure, copy);
  }
  const table = new Map<unknown, Payload>();
  for (const [payload, chosen] of representatives) {
    // A structure's own payload gives way to the one that has taken its name.
    const isPlain = chosen.kind === 'object' && chosen.role === 'structure';
    table.set(
      payload,
      (isPlain ? byStructure.get(chosen.structure) : renamed.get(chosen)) ?? chosen,
    );
  }
  return table;
}

/** For each payload, the one among its equals that has the plainest name. */
function representativesIn(project: Project): Map<Payload, Payload> {
  const roots = [
    ...declaredIn(modelsOf(project), project),
    ...usedBy(project.model?.resourceAPIs ?? [], project),
  ].filter((root) => root?.kind === 'object' || root?.kind === 'list');
  const representatives = new Map<Payload, Payload>();
  for (const group of groupsOfEquals([...withParts(roots.map(withoutAlias))])) {
    const best = group.reduce((best, each) => (isPlainer(each, best) ? each : best));
    for (const payload of group) representatives.set(payload, best);
  }
  for (const root of roots)
    representatives.set(root, representatives.get(withoutAlias(root)) ?? root);
  return representatives;
}

function isPlainer(a: Payload, b: Payload): boolean {
  const rankOf = (payload: Payload): number =>
    payload.kind === 'list' ? 0 : ['structure', 'custom', 'inline'].indexOf(payload.role);
  return (rankOf(a) - rankOf(b) || a.name.split('_').length - b.name.split('_').length) < 0;
}

/** The structures that every call sends with the same fields, each with that payload. Links are not counted. */
function solePayloadsIn(
  project: Project,
  representatives: ReadonlyMap<Payload, Payload>,
): [Structure, ObjectPayload][] {
  const representativeOf = (payload: ObjectPayload) =>
    representatives.get(payload) as ObjectPayload;
  // A link that carries all of its structure does count.
  const embeddedIn = (field: Field): ObjectPayload[] => {
    const { value } = field;
    if (value.kind !== 'object') return [];
    return isLink(field) && representativeOf(value).role !== 'structure' ? [] : [value];
  };
  const bodies = bodiesOf(project.model?.resourceAPIs ?? [], project);
  const embedded = [...withParts(bodies)].flatMap((payload) =>
    payload.kind === 'list' ? payload.items : payload.fields.flatMap(embeddedIn),
  );
  const sent = new Map<Structure, Set<ObjectPayload>>();
  for (const payload of [...bodies, ...embedded]) {
    if (payload.kind === 'object' && !payload.hasLinks)
      memo(sent, payload.structure, () => new Set()).add(representativeOf(payload));
  }
  return [...sent].flatMap(([structure, [only, ...others]]) =>
    only && others.length === 0 ? [[structure, only]] : [],
  );
}
