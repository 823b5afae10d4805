// What a client must know of its model to keep keys secret and numbers exact.
import { parameterKeyOf } from '../../model/parameter-key.js';
import type { Endpoint } from '../../semantics/endpoint.js';
import type { Field, ObjectPayload, Payload } from '../../semantics/views.js';
import { reaching } from '../payload-parts.js';
import { modelsOf } from '../sound-model.js';
import type { Catalog } from './catalog.js';
import { literal, literalKey } from './syntax.js';
import type { Writer } from './writer.js';

const EXACT_TYPES = ['int', 'integer', 'long', 'decimal'];

export class Safeguards {
  /** The payloads that have an exact number, at any depth. */
  private readonly withNumbers: Set<Payload>;

  constructor(private readonly catalog: Catalog) {
    const objects = catalog.definitions.filter((each) => each.kind === 'object');
    const hasNumber = ({ fields }: ObjectPayload): boolean => fields.some(this.isExact);
    this.withNumbers = reaching(objects, hasNumber, catalog.standInFor);
  }

  /** Declares the constant that each client passes to the runtime. */
  write(out: Writer): void {
    const writeNumbers = (): void => {
      for (const payload of this.catalog.definitions) {
        if (payload.kind !== 'object' || payload.sameAs || !this.withNumbers.has(payload)) continue;
        const entries = payload.fields.flatMap((field) => this.entryOf(field));
        out.list(`${literalKey(this.catalog.nameOf(payload))}: [`, entries, '],');
      }
    };
    const writeKeys = (): void => {
      out.list('keyHeaders: [', this.keyHeaders().map(literal), '],');
      out.block('exactNumbers: {', writeNumbers, '},');
    };
    out.block('const safeguards: runtime.Safeguards = {', writeKeys, '};');
  }

  /** The entries of a call's `exact`: each status whose body has an exact number, with that body's type. */
  exactBodiesOf({ responses }: Endpoint): string[] {
    return responses.flatMap(({ statusCode, payload }) => {
      const name = payload && this.nameOf(payload.kind === 'list' ? payload.items : payload);
      return name ? `[${statusCode}, ${name}]` : [];
    });
  }

  /** A client's headers go with every call, so each scheme counts, whichever calls it secures. */
  private keyHeaders(): string[] {
    const parameters = modelsOf(this.catalog.project)
      .flatMap(({ securitySchemesLibrary: library }) => library?.securitySchemes ?? [])
      .flatMap((scheme) => this.catalog.project.parametersOf(scheme))
      .filter((each) => each.in === 'header' && parameterKeyOf(each) !== 'header authorization');
    return [...new Set(parameters.map(({ name }) => name))];
  }

  private entryOf(field: Field): string | [] {
    if (this.isExact(field)) return `[${literal(field.name)}]`;
    const type = field.value.kind === 'object' && this.nameOf(field.value);
    return type ? `[${literal(field.name)}, ${type}]` : [];
  }

  /** A payload's key in the table, as code, if it is there. */
  private nameOf(payload: ObjectPayload): string | undefined {
    const { catalog } = this;
    const standIn = catalog.standInFor(payload) as ObjectPayload;
    const object = catalog.standInFor(standIn.sameAs ?? standIn) as ObjectPayload;
    return this.withNumbers.has(object) ? literal(catalog.nameOf(object)) : undefined;
  }

  private readonly isExact = ({ value }: Field): boolean => {
    const root = value.kind === 'object' ? undefined : this.catalog.project.rootTypeOf(value);
    return root?.kind === 'primitive' && EXACT_TYPES.includes(root.name);
  };
}
