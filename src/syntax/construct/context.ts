import type { StatementRule } from '../../generated/grammar.js';
import { unlessEmpty, withoutAbsent } from '../../model/absent.js';
import type { DocTag, Extension } from '../../model/types.js';
import type { Lines } from '../../text/lines.js';
import type { ParseOptions } from '../options.js';
import type { SourceMap } from '../source-map.js';
import type { Clause } from '../tree/clause.js';
import type { Statement } from '../tree/statement.js';

/** Reads comments in place of plain normalization, under the `docTags` option. */
export interface TagReader {
  documentationOf(statement: Statement): string | undefined;
  markdownOf(statement: Statement): string | undefined;
  tagsOf(statement: Statement): DocTag[];
}

/** What every builder needs. Builders name each key, and leave absent ones `undefined`. */
export class Context {
  constructor(
    private readonly lines: Lines,
    private readonly options: ParseOptions,
    private readonly sourceMap: SourceMap | undefined,
    private readonly docTags: TagReader | undefined,
  ) {}

  documentation(statement: Statement): string | undefined {
    if (this.docTags) return this.docTags.documentationOf(statement);
    return statement.doc?.documentation || undefined;
  }

  extensions(statement: Statement): Extension[] | undefined {
    const block = statement.child('Extensions');
    return unlessEmpty(
      block?.children.map((entry) =>
        this.object(entry, { name: entry.required('Name'), value: entry.required('Value') }),
      ),
    );
  }

  /** Finishes an object that has a `kind`. */
  node<Node extends { kind: string }>(statement: Statement, fields: Node): Node {
    return this.finish(statement, withoutAbsent(fields));
  }

  /** Finishes an object that has a `kind`, and no absent keys. */
  finish<Node extends { kind: string }>(statement: Statement, node: Node): Node {
    this.sourceMap?.addObject(node, statement);
    const markdown = this.docTags?.markdownOf(statement);
    if (markdown) Object.assign(node, { markdown });
    const docTags = this.docTags?.tagsOf(statement);
    if (docTags?.length) Object.assign(node, { docTags });
    if (!this.options.locations) return node;
    Object.assign(node, { location: this.lines.rangeOf(statement.extent) });
    const { doc } = statement;
    return doc ? Object.assign(node, { documentationLocation: this.lines.rangeOf(doc) }) : node;
  }

  /** Finishes an object that has no `kind`. */
  object<Fields extends object>(origin: Clause, fields: Fields): Fields {
    const object = withoutAbsent(fields);
    this.sourceMap?.addObject(object, origin);
    return object;
  }

  /** Builds each child of the given rules. */
  each<Built>(
    parent: Statement | undefined,
    rules: readonly StatementRule[],
    build: (statement: Statement, context: Context) => Built,
  ): Built[] {
    const built: Built[] = [];
    if (!parent) return built;
    for (const child of parent.children) {
      if (!rules.includes(child.rule)) continue;
      built.push(child.built ? (child.built.node as Built) : build(child, this));
    }
    return built;
  }

  /** Builds the child of a rule that may appear once. */
  one<Built>(
    parent: Statement,
    rule: StatementRule,
    build: (statement: Statement, context: Context) => Built,
  ): Built | undefined {
    const child = parent.child(rule);
    return child && build(child, this);
  }

  /** An optional list of names. */
  names(clauses: readonly Clause[] | undefined): string[] | undefined {
    if (!clauses?.length) return undefined;
    const names = clauses.map((clause) => clause.value);
    this.sourceMap?.addList(names, clauses);
    return names;
  }
}
