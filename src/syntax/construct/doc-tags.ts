import type { Reporter } from '../../diagnostics/reporter.js';
import { type FoundTag, readTagged, type Tagged } from '../../documentation/tags.js';
import type { StatementRule } from '../../generated/grammar.js';
import { statusOf } from '../../model/status.js';
import type { DocTag } from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import { quote } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import { type Comment, contentOf, spanInFile } from '../scan/comments.js';
import type { Statement } from '../tree/statement.js';
import { parametersOf } from './parameters.js';
import { firstBy, messagesOf, parametersInScope } from './tag-targets.js';

const OWNERS = new Set<StatementRule>(['ObjectResource', 'CollectionResource', 'SecurityScheme']);

/** Reads comments as tagged, and passes the text of `param`, `return` and `error` to their targets. */
export class DocTags {
  private readonly tagged = new WeakMap<Statement, Tagged>();
  /** The tag that documents each target. */
  private readonly assigned = new WeakMap<Statement, DocTag>();

  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  documentationOf(statement: Statement): string | undefined {
    return this.read(statement)?.description || this.assigned.get(statement)?.text;
  }

  markdownOf(statement: Statement): string | undefined {
    const own = this.read(statement);
    return (own?.description ? own : this.assigned.get(statement))?.markdown;
  }

  tagsOf(statement: Statement): DocTag[] {
    return this.read(statement)?.tags.map(({ value }) => value) ?? [];
  }

  /** Call this for each complete statement, before it is built. */
  apply(owner: Statement): void {
    if (!OWNERS.has(owner.rule)) return;
    const methods = owner.childrenOf('Method');
    const ofOwner = parametersOf(owner);
    const variables = new Set(variablesOf(owner.child('Uri')?.required('Value')));
    // The first text to reach a target stays, so the innermost tags go first.
    for (const statement of [...methods.flatMap(messagesOf), ...methods, owner]) {
      if (!this.read(statement)?.tags.length) continue;
      this.assignParameters(statement, parametersInScope(statement, ofOwner), variables);
      if (statement.rule === 'Method') this.assignResponses(statement);
    }
  }

  /** A variable of the URI is a parameter even if it is not declared, but has no object to document. */
  private assignParameters(
    statement: Statement,
    parameters: ReadonlyMap<string, Statement>,
    variables: ReadonlySet<string>,
  ): void {
    for (const tag of this.tagsNamed('param', statement)) {
      const { name = '' } = tag.value;
      const target = parameters.get(name);
      if (target) this.assign(target, tag);
      else if (!variables.has(name)) this.reportUnknown(statement, tag, 'parameter');
    }
  }

  private assignResponses(method: Statement): void {
    const responses = method.childrenOf('Response');
    const byStatus = firstBy(responses, (response) => String(statusIn(response)));
    for (const tag of this.tagsNamed('error', method)) {
      const target = byStatus.get(tag.value.name ?? '');
      if (target) this.assign(target, tag);
      else this.reportUnknown(method, tag, 'response');
    }

    const [first, ...others] = this.tagsNamed('return', method);
    const success = responses.find((response) => Math.floor(statusIn(response) / 100) === 2);
    if (first && success) this.assign(success, first);
    for (const tag of others) {
      const message = "This comment already has a 'return' tag, and only the first is used.";
      this.reporter.report('duplicate-doc-tag', spanOf(tag, method), message);
    }
  }

  private assign(target: Statement, { value }: FoundTag): void {
    if (value.text && !this.assigned.has(target)) this.assigned.set(target, value);
  }

  private reportUnknown(statement: Statement, tag: FoundTag, noun: string): void {
    // After an error, the target may be a statement that was skipped.
    if (this.reporter.hasErrors) return;
    const message = `There is no ${noun} ${quote(tag.value.name ?? '')} for this tag to document.`;
    this.reporter.report('unknown-doc-target', spanOf(tag, statement), message);
  }

  private tagsNamed(word: string, statement: Statement): FoundTag[] {
    return this.read(statement)?.tags.filter(({ value }) => value.tag === word) ?? [];
  }

  private read(statement: Statement): Tagged | undefined {
    if (statement.doc && !this.tagged.has(statement))
      this.tagged.set(statement, readTagged(contentOf(statement.doc, this.text)));
    return this.tagged.get(statement);
  }
}

function statusIn(response: Statement): number {
  return statusOf({ statusCode: response.integer('int') });
}

function spanOf(tag: FoundTag, { doc }: Statement): Span {
  return spanInFile(doc as Comment, tag);
}
