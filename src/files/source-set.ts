import { realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { ExternalExample, RapidModel } from '../model/types.js';
import { type Failure, SourceFile } from '../semantics/source-file.js';
import { limitsOf, type ParseOptions } from '../syntax/options.js';
import { isURL, locate } from './locate.js';
import { readBytes } from './read.js';
import { reasonOf } from './reason.js';

type Source = string | Uint8Array;

/** Options for `load`. */
export interface LoadOptions extends Omit<ParseOptions, 'file'> {
  /** Also warns of what is legal, but probably not what was meant. */
  readonly lint?: boolean;
  /**
   * Supplies files, such as an editor's unsaved ones. It gets an absolute path, or the URL of a
   * remote import. Return `undefined` to use the disk, or throw if the file cannot be read.
   */
  readonly readFile?: (path: string) => Source | undefined | Promise<Source | undefined>;
}

const REMOTE: Failure = {
  reason: 'only local files are read',
  hint: "Save a copy beside the model and use its path. In the library, load's readFile option can supply it.",
};

class RemoteError extends Error {}

/** Reads files and whatever they import, each once. */
export class SourceSet {
  private readonly byIdentity = new Map<string, SourceFile>();

  constructor(private readonly options: LoadOptions) {}

  /** Adds an entry file. A `source` that is given stands for its content. */
  async add(path: string, source?: Source): Promise<SourceFile> {
    const absolute = absoluteOf(path);
    const identity = isURL(path) ? path : await realpath(absolute).catch(() => absolute);
    let file = this.byIdentity.get(identity);
    if (!file) {
      const { locations, docTags, limits } = this.options;
      file = new SourceFile(path, source ?? (await this.read(path)), {
        locations,
        docTags,
        limits,
      });
      this.byIdentity.set(identity, file);
    }
    return file;
  }

  /** Follows every import, and returns all the files in the order that they were found. */
  async complete(): Promise<SourceFile[]> {
    // A map's iterator also reaches the entries that are added on the way.
    for (const file of this.byIdentity.values()) {
      for (const entry of file.model?.imports ?? []) {
        file.imports.set(entry, await orFailure(() => this.add(locate(entry.from, file.path))));
      }
      for (const example of externalExamplesOf(file.model)) {
        const failure = await orFailure(() => this.probe(locate(example.path, file.path)));
        if (failure) file.unreadableExamples.set(example, failure);
      }
    }
    return [...this.byIdentity.values()];
  }

  private async read(path: string): Promise<Source> {
    const supplied = await this.options.readFile?.(absoluteOf(path));
    if (supplied !== undefined) return supplied;
    await requireRegularFile(path);
    return readBytes(path, limitsOf(this.options).maxBytes);
  }

  private async probe(path: string): Promise<undefined> {
    if ((await this.options.readFile?.(absoluteOf(path))) === undefined)
      await requireRegularFile(path);
  }
}

function absoluteOf(path: string): string {
  return isURL(path) ? path : resolve(path);
}

// Opening a pipe or a device could wait for ever.
async function requireRegularFile(path: string): Promise<void> {
  if (isURL(path)) throw new RemoteError();
  if (!(await stat(path)).isFile()) throw new Error('it is not a regular file');
}

export async function orFailure<Result>(action: () => Promise<Result>): Promise<Result | Failure> {
  try {
    return await action();
  } catch (error) {
    return error instanceof RemoteError ? REMOTE : { reason: reasonOf(error) };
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
