// Decides in one pass which schemas the document can have, and what each is called.
import type { ResourceAPI } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import type { Payload } from '../../semantics/views.js';
import {
  type Definition,
  declaredIn,
  endpointsOf,
  Namer,
  nameAll,
  reachableFrom,
  type StandInFor,
  usedBy,
} from '../definitions.js';
import { reaching, withParts } from '../payload-parts.js';

/** The kind of message that a schema is for. Most schemas serve both. */
export type Side = 'request' | 'response';

/** A definition has a name for requests only if they need a schema of their own. */
export type SchemaNames = ReadonlyMap<Definition, { response: string; request?: string }>;

/** What is exported. */
export interface Selection {
  readonly apis: readonly ResourceAPI[];
  readonly project: Project;
  readonly standInFor: StandInFor;
  /** Whether schemas that no call uses are left out. */
  readonly isPruned: boolean;
}

export const LINKS_MAP = '_RapidLinksMap';

/** Component names are limited to ASCII letters, digits and `._-`. */
export function componentName(name: string): string {
  const ascii = name.replace(/\P{ASCII}/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`);
  return ascii.replace(/[^\w.-]/g, '_') || '_';
}

/** Generators make a class's name without regard to letter case or underscores. */
export const asGenerated = (name: string): string => name.replaceAll('_', '').toLowerCase();

export function nameSchemas(selection: Selection): SchemaNames {
  const { apis, project, standInFor } = selection;
  const roots = apis.length === 0 ? declaredIn([project.model], project) : usedBy(apis, project);
  const definitions = reachableFrom(roots, project, standInFor);
  const named = definitions.filter((each) => each.kind !== 'object' || each.role !== 'inline');
  const namer = new Namer(componentName, ['_RapidLink', LINKS_MAP]);
  const names = nameAll(named, namer, project, standInFor);
  // A structure that only messages stand for is named last, so that it takes no other's name.
  for (const definition of definitions) {
    const structure = definition.kind === 'object' && definition.sameAs;
    if (!structure || names.has(structure)) continue;
    definitions.push(structure);
    names.set(structure, namer.qualify(structure.name, structure.scope));
  }

  // A schema that only requests have keeps its name. Any other gets a second schema beside it.
  const inputs = needingInputSchemas(selection);
  const outputs = inputs.size > 0 ? neededAsOutput(definitions, inputs, selection) : undefined;
  const inputNamer = new Namer((name) => name, [...names.values()], asGenerated);
  const inputNames = new Map<Definition, string>();
  for (const payload of inputs) {
    const name = names.get(payload);
    if (name === undefined) continue;
    const wanted = `${name}_input`;
    inputNames.set(
      payload,
      outputs?.has(payload) ? (inputNamer.claim(wanted) ?? inputNamer.number(wanted)) : name,
    );
  }
  return new Map(
    definitions.flatMap((each) => {
      const response = names.get(each);
      return response === undefined ? [] : [[each, { response, request: inputNames.get(each) }]];
    }),
  );
}

/**
 * In OpenAPI 3.1, `readOnly` does not lift `required` in a request. So a request needs its own schema
 * for each payload that has a required read-only property, at any depth.
 */
function needingInputSchemas({ apis, project, standInFor }: Selection): Set<Payload> {
  const bodies = endpointsOf(apis, project).flatMap(({ request }) => request.payload ?? []);
  return reaching([...withParts(bodies, standInFor)], requiresReadOnly, standInFor);
}

function requiresReadOnly(payload: Payload): boolean {
  if (payload.kind === 'list' || payload.sameAs) return false;
  return payload.fields.some(({ isReadOnly, cardinality }) => isReadOnly && cardinality.min > 0);
}

/** The payloads that the document needs in the form that responses have. */
function neededAsOutput(
  definitions: readonly Definition[],
  inputs: ReadonlySet<Payload>,
  { apis, project, standInFor, isPruned }: Selection,
): Set<Payload> {
  const responses = endpointsOf(apis, project).flatMap((endpoint) => endpoint.responses);
  if (isPruned)
    return withParts(
      responses.flatMap(({ payload }) => payload ?? []),
      standInFor,
    );
  const roots = [
    ...apis.flatMap(({ resources }) => resources).flatMap((each) => project.payloadOf(each) ?? []),
    ...responses.flatMap(({ shape }) => shape ?? []),
    ...definitions.flatMap((each) =>
      each.kind === 'object' && (each.role === 'structure' || !inputs.has(each)) ? each : [],
    ),
  ];
  return withParts(roots, standInFor);
}
