import type { Location, Position, Range } from 'vscode-languageserver-types';
import { type Analysis, analyse } from '../semantics/analysis.js';
import { createProject } from '../semantics/create-project.js';
import type { Element } from '../semantics/elements.js';
import { memo } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import type { Rule } from '../semantics/rules/rule.js';
import type { SourceFile } from '../semantics/source-file.js';
import type { Statement } from '../syntax/tree/statement.js';
import { withoutMarks } from '../text/decode.js';
import type { Span } from '../text/span.js';

/** A document that is open in the editor. */
export interface Buffer {
  /** As the editor spelt it. */
  readonly uri: string;
  readonly text: string;
}

/** One file as the editor sees it. */
export class Document {
  readonly uri: string;
  /** Byte-order marks are no part of the model's text, but they are of a buffer's. */
  private readonly marks: number;
  private byStatement: Map<Statement | undefined, Element> | undefined;

  constructor(
    readonly file: SourceFile,
    readonly snapshot: Snapshot,
    buffer: Buffer | undefined,
  ) {
    this.uri = buffer?.uri ?? file.path;
    this.marks = buffer ? buffer.text.length - withoutMarks(buffer.text).length : 0;
  }

  get elements(): Element[] {
    return this.snapshot.analysis.elements.all.filter(({ file }) => file === this.file);
  }

  /** The element that a statement declares, if it declares one. */
  elementOf(statement: Statement): Element | undefined {
    this.byStatement ??= new Map(
      this.elements.map((each) => [this.file.sourceMap.statementOf(each.node), each]),
    );
    return this.byStatement.get(statement);
  }

  offsetAt({ line, character }: Position): number {
    return this.file.lines.offsetAt(line, character - (line === 0 ? this.marks : 0));
  }

  positionAt(offset: number): Position {
    const { line, column } = this.file.lines.positionAt(offset);
    return { line: line - 1, character: column - 1 + (line === 1 ? this.marks : 0) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) };
  }
}

/** Some files and their imports at one moment, analysed together so that an element is one object. */
export class Snapshot {
  readonly analysis: Analysis;
  readonly project: Project;
  private readonly documents = new Map<SourceFile, Document>();

  constructor(
    readonly files: readonly SourceFile[],
    rules: readonly Rule[],
    private readonly buffers: ReadonlyMap<string, Buffer>,
  ) {
    this.analysis = analyse(files);
    this.project = createProject(files, rules, this.analysis);
  }

  documentOf(file: SourceFile): Document {
    return memo(this.documents, file, () => new Document(file, this, this.buffers.get(file.path)));
  }

  get all(): Document[] {
    return this.files.map((file) => this.documentOf(file));
  }
}
