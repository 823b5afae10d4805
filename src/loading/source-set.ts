import type { ExternalExample, RapidModel } from '../model/types.js';
import type { Failure, SourceFile } from '../semantics/source-file.js';

export type Source = string | Uint8Array;

/** Where files come from: a disk, an editor, or a caller's own function. */
export interface Host {
  /** The file that a reference in the file `from` means. */
  locate(reference: string, from: string): string | Promise<string>;
  /** The same for every name of one file. */
  identify(path: string): string | Promise<string>;
  /** Reads and parses a file, or throws. A `source` that is given stands for its content. */
  open(path: string, source?: Source): Promise<SourceFile>;
  /** Throws if a file could not be read. */
  probe(path: string): Promise<unknown>;
  /** Words what one of these threw. */
  explain(error: unknown): Failure;
}

/** Reads files and whatever they import, each once. */
export class SourceSet {
  private readonly byIdentity = new Map<string, SourceFile>();

  constructor(private readonly host: Host) {}

  /** Adds an entry file. */
  add(path: string, source?: Source): Promise<SourceFile | Failure> {
    return this.orFailure(() => this.open(path, source));
  }

  /** Follows every import, and returns all the files in the order that they were found. */
  async complete(): Promise<SourceFile[]> {
    const { host } = this;
    // A map's iterator also reaches the entries that are added on the way.
    for (const file of this.byIdentity.values()) {
      for (const entry of file.model?.imports ?? []) {
        file.imports.set(
          entry,
          await this.orFailure(async () => this.open(await host.locate(entry.from, file.path))),
        );
      }
      for (const example of externalExamplesOf(file.model)) {
        const failure = await this.orFailure(
          async () => void (await host.probe(await host.locate(example.path, file.path))),
        );
        if (failure) file.unreadableExamples.set(example, failure);
      }
    }
    return [...this.byIdentity.values()];
  }

  private async open(path: string, source?: Source): Promise<SourceFile> {
    const identity = await this.host.identify(path);
    const file = this.byIdentity.get(identity) ?? (await this.host.open(path, source));
    this.byIdentity.set(identity, file);
    return file;
  }

  private async orFailure<Result>(action: () => Promise<Result>): Promise<Result | Failure> {
    try {
      return await action();
    } catch (error) {
      return this.host.explain(error);
    }
  }
}

function externalExamplesOf(model: RapidModel | undefined): ExternalExample[] {
  const resources = model?.resourceAPIs.flatMap((api) => api.resources) ?? [];
  const messages = resources.flatMap(({ methods }) =>
    methods.flatMap(({ request, responses }) => [request, ...responses]),
  );
  return [...resources, ...messages].flatMap(
    (owner) => owner?.examples?.filter((example) => 'path' in example) ?? [],
  );
}
