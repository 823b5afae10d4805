import type { Tagged } from '../../documentation/tags.js';
import type { PartName, StatementRule } from '../../generated/grammar.js';
import type { Span } from '../../text/span.js';
import type { Template } from '../match/template.js';
import type { Comment } from '../scan/comments.js';
import type { Tokens } from '../scan/tokens.js';
import { Clause } from './clause.js';

const NONE: readonly never[] = [];

/** A matched statement, with the statements under it. */
export class Statement extends Clause {
  children: readonly Statement[] = NONE;
  /** Its documentation comment, markers included. */
  doc: Comment | undefined = undefined;
  /** What that comment says with tags, once `DocTags` has read it. */
  tagged: Tagged | undefined = undefined;
  /** The comments of every kind between the line of the statement before it and its first token. */
  leading: readonly Comment[] = NONE;
  /** The comments after its first token, to the end of its line. A file's are those at its end. */
  trailing: readonly Comment[] = NONE;
  /** Its JSON, if that was built early, and where the children that it then dropped ended. */
  built: { readonly node: unknown; readonly end: number } | undefined = undefined;

  constructor(
    tokens: Tokens,
    readonly template: Template,
    firstToken: number,
  ) {
    super(tokens, template, firstToken);
  }

  override get rule(): StatementRule {
    return this.template.rule;
  }

  /** From its first token to the end of the last statement under it. */
  get extent(): Span {
    const end = this.built?.end ?? (this.children.at(-1)?.extent ?? this.span).end;
    return { start: this.span.start, end };
  }

  add(child: Statement): void {
    if (this.children === NONE) this.children = [child];
    else (this.children as Statement[]).push(child);
  }

  removeLast(): void {
    (this.children as Statement[]).pop();
  }

  /** Keeps its JSON, and drops its children. */
  setBuilt(node: unknown): void {
    this.built = { node, end: this.extent.end };
    this.children = NONE;
  }

  /** Visits the statements under it in source order. Its own children are at level 0. */
  forEachBelow(visit: (statement: Statement, level: number) => void, level = 0): void {
    for (const child of this.children) {
      visit(child, level);
      child.forEachBelow(visit, level + 1);
    }
  }

  child(rule: StatementRule): Statement | undefined {
    for (const child of this.children) if (child.rule === rule) return child;
    return undefined;
  }

  childrenOf(rule: StatementRule): Statement[] {
    return this.children.filter((child) => child.rule === rule);
  }

  /** The items of a list, from the keyword's own line and the lines under it. */
  items(rule: PartName): Clause[] {
    return [this, ...this.children].flatMap((line) => line.parts(rule));
  }
}

/** The parent of the outermost statements. */
export function createFile(tokens: Tokens): Statement {
  const template: Template = {
    rule: 'File',
    first: 0,
    last: 0,
    parts: new Map(),
    isOnce: true,
    takesDocumentation: false,
    startsWithKeyword: false,
    hasIntegers: false,
  };
  return new Statement(tokens, template, 0);
}
