// Decides which schemas the document has, and what each is called.
import type { SchemaObject } from 'openapi3-ts/oas31';
import type { ResourceAPI } from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import { quote } from '../../text/printable.js';
import {
  type Definition,
  declaredIn,
  endpointsOf,
  Namer,
  nameAll,
  reachableFrom,
  usedBy,
} from '../definitions.js';
import { withParts } from '../payload-parts.js';
import { type Context, componentName, type Side } from './context.js';
import { needingInputSchemas } from './inputs.js';
import { definitionSchema, LINK_NAMES, LINKS_MAP, linkSchemas } from './schemas.js';

/** Generators make a class's name without regard to letter case or underscores. */
const asGenerated = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Making one fills in the context's names, which whatever refers to a schema needs. */
export class Components {
  private readonly definitions: Set<Definition>;
  private readonly namer = new Namer(componentName, LINK_NAMES);

  constructor(
    private readonly apis: readonly ResourceAPI[],
    private readonly context: Context,
    /** Whether schemas that no call uses are left out. */
    private readonly isPruned: boolean,
  ) {
    const { project } = context;
    const roots = apis.length === 0 ? declaredIn([project.model], project) : usedBy(apis, project);
    this.definitions = new Set(reachableFrom(roots, project));
    this.nameDefinitions();
    this.findNamesakes();
    this.nameInputs();
  }

  /** Call this last, when all else has referred to what it needs. */
  schemas(): Record<string, SchemaObject> {
    const { context } = this;
    const available = new Map<string, [Definition, Side?]>();
    for (const definition of this.definitions) {
      const name = context.names.get(definition);
      const inputName = context.inputNames.get(definition);
      if (name !== undefined) available.set(name, [definition]);
      if (inputName !== undefined) available.set(inputName, [definition, 'request']);
    }
    const written = new Map<string, SchemaObject>();
    // Writing a schema adds those that it refers to.
    for (const name of this.isPruned ? context.referenced : available.keys()) {
      const [definition, side] = available.get(name) ?? [];
      if (definition) written.set(name, definitionSchema(definition, context, side));
    }
    this.warnOfLookalikes(written);
    const links = context.referenced.has(LINKS_MAP) ? linkSchemas() : [];
    return Object.fromEntries([...written, ...links]);
  }

  private nameDefinitions(): void {
    const { context, definitions, namer } = this;
    const named = [...definitions].filter(
      (each) => each.kind !== 'object' || each.role !== 'inline',
    );
    context.names = nameAll(named, namer, context.project);
    // A structure that only messages stand for is named last, so that it takes no other's name.
    for (const definition of definitions) {
      const structure = definition.kind === 'object' && definition.sameAs;
      if (!structure || definitions.has(structure)) continue;
      definitions.add(structure);
      context.names.set(structure, namer.qualify(structure.name, structure.scope));
    }
  }

  private findNamesakes(): void {
    const { project, namesakes } = this.context;
    for (const shape of this.definitions) {
      if (shape.kind !== 'object' || shape.role !== 'custom') continue;
      for (const { value, treatment } of shape.fields) {
        const isOwn = value.kind === 'object' && value.role === 'custom';
        if (isOwn && treatment?.kind === 'referenceEmbed') namesakes.set(value, treatment);
      }
    }
    for (const resource of this.apis.flatMap(({ resources }) => resources)) {
      const payload = project.payloadOf(resource);
      const isOwn = payload?.kind === 'list' || payload?.role === 'custom';
      if (isOwn && payload.name === resource.name) namesakes.set(payload, resource);
    }
  }

  private warnOfLookalikes(written: ReadonlyMap<string, unknown>): void {
    const { context } = this;
    const firsts = new Map<string, string>();
    for (const [definition, name] of context.names) {
      if (!written.has(name)) continue;
      const first = memo(firsts, asGenerated(name), () => name);
      if (first === name) continue;
      const shape = definition.kind === 'list' ? definition.items : definition;
      context.warn(
        context.namesakes.get(definition) ?? (shape.kind === 'object' ? shape.structure : shape),
        'name',
        `The schemas ${quote(first)} and ${quote(name)} differ only in case or underscores, so code generators merge them.`,
        'Rename one.',
      );
    }
  }

  /** A schema that only requests have keeps its name. Any other gets a second schema beside it. */
  private nameInputs(): void {
    const { project, names, inputNames } = this.context;
    const resources = this.apis.flatMap((api) => api.resources);
    const endpoints = endpointsOf(this.apis, project);
    const needing = needingInputSchemas(endpoints.flatMap(({ request }) => request.payload ?? []));
    if (needing.size === 0) return;

    const received = endpoints.flatMap(({ responses }) => responses);
    const neededPlain = withParts(
      this.isPruned
        ? received.flatMap(({ payload }) => payload ?? [])
        : [
            ...resources.flatMap((resource) => project.payloadOf(resource) ?? []),
            ...received.flatMap(({ shape }) => shape ?? []),
            ...[...this.definitions].flatMap((each) =>
              each.kind === 'object' && (each.role === 'structure' || !needing.has(each))
                ? each
                : [],
            ),
          ],
    );
    const taken = new Set([...names.values()].map(asGenerated));
    for (const payload of needing) {
      const name = names.get(payload);
      if (name === undefined) continue;
      let inputName = neededPlain.has(payload) ? `${name}_input` : name;
      for (let number = 2; inputName !== name && taken.has(asGenerated(inputName)); number++)
        inputName = `${name}_input${number}`;
      taken.add(asGenerated(inputName));
      inputNames.set(payload, inputName);
    }
  }
}
