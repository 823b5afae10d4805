import type { PartName, StatementRule } from '../generated/grammar.js';
import type { Span } from '../text/span.js';
import type { Clause } from './tree/clause.js';
import { Statement } from './tree/statement.js';

// For a key of the model, the part of its statement that gives the value, or the child and its part.
const PARTS: Readonly<Record<string, readonly [part: PartName, child?: StatementRule]>> = {
  name: ['Name'],
  scheme: ['Name'],
  type: ['Type'],
  baseType: ['Type'],
  property: ['Property'],
  resource: ['Resource'],
  inverse: ['Inverse'],
  alias: ['Alias'],
  from: ['Value'],
  path: ['Value'],
  pattern: ['Value'],
  value: ['Value'],
  cardinality: ['Cardinality'],
  httpMethod: ['Verb'],
  statusCode: ['int'],
  in: ['Place'],
  this: ['this'],
  default: ['default'],
  uri: ['Value', 'Uri'],
  targetResource: ['Resource', 'TargetResource'],
  linkDescriptor: ['Descriptor', 'TargetDescriptor'],
  linkRelation: ['Relation', 'TargetRelation'],
};

/** Knows where each object of a model was written, so that the model itself need not. */
export class SourceMap {
  private readonly objects = new Map<object, Clause>();
  private readonly lists = new Map<unknown, readonly Clause[]>();

  addObject(object: object, origin: Clause): void {
    this.objects.set(object, origin);
  }

  addList(names: readonly string[], origins: readonly Clause[]): void {
    this.lists.set(names, origins);
  }

  /** Where a key's value is written, or else the object's own statement. */
  spanOf(object: object, key = '', index = 0): Span {
    const clause = this.clauseOf(object, key, index) ?? this.objects.get(object);
    return clause?.span ?? { start: 0, end: 0 };
  }

  statementOf(object: object): Statement | undefined {
    const origin = this.objects.get(object);
    return origin instanceof Statement ? origin : undefined;
  }

  /** The text outside every statement that was read: comments, and whatever errors hid. */
  unreadText(text: string, root: object): string {
    let unread = '';
    let offset = 0;
    const pass = (statement: Statement): void => {
      for (const span of statement.doc ? [statement.doc, statement.span] : [statement.span]) {
        unread += `${text.slice(offset, span.start)} `;
        offset = span.end;
      }
      statement.children.forEach(pass);
    };
    const origin = this.objects.get(root);
    if (origin instanceof Statement) pass(origin);
    return unread + text.slice(offset);
  }

  /** The words that give a key's value. */
  clauseOf(object: object, key: string, index = 0): Clause | undefined {
    const list = this.lists.get(Reflect.get(object, key));
    if (list) return list[index];
    const origin = this.objects.get(object);
    const [part, child] = PARTS[key] ?? [];
    const owner = child && origin instanceof Statement ? origin.child(child) : origin;
    return part === undefined ? undefined : owner?.part(part);
  }
}
