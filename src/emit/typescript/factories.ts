import type { Constraint } from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import { sampleOf } from '../../semantics/samples/values.js';
import type { Field, ObjectPayload, ValueType } from '../../semantics/views.js';
import { capitalize } from '../../text/printable.js';
import { Namer } from '../definitions.js';
import type { Catalog } from './catalog.js';
import { identifier, isInherited, literal, literalKey } from './syntax.js';
import { fieldsOf } from './types.js';
import { LIBRARY, Writer } from './writer.js';

const requiredOf = (payload: ObjectPayload): Field[] =>
  fieldsOf(payload).filter(({ cardinality }) => cardinality.min > 0);

/** Writes a function for each object type, which fills in its required properties. */
export class Factories {
  private readonly payloads: ObjectPayload[];
  private readonly names: Map<ObjectPayload, string>;
  /** The payloads whose factories need no argument. */
  private readonly automatic = new Set<ObjectPayload>();

  constructor(private readonly catalog: Catalog) {
    this.payloads = catalog.definitions.filter((definition) => definition.kind === 'object');
    const namer = new Namer(identifier);
    this.names = new Map(
      this.payloads.map((payload) => [
        payload,
        namer.qualify(`create${capitalize(catalog.nameOf(payload))}`),
      ]),
    );
    this.findAutomatic();
  }

  file(): string {
    const out = new Writer();
    out.line(LIBRARY);
    out.line();
    out.line(this.payloads.length > 0 ? "import type * as types from './types.js';" : 'export {};');
    out.region('factories.imports');
    for (const payload of this.payloads) {
      out.line();
      this.writeFactory(payload, out);
    }
    out.line();
    out.region('factories.extra');
    return out.text;
  }

  // Starts from payloads that require no other, so a cycle of required references is never added.
  private findAutomatic(): void {
    const users = new Map<ObjectPayload, Set<ObjectPayload>>();
    const originals = this.payloads.filter(({ sameAs }) => !sameAs);
    for (const payload of originals) {
      for (const { value } of requiredOf(payload))
        if (value.kind === 'object')
          memo(users, this.catalog.standInFor(value), () => new Set()).add(payload);
    }
    const consider = (payload: ObjectPayload): void => {
      if (requiredOf(payload).every((field) => this.defaultOf(field) !== undefined))
        this.automatic.add(payload);
    };
    originals.forEach(consider);
    for (const payload of this.automatic) users.get(payload)?.forEach(consider);
  }

  private defaultOf(field: Field): string | undefined {
    const { constraints, isList } = field;
    const { min, max } = field.cardinality;
    const value = this.catalog.standInFor(field.value);
    if (value.kind === 'object' && !this.automatic.has(value)) return undefined;
    const item =
      value.kind === 'object' ? `${this.names.get(value)}()` : this.literalOf(value, constraints);
    if (item === undefined || !isList) return item;
    if (max !== 'unbounded' && min > max) return undefined;
    return min === 1 ? `[${item}]` : `Array.from({ length: ${min} }, () => ${item})`;
  }

  // A value with a regex has a meaning that only the test's author knows.
  private literalOf(type: ValueType, constraints: readonly Constraint[]): string | undefined {
    const sample = sampleOf(type, constraints, this.catalog.project);
    if (sample === undefined || constraints.some(({ kind }) => kind === 'regex')) return undefined;
    return typeof sample === 'object' ? `'x'.repeat(${sample.length})` : literal(sample);
  }

  private writeFactory(payload: ObjectPayload, out: Writer): void {
    const type = this.catalog.nameOf(payload, 'types.');
    if (payload.sameAs) {
      const [name, same] = [payload, payload.sameAs].map((each) => this.names.get(each));
      out.block(`export function ${name}(...args: Parameters<typeof ${same}>): ${type} {`, () =>
        out.line(`return ${same}(...args);`),
      );
      return;
    }
    const defaults = requiredOf(payload).map((field) => ({
      name: field.name,
      code: this.defaultOf(field),
    }));
    const needed = defaults
      .filter(({ code }) => code === undefined)
      .map(({ name }) => literal(name));
    const entries = defaults.flatMap(({ name, code }) =>
      code === undefined ? [] : `${literalKey(name)}: ${code}`,
    );
    const parameter =
      needed.length > 0
        ? `values: Pick<${type}, ${needed.join(' | ')}> & Partial<${type}>`
        : `values?: Partial<${type}>`;
    // TypeScript takes an absent `toString` for the inherited one, which has another type.
    const cast = payload.fields.some(({ name }) => isInherited(name))
      ? ` as unknown as ${type}`
      : '';

    out.doc(
      undefined,
      `Makes a valid ${this.catalog.nameOf(payload)} for a test, from \`values\` and defaults.`,
    );
    out.list(`export function ${this.names.get(payload)}(`, [parameter], `): ${type} {`);
    out.block(undefined, () =>
      out.block(
        'return {',
        () => out.each([...entries, '...values'], (entry) => `${entry},`),
        `}${cast};`,
      ),
    );
  }
}
