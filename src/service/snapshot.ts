import type { Location, Position, Range } from 'vscode-languageserver-types';
import { type Analysis, analyse } from '../semantics/analysis.js';
import { createProject } from '../semantics/create-project.js';
import type { Element } from '../semantics/elements.js';
import { lintRules } from '../semantics/lint/lint.js';
import { memo } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import { matches } from '../semantics/samples/patterns.js';
import { SourceFile } from '../semantics/source-file.js';
import { rulesOnRequest } from '../settings/rules.js';
import type { Settings } from '../settings/settings.js';
import type { Statement } from '../syntax/tree/statement.js';
import { withoutMarks } from '../text/decode.js';
import type { Span } from '../text/span.js';

/** A document that is open in the editor. */
export interface Buffer {
  /** As the editor spelled it. */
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
    return this.snapshot.elementsOf(this.file);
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
  private analysed: Analysis | undefined;
  private byFile: Map<SourceFile, Element[]> | undefined;
  private checked: Project | undefined;
  private readonly documents = new Map<SourceFile, Document>();

  constructor(
    readonly files: readonly SourceFile[],
    readonly settings: Settings,
    private readonly buffers: ReadonlyMap<string, Buffer>,
  ) {}

  get analysis(): Analysis {
    this.analysed ??= analyse(this.files);
    return this.analysed;
  }

  get project(): Project {
    if (this.checked) return this.checked;
    const rules = [
      ...rulesOnRequest(this.settings),
      ...(this.settings.lint ? lintRules(matches) : []),
    ];
    this.checked = createProject(this.files, rules, this.analysis);
    return this.checked;
  }

  /** The earlier snapshot, with all that it has worked out, unless this one differs from it. */
  orEqual(earlier: Snapshot | undefined): Snapshot {
    const isEqual =
      earlier?.summary() === this.summary() &&
      // Each parse has a source map of its own.
      this.files.every(({ sourceMap }, index) => sourceMap === earlier.files[index]?.sourceMap);
    return isEqual ? earlier : this;
  }

  /** All that a snapshot depends on, other than its parses. */
  private summary(): string {
    const files = this.files.map(({ path, imports, unreadableExamples }) => [
      this.buffers.get(path)?.uri,
      [...imports.values()].map((found) => (found instanceof SourceFile ? found.path : found)),
      [...unreadableExamples],
    ]);
    return JSON.stringify([this.settings, files]);
  }

  elementsOf(file: SourceFile): Element[] {
    if (!this.byFile) {
      this.byFile = new Map();
      for (const each of this.analysis.elements.all)
        memo(this.byFile, each.file, () => []).push(each);
    }
    return this.byFile.get(file) ?? [];
  }

  documentAt(path: string): Document | undefined {
    const file = this.files.find((each) => each.path === path);
    return file && this.documentOf(file);
  }

  documentOf(file: SourceFile): Document {
    return memo(this.documents, file, () => new Document(file, this, this.buffers.get(file.path)));
  }

  get all(): Document[] {
    return this.files.map((file) => this.documentOf(file));
  }
}
