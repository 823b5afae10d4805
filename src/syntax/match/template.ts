import { keywords, type PartName, type StatementRule } from '../../generated/grammar.js';

/** A rule or keyword that matched, its first and last token, and the matches inside it. */
export type Match = readonly [rule: PartName, first: number, last: number, ...inner: Match[]];

/** What one grammar rule or keyword matched. Token numbers count from the statement's first. */
export interface Phrase {
  readonly rule: PartName;
  readonly first: number;
  readonly last: number;
  /** The phrases inside it at any depth, in source order, by rule name or keyword. */
  readonly parts: ReadonlyMap<PartName, readonly Phrase[]>;
}

/** A matched statement. It holds no text, so it fits every statement of its shape. */
export interface Template extends Phrase {
  readonly rule: StatementRule;
  readonly isOnce: boolean;
  readonly takesDocumentation: boolean;
  readonly startsWithKeyword: boolean;

  readonly hasIntegers: boolean;
}

/** `match` is of `Once` or `Many`, around a statement. */
export function templateOf([repetition, , , match]: Match): Template {
  const statement = phraseOf(match as Match);
  const { parts } = statement;
  return {
    ...statement,
    rule: statement.rule as StatementRule,
    isOnce: repetition === 'Once',
    takesDocumentation: parts.has('doc'),
    startsWithKeyword: keywords.some((keyword) => parts.get(keyword)?.[0]?.first === 0),
    hasIntegers: parts.has('int') || parts.has('count'),
  };
}

function phraseOf([rule, first, last, ...inner]: Match): Phrase {
  const parts = new Map<PartName, Phrase[]>();
  const add = (name: PartName, phrases: readonly Phrase[]): void => {
    const list = parts.get(name) ?? [];
    for (const phrase of phrases) list.push(phrase);
    parts.set(name, list);
  };
  for (const phrase of inner.map(phraseOf)) {
    add(phrase.rule, [phrase]);
    for (const [name, phrases] of phrase.parts) add(name, phrases);
  }
  return { rule, first, last, parts };
}

/** Why a statement did not match. */
export interface Mismatch {
  /** The token at which matching could go no further, or the token count if it ran out. */
  readonly token: number;
  /** Keywords and signs that could have stood there. */
  readonly words: readonly string[];
  /** Kinds of token that could have, such as "a name". */
  readonly descriptions: readonly string[];
  readonly couldEnd: boolean;
}
