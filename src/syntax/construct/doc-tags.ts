import type { Reporter } from '../../diagnostics/reporter.js';
import { isPlainProse } from '../../documentation/markdown.js';
import { type FoundTag, readTagged, type Tagged } from '../../documentation/tags.js';
import type { StatementRule } from '../../generated/grammar.js';
import { isSuccess, statusOf } from '../../model/status.js';
import type { DocTag } from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import { quote } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import { type Comment, contentOf, spanInFile } from '../scan/comments.js';
import type { Statement } from '../tree/statement.js';
import { parametersOf } from './parameters.js';
import { firstBy, messagesOf, parametersInScope } from './tag-targets.js';

const OWNERS = new Set<StatementRule>(['ObjectResource', 'CollectionResource', 'SecurityScheme']);

/** A tag that documents another element. */
export interface TagSource {
  readonly tag: DocTag;
  /** Its first line in the file. */
  readonly span: Span;
  /** The statement whose comment has it. */
  readonly holder: Statement;
  /** The method that the holder is, or stands under. */
  readonly method: Statement | undefined;
}

/** Reads comments as tagged, and passes the text of `param`, `return` and `error` to their targets. */
export class DocTags {
  private readonly sources = new WeakMap<Statement, TagSource[]>();
  /** A variable of a resource's URI counts as a parameter, even if no statement declares it. */
  private readonly variables = new WeakMap<Statement, Map<string, TagSource[]>>();

  constructor(
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  documentationOf(statement: Statement): string | undefined {
    return this.read(statement)?.description || this.sourcesOf(statement)[0]?.tag.text;
  }

  markdownOf(statement: Statement): string | undefined {
    const own = this.read(statement);
    return (own?.description ? own : this.sourcesOf(statement)[0]?.tag)?.markdown;
  }

  tagsOf(statement: Statement): DocTag[] {
    return this.read(statement)?.tags.map(({ value }) => value) ?? [];
  }

  /** The tags that name a parameter or a response, innermost first. Its own comment wins over them all. */
  sourcesOf(target: Statement): readonly TagSource[] {
    return this.sources.get(target) ?? [];
  }

  sourcesOfVariable(resource: Statement, name: string): readonly TagSource[] {
    return this.variables.get(resource)?.get(name) ?? [];
  }

  /** A statement's own comment. */
  read(statement: Statement): Tagged | undefined {
    const { doc, tagged } = statement;
    if (!doc || tagged) return tagged;
    const content = contentOf(doc, this.text);
    statement.tagged = isPlainProse(content)
      ? { description: doc.documentation ?? '', markdown: undefined, tags: [] }
      : readTagged(content);
    return statement.tagged;
  }

  /** Call this for each complete statement, before it is built. */
  apply(owner: Statement): void {
    if (!OWNERS.has(owner.rule)) return;
    const names = variablesOf(owner.child('Uri')?.required('Value'));
    this.variables.set(owner, new Map(names.map((name) => [name, []])));
    const ofOwner = new Set(parametersOf(owner));
    const methods = owner.childrenOf('Method');
    for (const method of methods)
      for (const message of messagesOf(method))
        this.passParameters(message, method, owner, ofOwner);
    for (const method of methods) {
      this.passParameters(method, method, owner, ofOwner);
      this.passResponses(method);
    }
    this.passParameters(owner, undefined, owner, ofOwner);
  }

  private passParameters(
    holder: Statement,
    method: Statement | undefined,
    owner: Statement,
    ofOwner: ReadonlySet<Statement>,
  ): void {
    const tags = this.tagsNamed('param', holder);
    if (tags.length === 0) return;
    const parameters = parametersInScope(holder, [...ofOwner]);
    const seen = new Set<string>();
    for (const tag of tags) {
      const { name = '', text } = tag.value;
      const target = parameters.get(name);
      const isNearer = holder !== owner && target !== undefined && !ofOwner.has(target);
      const variable = isNearer ? undefined : this.variables.get(owner)?.get(name);
      const source = sourceOf(tag, holder, method);
      if (!target && !variable) this.reportUnknown(holder, tag, 'parameter');
      else if (seen.has(name)) this.reportDuplicate(holder, tag, `the parameter ${quote(name)}`);
      else if (text) {
        seen.add(name);
        variable?.push(source);
        if (target) this.addSource(target, source);
      }
    }
  }

  private passResponses(method: Statement): void {
    const responses = method.childrenOf('Response');
    const byStatus = firstBy(responses, (response) => String(statusIn(response)));
    const success = responses.find((response) => isSuccess(statusIn(response)));
    const [returned, ...others] = this.tagsNamed('return', method);
    const pass = (tag: FoundTag, target: Statement): void => {
      if (this.sources.has(target))
        this.reportDuplicate(method, tag, `the response ${statusIn(target)}`);
      else if (tag.value.text) this.addSource(target, sourceOf(tag, method, method));
    };

    for (const tag of this.tagsNamed('error', method)) {
      const target = byStatus.get(tag.value.name ?? '');
      if (target) pass(tag, target);
      else this.reportUnknown(method, tag, 'response');
    }
    if (returned && success) pass(returned, success);
    for (const tag of others) this.reportDuplicate(method, tag, 'what is returned');
  }

  private addSource(target: Statement, source: TagSource): void {
    const known = this.sources.get(target);
    if (known) known.push(source);
    else this.sources.set(target, [source]);
  }

  private reportUnknown(holder: Statement, tag: FoundTag, noun: string): void {
    // After an error, the target may be a statement that was skipped.
    if (this.reporter.hasHardErrors) return;
    const message = `There is no ${noun} ${quote(tag.value.name ?? '')} for this tag to document.`;
    this.reporter.report('unknown-doc-target', spanOf(tag, holder), message);
  }

  private reportDuplicate(holder: Statement, tag: FoundTag, subject: string): void {
    this.reporter.report(
      'duplicate-doc-tag',
      spanOf(tag, holder),
      `This comment has another tag for ${subject}, so this one is not used.`,
      'Put both texts in one tag.',
    );
  }

  private tagsNamed(word: string, statement: Statement): FoundTag[] {
    return this.read(statement)?.tags.filter(({ value }) => value.tag === word) ?? [];
  }
}

function statusIn(response: Statement): number {
  return statusOf({ statusCode: response.integer('int') });
}

function sourceOf(tag: FoundTag, holder: Statement, method: Statement | undefined): TagSource {
  return { tag: tag.value, span: spanOf(tag, holder), holder, method };
}

function spanOf(tag: FoundTag, { doc }: Statement): Span {
  return spanInFile(doc as Comment, tag);
}
