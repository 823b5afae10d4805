import type { PartName } from '../../generated/grammar.js';
import type { Span } from '../../text/span.js';
import type { Phrase } from '../match/template.js';
import type { Tokens } from '../scan/tokens.js';

/** A phrase of the grammar, laid over one statement's tokens. Parts go by rule name or keyword. */
export class Clause {
  constructor(
    readonly tokens: Tokens,
    private readonly phrase: Phrase,
    readonly firstToken: number,
  ) {}

  get rule(): PartName {
    return this.phrase.rule;
  }

  get span(): Span {
    return this.tokens.spanOf(
      this.firstToken + this.phrase.first,
      this.firstToken + this.phrase.last,
    );
  }

  /** The numbers of its tokens. */
  get tokenNumbers(): number[] {
    const { first, last } = this.phrase;
    return Array.from({ length: last - first + 1 }, (_, index) => this.firstToken + first + index);
  }

  /** Its text without quotes, carets and spaces. */
  get value(): string {
    return this.read(this.phrase);
  }

  /** `true` or absent, as flags are in the model. */
  has(rule: PartName): true | undefined {
    return this.phrase.parts.has(rule) || undefined;
  }

  part(rule: PartName): Clause | undefined {
    const phrase = this.phrase.parts.get(rule)?.[0];
    return phrase && new Clause(this.tokens, phrase, this.firstToken);
  }

  parts(rule: PartName): Clause[] {
    const phrases = this.phrase.parts.get(rule);
    if (!phrases) return [];
    return phrases.map((phrase) => new Clause(this.tokens, phrase, this.firstToken));
  }

  optional(rule: PartName): string | undefined {
    const phrase = this.phrase.parts.get(rule)?.[0];
    return phrase && this.read(phrase);
  }

  /** The value of a part that the grammar demands. */
  required(rule: PartName): string {
    const value = this.optional(rule);
    if (value === undefined) throw new Error(`The grammar's ${this.rule} has no ${rule}.`);
    return value;
  }

  integer(rule: PartName): number | undefined {
    const digits = this.optional(rule);
    // Adding zero turns -0, which JSON cannot hold, into 0.
    return digits === undefined ? undefined : Number(digits) + 0;
  }

  private read({ first, last }: Phrase): string {
    let value = this.tokens.unquotedOf(this.firstToken + first);
    for (let token = first + 1; token <= last; token++) {
      value += this.tokens.unquotedOf(this.firstToken + token);
    }
    return value;
  }
}
