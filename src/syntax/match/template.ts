import { keywords, type PartName, type StatementRule } from '../../generated/grammar.js';
import type { Match } from '../../grammar/statements.js';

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
