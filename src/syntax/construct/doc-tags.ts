import type { Reporter } from '../../diagnostics/reporter.js';
import { type FoundTag, readTagged, type Tagged } from '../../documentation/tags.js';
import type { StatementRule } from '../../generated/grammar.js';
import type { DocTag } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import { contentOf } from '../nest/doc-comments.js';
import type { Statement } from '../tree/statement.js';
import { parametersOf } from './parameters.js';

const OWNERS = new Set<StatementRule>(['ObjectResource', 'CollectionResource', 'SecurityScheme']);

/** Reads comments as tagged, and passes the text of `param`, `return` and `error` to their targets. */
export class DocTags {
  private readonly tagged = new WeakMap<Statement, Tagged>();
  private readonly lent = new WeakMap<Statement, DocTag>();

  /** The variables in the URI of the resource at hand, which are parameters even if undeclared. */
  private variables = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  documentationOf(statement: Statement): string | undefined {
    return this.read(statement)?.description || this.lent.get(statement)?.text;
  }

  markdownOf(statement: Statement): string | undefined {
    const own = this.read(statement);
    return (own?.description ? own : this.lent.get(statement))?.markdown;
  }

  tagsOf(statement: Statement): DocTag[] {
    return this.read(statement)?.tags.map(({ value }) => value) ?? [];
  }

  /** Call this for each complete statement, before it is built. */
  apply(owner: Statement): void {
    if (!OWNERS.has(owner.rule)) return;
    const methods = childrenOf(owner, 'Method');
    const ofOwner = parametersOf(owner);
    const path = owner.child('Uri')?.required('Value') ?? '';
    this.variables = new Set(path.match(/(?<=\{)[^{}]+(?=\})/g));
    // The first text to reach a target stays, so the innermost tags go first.
    for (const message of methods.flatMap(messagesOf))
      this.lendTags(message, () => [...parametersOf(message), ...ofOwner]);
    const inMessages = (method: Statement): Statement[] =>
      messagesOf(method).flatMap((message) => parametersOf(message));
    for (const method of methods) this.lendTags(method, () => [...inMessages(method), ...ofOwner]);
    this.lendTags(owner, () => [...ofOwner, ...methods.flatMap(inMessages)]);
  }

  private lendTags(statement: Statement, nearestFirst: () => Statement[]): void {
    const tags = this.read(statement)?.tags ?? [];
    if (tags.length === 0) return;
    const parameters = firstBy(nearestFirst(), (parameter) => parameter.required('Name'));
    for (const tag of tags) {
      const { tag: word, name = '' } = tag.value;
      const isBareVariable = this.variables.has(name) && !parameters.has(name);
      if (word === 'param' && !isBareVariable)
        this.lendNamed(statement, tag, parameters, 'parameter');
    }
    if (statement.rule !== 'Method') return;

    const responses = childrenOf(statement, 'Response');
    const byStatus = firstBy(responses, (response) => String(response.integer('int')));
    for (const tag of tags)
      if (tag.value.tag === 'error') this.lendNamed(statement, tag, byStatus, 'response');

    const [first, ...others] = tags.filter(({ value }) => value.tag === 'return');
    const success = responses.find(
      (response) => Math.floor((response.integer('int') ?? 200) / 100) === 2,
    );
    if (first && success) this.lend(success, first);
    for (const tag of others) {
      const message = "This comment already has a 'return' tag, and only the first is used.";
      this.reporter.report('duplicate-doc-tag', spanOf(tag, statement), message);
    }
  }

  private lendNamed(
    statement: Statement,
    tag: FoundTag,
    targets: Map<string, Statement>,
    noun: string,
  ): void {
    const { name = '' } = tag.value;
    const target = targets.get(name);
    if (target) this.lend(target, tag);
    // After an error, the target may be a statement that was skipped.
    else if (!this.reporter.hasErrors) {
      this.reporter.report(
        'unknown-doc-target',
        spanOf(tag, statement),
        `There is no ${noun} ${quote(name)} for this tag to document.`,
      );
    }
  }

  private lend(target: Statement, { value }: FoundTag): void {
    if (value.text && !this.lent.has(target)) this.lent.set(target, value);
  }

  private read(statement: Statement): Tagged | undefined {
    if (statement.doc && !this.tagged.has(statement))
      this.tagged.set(statement, readTagged(contentOf(statement.doc, this.text)));
    return this.tagged.get(statement);
  }
}

function spanOf({ start, end }: FoundTag, { doc }: Statement): Span {
  const offset = (doc?.start ?? 0) + '/**'.length;
  return { start: offset + start, end: offset + end };
}

function childrenOf(parent: Statement, rule: StatementRule): Statement[] {
  return parent.children.filter((child) => child.rule === rule);
}

function messagesOf(method: Statement): Statement[] {
  return [...childrenOf(method, 'Request'), ...childrenOf(method, 'Response')];
}

function firstBy(
  statements: Statement[],
  keyOf: (statement: Statement) => string,
): Map<string, Statement> {
  return new Map(statements.toReversed().map((statement) => [keyOf(statement), statement]));
}
