import type {
  Enum,
  Message,
  Property,
  Resource,
  SimpleType,
  Structure,
} from '../../model/types.js';
import type { Elements } from '../elements.js';
import { memo } from '../memo.js';
import { PRIMITIVES } from '../names/built-ins.js';
import { type Names, sole } from '../names/names.js';
import type { EnumValue, Primitive, ValueType } from '../views.js';
import { componentsOf, foldChain } from './graph.js';

/** What a value type comes down to. It is absent if a name on the way does not resolve. */
export type Root = Primitive | Enum | 'circular' | undefined;

class OutOfSteps extends Error {}

/** Follows the names of types. */
export class Types {
  private readonly supertypes = new Map<Structure, Structure[]>();
  private readonly ofProperties = new Map<Property, ValueType | Structure | undefined>();
  private readonly bound = new Map<Resource | Message, Structure | undefined>();
  private readonly roots = new Map<SimpleType, Root>();

  private ranks: Map<Structure, number> | undefined;
  private stepsLeft = Number.POSITIVE_INFINITY;

  constructor(
    private readonly elements: Elements,
    private readonly names: Names,
  ) {}

  /** Runs `work` until it has taken so many steps through inheritance, and says if it finished. */
  withinSteps(steps: number, work: () => void): boolean {
    this.stepsLeft = steps;
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof OutOfSteps) return false;
      throw error;
    } finally {
      this.stepsLeft = Number.POSITIVE_INFINITY;
    }
  }

  step(count: number): void {
    this.stepsLeft -= count;
    if (this.stepsLeft < 0) throw new OutOfSteps();
  }

  ofProperty(property: Property): ValueType | Structure | undefined {
    const category = property.kind === 'referenceProperty' ? 'structure' : 'valueType';
    return memo(this.ofProperties, property, () =>
      sole(this.names.find(property.type, property, category)),
    );
  }

  boundTo(owner: Resource | Message): Structure | undefined {
    const { type } = owner;
    if (type === undefined) return undefined;
    return memo(this.bound, owner, () => sole(this.names.find(type, owner, 'structure')));
  }

  baseOf(type: SimpleType | Enum): ValueType | undefined {
    if (type.kind === 'enum') return PRIMITIVES.get(type.baseType);
    return sole(this.names.find(type.baseType, type, 'valueType'));
  }

  simpleBaseOf(type: SimpleType): SimpleType | undefined {
    const base = this.baseOf(type);
    return base?.kind === 'simpleType' ? base : undefined;
  }

  rootOf(type: ValueType | undefined): Root {
    if (type?.kind !== 'simpleType') return type;
    return foldChain(
      this.roots,
      type,
      (link) => this.simpleBaseOf(link),
      (link, next) => {
        const base = this.baseOf(link);
        if (base?.kind !== 'simpleType') return base;
        return this.roots.has(base) ? next : 'circular';
      },
    );
  }

  supertypesOf(structure: Structure): Structure[] {
    return memo(this.supertypes, structure, () =>
      (structure.extends ?? []).flatMap(
        (name) => sole(this.names.find(name, structure, 'structure')) ?? [],
      ),
    );
  }

  /** The structure, then each supertype followed by its own, each once. */
  *lineageOf(structure: Structure): Generator<Structure> {
    const seen = new Set<Structure>();
    const pending = [structure];
    for (let next = pending.pop(); next; next = pending.pop()) {
      this.step(1);
      if (seen.has(next)) continue;
      seen.add(next);
      yield next;
      pending.push(...this.supertypesOf(next).toReversed());
    }
  }

  /** Whether `type` is `ancestor`, or is derived from it. */
  derivesFrom(type: ValueType | Structure, ancestor: ValueType | Structure): boolean {
    if (type.kind === 'structure') {
      if (ancestor.kind !== 'structure' || this.rankOf(type) < this.rankOf(ancestor)) return false;
      for (const each of this.lineageOf(type)) if (each === ancestor) return true;
      return false;
    }
    const chain = new Set<ValueType | undefined>([type]);
    for (const link of chain) {
      this.step(1);
      if (link === ancestor) return true;
      if (link && link.kind !== 'primitive') chain.add(this.baseOf(link));
    }
    return false;
  }

  // No structure ranks below its ancestors, which settles most questions without a search.
  private rankOf(structure: Structure): number {
    if (!this.ranks) {
      const components = componentsOf(this.elements.ofKind('structure'), (each) =>
        this.supertypesOf(each),
      );
      const inOrder = [...new Set(components.values())];
      this.ranks = new Map(
        inOrder.flatMap((members, rank) => members.map((member) => [member, rank])),
      );
    }
    return this.ranks.get(structure) ?? 0;
  }
}

export function enumValuesOf({ baseType, constants }: Enum): EnumValue[] {
  return constants.map((constant, position) => {
    if (baseType !== 'int') return { constant, value: constant.value ?? constant.name };
    return { constant, value: typeof constant.value === 'number' ? constant.value : position };
  });
}

/** The constant that a parameter's `default` or `fixed` text means: by its value, or else by its name. */
export function enumValueMeantBy(
  text: string,
  values: readonly EnumValue[],
): EnumValue | undefined {
  return (
    values.find(({ value }) => String(value) === text) ??
    values.find(({ constant }) => constant.name === text)
  );
}
