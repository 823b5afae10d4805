import type { RapidModel } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import type { ValueType } from '../../semantics/views.js';
import {
  type Definition,
  declaredIn,
  Namer,
  nameAll,
  reachableFrom,
  type StandInFor,
  usedBy,
} from '../definitions.js';
import { modelsOf } from '../sound-model.js';
import { identifier, RESERVED } from './syntax.js';

export const LINKS_TYPE = 'RapidLinks';

/** The types that the generated code declares, and their names. */
export class Catalog {
  readonly definitions: readonly Definition[];
  private readonly names: ReadonlyMap<Definition, string>;

  constructor(
    readonly project: Project,
    readonly model: RapidModel,
    readonly standInFor: StandInFor,
  ) {
    const roots = [
      ...declaredIn(modelsOf(project), project),
      ...usedBy(model.resourceAPIs, project),
    ];
    const direct = reachableFrom(roots, project, standInFor);
    const repeated = direct.map((definition) =>
      definition.kind === 'object' ? definition.sameAs : undefined,
    );
    this.definitions = reachableFrom([...direct, ...repeated], project, standInFor);
    this.names = nameAll(
      this.definitions,
      new Namer(identifier, [...RESERVED, LINKS_TYPE]),
      project,
      standInFor,
    );
  }

  /** The name of the type that a `{@link}` means, if it means one. */
  linkTo(name: string, from: object, prefix = ''): string | undefined {
    const target = this.project.resolveLink(name, from);
    if (!target || 'methods' in target) return undefined;
    return this.nameOf(
      target.kind === 'structure' ? this.project.payloadOf(target) : target,
      prefix,
    );
  }

  /** Other files pass `types.` as the prefix, so that a model's `Promise` hides no global there. */
  nameOf(type: Definition | ValueType | undefined, prefix = ''): string {
    if (!type) return 'string';
    if (type.kind === 'primitive') return type.family === 'unknown' ? 'string' : type.family;
    return prefix + this.names.get(this.standInFor(type));
  }
}
