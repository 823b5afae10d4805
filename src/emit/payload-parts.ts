// Which payloads hold which others.
import type { ResourceAPI } from '../model/types.js';
import { memo } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import type { Payload } from '../semantics/views.js';
import { endpointsOf, type StandInFor } from './definitions.js';

const itself: StandInFor = (value) => value;

/** A message with no clauses of its own has its structure's payload under another name. */
export function withoutAlias(payload: Payload): Payload {
  return (payload.kind === 'object' && payload.sameAs) || payload;
}

/** The payloads that a payload refers to. */
export function partsOf(payload: Payload, standInFor: StandInFor = itself): Payload[] {
  if (payload.kind === 'list') return [standInFor(payload.items)];
  if (payload.sameAs) return [payload.sameAs];
  return payload.fields.flatMap(({ value }) => (value.kind === 'object' ? standInFor(value) : []));
}

export function withParts(
  roots: readonly Payload[],
  standInFor: StandInFor = itself,
): Set<Payload> {
  const found = new Set(roots.map(standInFor));
  for (const payload of found) for (const part of partsOf(payload, standInFor)) found.add(part);
  return found;
}

/** For each part, those of these payloads that refer to it. */
export function holdersAmong(
  payloads: readonly Payload[],
  standInFor?: StandInFor,
): Map<Payload, Payload[]> {
  const holders = new Map<Payload, Payload[]>();
  for (const payload of payloads)
    for (const part of partsOf(payload, standInFor)) memo(holders, part, () => []).push(payload);
  return holders;
}

/** Those of these payloads that pass a test, or that hold one which does, at any depth. */
export function reaching<Each extends Payload>(
  payloads: readonly Each[],
  test: (payload: Each) => boolean,
  standInFor: StandInFor,
): Set<Payload> {
  const holders = holdersAmong(payloads, standInFor);
  const found = new Set<Payload>(payloads.filter(test));
  for (const payload of found) for (const holder of holders.get(payload) ?? []) found.add(holder);
  return found;
}

/** The payloads that the calls of these APIs really carry. */
export function bodiesOf(apis: readonly ResourceAPI[], project: Project): Payload[] {
  return endpointsOf(apis, project)
    .flatMap(({ request, responses }) => [request, ...responses])
    .flatMap(({ payload }) => payload ?? []);
}
