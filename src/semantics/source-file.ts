import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import type { ExternalExample, Import, RapidModel } from '../model/types.js';
import type { ParseOptions } from '../syntax/options.js';
import { read } from '../syntax/read.js';
import { SourceMap } from '../syntax/source-map.js';
import type { Lines } from '../text/lines.js';

/** Why a file could not be read. */
export interface Failure {
  readonly reason: string;
  readonly hint?: string;
}

/** One parsed file. Whoever reads the files fills in what it refers to. */
export class SourceFile {
  readonly text: string;
  readonly model: RapidModel | undefined;
  readonly syntaxDiagnostics: readonly Diagnostic[];
  readonly firstError: Diagnostic | undefined;
  readonly lines: Lines;
  readonly sourceMap = new SourceMap();
  readonly imports = new Map<Import, SourceFile | Failure>();
  readonly unreadableExamples = new Map<ExternalExample, Failure>();

  constructor(
    readonly path: string,
    source: string | Uint8Array,
    readonly options: ParseOptions,
  ) {
    const reading = read(source, { ...options, file: path, sourceMap: this.sourceMap });
    this.text = reading.text;
    this.model = reading.model;
    this.syntaxDiagnostics = reading.diagnostics;
    this.firstError = reading.diagnostics.find(isError);
    this.lines = reading.lines;
  }

  /** The imports whose files could be read. */
  get loadedImports(): [Import, SourceFile][] {
    return [...this.imports].filter(
      (entry): entry is [Import, SourceFile] => entry[1] instanceof SourceFile,
    );
  }
}
