// Decides which schemas the document has, and what each is called.
import type { SchemaObject } from 'openapi3-ts/oas31';
import type { ResourceAPI } from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import { quote } from '../../text/printable.js';
import {
  type Definition,
  declaredIn,
  Namer,
  nameAll,
  reachableFrom,
  usedBy,
} from '../definitions.js';
import { type Context, componentName } from './context.js';
import { needingInputSchemas, withParts } from './inputs.js';
import { definitionSchema, LINK_NAMES, linkSchemas } from './schemas.js';

/** Generators make a class's name without regard to letter case or underscores. */
const asGenerated = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Making one fills in the context's names, which whatever refers to a schema needs. */
export class Components {
  private readonly definitions: Set<Definition>;
  private readonly namer = new Namer(componentName, LINK_NAMES);

  constructor(
    private readonly apis: readonly ResourceAPI[],
    private readonly context: Context,
  ) {
    const { project } = context;
    const roots = apis.length === 0 ? declaredIn([project.model], project) : usedBy(apis, project);
    this.definitions = new Set(reachableFrom(roots, project));
    this.nameDefinitions();
    this.findNamesakes();
    this.warnOfLookalikes();
    this.nameInputs();
  }

  schemas(): Record<string, SchemaObject> {
    const { context } = this;
    const entries: [string, SchemaObject][] = [];
    for (const definition of this.definitions) {
      const name = context.names.get(definition);
      const inputName = context.inputNames.get(definition);
      if (name !== undefined && name !== inputName)
        entries.push([name, definitionSchema(definition, context)]);
      if (inputName !== undefined)
        entries.push([inputName, definitionSchema(definition, context, 'request')]);
    }
    const hasLinks = [...this.definitions].some((each) => each.kind === 'object' && each.hasLinks);
    return Object.fromEntries(hasLinks ? [...entries, ...linkSchemas()] : entries);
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
      if (payload?.kind === 'list' || payload?.role === 'custom') namesakes.set(payload, resource);
    }
  }

  private warnOfLookalikes(): void {
    const { context } = this;
    const firsts = new Map<string, string>();
    for (const [definition, name] of context.names) {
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
    const endpoints = resources.flatMap(({ methods }) => methods.map(project.endpointOf));
    const needing = needingInputSchemas(endpoints.flatMap(({ request }) => request.payload ?? []));
    if (needing.size === 0) return;

    const neededPlain = withParts([
      ...resources.flatMap((resource) => project.payloadOf(resource) ?? []),
      ...endpoints.flatMap(({ responses }) => responses.flatMap(({ shape }) => shape ?? [])),
      ...[...this.definitions].flatMap((each) =>
        each.kind === 'object' && (each.role === 'structure' || !needing.has(each)) ? each : [],
      ),
    ]);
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
