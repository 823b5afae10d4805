import { createDiagnostic, type Diagnostic, isHardError } from '../diagnostics/diagnostic.js';
import type { ExternalExample, Import, RapidModel } from '../model/types.js';
import type { DocTags } from '../syntax/construct/doc-tags.js';
import { limitHint, limitsOf, type ParseOptions } from '../syntax/options.js';
import { type Reading, read } from '../syntax/read.js';
import { marginBelow } from '../syntax/scan/margin.js';
import { SourceMap } from '../syntax/source-map.js';
import type { Statement } from '../syntax/tree/statement.js';
import { endOfLine, type Lines } from '../text/lines.js';
import type { Edit } from '../text/span.js';
import { expansionOfNames } from './long-names.js';

/** Why a file could not be read. */
export interface Failure {
  readonly reason: string;
  readonly hint?: string;
}

/** A model whose names are too long to resolve is treated as one that could not be read. */
function withinLimits(reading: Reading, file: string, options: ParseOptions): Reading {
  const { model, lines, diagnostics } = reading;
  if (!model || expansionOfNames(model) <= limitsOf(options).maxExpansion) return reading;
  const refusal = createDiagnostic(
    'limit-exceeded',
    { file, range: lines.rangeOf({ start: 0, end: 0 }) },
    'A very long name or namespace would be repeated in the full names of too many elements.',
    limitHint('Shorten it', 'maxExpansion'),
  );
  return { ...reading, model: undefined, diagnostics: [refusal, ...diagnostics] };
}

/** One parsed file. Whoever reads the files fills in what it refers to. */
export class SourceFile {
  readonly text: string;
  readonly model: RapidModel | undefined;
  readonly syntaxDiagnostics: readonly Diagnostic[];
  /** The first error that left some text unread. */
  readonly firstError: Diagnostic | undefined;
  readonly lines: Lines;
  readonly tree: Statement | undefined;
  readonly docTags: DocTags | undefined;
  readonly imports = new Map<Import, SourceFile | Failure>();
  readonly unreadableExamples = new Map<ExternalExample, Failure>();

  static parse(path: string, source: string | Uint8Array, options: ParseOptions): SourceFile {
    const sourceMap = new SourceMap();
    const reading = read(source, { ...options, file: path, sourceMap });
    return new SourceFile(path, options, withinLimits(reading, path, options), sourceMap);
  }

  private constructor(
    readonly path: string,
    readonly options: ParseOptions,
    private readonly reading: Reading,
    readonly sourceMap: SourceMap,
  ) {
    this.text = reading.text;
    this.model = reading.model;
    this.syntaxDiagnostics = reading.diagnostics;
    this.firstError = reading.diagnostics.find(isHardError);
    this.lines = reading.lines;
    this.tree = reading.tree;
    this.docTags = reading.docTags;
  }

  /** The same parse, for another load to fill in. */
  withoutImports(): SourceFile {
    return new SourceFile(this.path, this.options, this.reading, this.sourceMap);
  }

  /** An edit that makes `line` the first child of an element. */
  childEdit(parent: object, line: string): Edit {
    const { start, end } = this.sourceMap.spanOf(parent);
    const [first] = this.sourceMap.statementOf(parent)?.children ?? [];
    const margin = first
      ? marginBelow(this.text, first.span.start, 0)
      : marginBelow(this.text, start, 1);
    const offset = endOfLine(this.text, end);
    return { start: offset, end: offset, text: margin + line };
  }

  /** This file, and all that it imports, directly or through others. */
  reachedFiles(): Set<SourceFile> {
    const reached = new Set<SourceFile>([this]);
    for (const each of reached)
      for (const [, imported] of each.loadedImports) reached.add(imported);
    return reached;
  }

  /** The imports whose files could be read. */
  get loadedImports(): [Import, SourceFile][] {
    return [...this.imports].filter(
      (entry): entry is [Import, SourceFile] => entry[1] instanceof SourceFile,
    );
  }
}
