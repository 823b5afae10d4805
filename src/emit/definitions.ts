// The named things that an export defines: which it needs, and what each is called.
import type { Enum, ResourceAPI, SimpleType } from '../model/types.js';
import type { Endpoint } from '../semantics/endpoint.js';
import type { Project } from '../semantics/project.js';
import type { Payload, ValueType } from '../semantics/views.js';

export type Definition = Payload | SimpleType | Enum;

/** What an export writes in place of a payload. That is the payload itself, except with `shortNames`. */
export type StandInFor = <Value>(value: Value) => Value;

/** The roots and every definition that they refer to, directly or not. */
export function reachableFrom(
  roots: Iterable<Definition | ValueType | undefined>,
  project: Project,
  standInFor: StandInFor,
): Definition[] {
  const found = new Set<Definition>();
  const add = (value: Definition | ValueType | undefined): void => {
    if (value && value.kind !== 'primitive') found.add(standInFor(value));
  };
  const repeated = new Set<Definition>();
  const isRepeat = (each: Definition): boolean => repeated.has(each) || !repeated.add(each);
  for (const root of roots) add(root);
  for (const definition of found) {
    if (definition.kind === 'list') add(definition.items);
    else if (definition.kind === 'object' && definition.sameAs && isRepeat(definition.sameAs))
      continue;
    else if (definition.kind === 'object') for (const field of definition.fields) add(field.value);
    else if (definition.kind === 'simpleType' && project.rootTypeOf(definition)?.kind === 'enum')
      add(project.rootTypeOf(definition));
  }
  return [...found];
}

/** A definition for each type that these data models declare. */
export function declaredIn(models: readonly Project['model'][], project: Project): Definition[] {
  const types = models.flatMap(
    (model) => model?.dataModels.flatMap((dataModel) => dataModel.types) ?? [],
  );
  return types.map((type) => (type.kind === 'structure' ? project.payloadOf(type) : type));
}

/** Every call of these APIs. */
export function endpointsOf(apis: readonly ResourceAPI[], project: Project): Endpoint[] {
  return apis
    .flatMap(({ resources }) => resources)
    .flatMap(({ methods }) => methods.map(project.endpointOf));
}

/** The payloads and parameter types that these APIs use directly. */
export function usedBy(
  apis: readonly ResourceAPI[],
  project: Project,
): (Definition | ValueType | undefined)[] {
  return apis
    .flatMap(({ resources }) => resources)
    .flatMap((resource) => {
      const messages = resource.methods
        .map(project.endpointOf)
        .flatMap(({ request, responses }) => [request, ...responses]);
      return [
        project.payloadOf(resource),
        ...messages.map(({ shape }) => shape),
        ...project.parametersOf(resource).map(({ type }) => type),
        ...messages.flatMap(({ parameters }) => parameters.map(({ type }) => type)),
      ];
    });
}

/** Hands out names that are all different. */
export class Namer {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(
    private readonly legalize: (name: string) => string,
    reserved: readonly string[] = [],
    /** Names with the same key count as the same. */
    private readonly keyOf: (name: string) => string = (name) => name,
  ) {
    this.taken = new Set(reserved.map(keyOf));
  }

  /** The name itself, if it is free. */
  claim(name: string): string | undefined {
    const legal = this.legalize(name);
    if (this.taken.has(this.keyOf(legal))) return undefined;
    this.taken.add(this.keyOf(legal));
    return legal;
  }

  /** A free name. If `name` is taken, it gets the last parts of the dotted `scope` as a prefix, or else a number. */
  qualify(name: string, scope = ''): string {
    let qualified = name;
    let claimed = this.claim(name);
    for (const part of scope ? scope.split('.').reverse() : []) {
      qualified = `${part}_${qualified}`;
      claimed ??= this.claim(qualified);
    }
    return claimed ?? this.number(`${name}_`);
  }

  /** The stem and the first free number from 2 up. */
  number(stem: string): string {
    let claimed: string | undefined;
    while (claimed === undefined) {
      const number = (this.lastNumbers.get(stem) ?? 1) + 1;
      this.lastNumbers.set(stem, number);
      claimed = this.claim(`${stem}${number}`);
    }
    return claimed;
  }
}

/** In a clash, a type of the entry file keeps its name, then an imported one, then other payloads. */
export function nameAll(
  definitions: readonly Definition[],
  namer: Namer,
  project: Project,
  standInFor: StandInFor,
): Map<Definition, string> {
  const declarationOf = (definition: Definition): object | undefined => {
    if (definition.kind === 'list') return undefined;
    if (definition.kind !== 'object') return definition;
    return standInFor(project.payloadOf(definition.structure)) === definition
      ? definition.structure
      : undefined;
  };
  const dataModelOf = (definition: Definition): object | undefined => {
    const declaration = declarationOf(definition);
    return declaration && project.parentOf(declaration);
  };
  const ranks: Definition[][] = [[], [], []];
  for (const definition of definitions) {
    const dataModel = dataModelOf(definition);
    ranks[dataModel ? Number(project.parentOf(dataModel) !== project.model) : 2]?.push(definition);
  }

  const names = new Map<Definition, string>();
  const clashing: Definition[] = [];
  for (const definition of ranks.flat()) {
    const name = namer.claim(definition.name);
    if (name === undefined) clashing.push(definition);
    else names.set(definition, name);
  }
  for (const definition of clashing) {
    const dataModel = dataModelOf(definition);
    const scope = dataModel ? project.fullNameOf(dataModel) : (definition as Payload).scope;
    names.set(definition, namer.qualify(definition.name, scope));
  }
  return names;
}
