import { URI } from 'vscode-uri';
import { failureOf, sourceFileOf } from '../loading/load-project.js';
import { isURL } from '../loading/locate.js';
import { type Host, type Source, SourceSet } from '../loading/source-set.js';
import { LINT_RULES } from '../semantics/lint/lint.js';
import type { SourceFile } from '../semantics/source-file.js';
import { type Buffer, type Document, Snapshot } from './snapshot.js';

export interface Settings {
  readonly docTags: boolean;
  readonly lint: boolean;
}

/** The files that are not open, by URI. */
export interface Storage {
  /** Throws if the file cannot be read. */
  read(uri: string): Promise<Source>;
  /** Every model in the workspace's folders. */
  list(): Promise<readonly string[]>;
}

/** Editors escape a URI in different ways, and this is the same for all of them. */
export const keyOf = (uri: string): string => URI.parse(uri).toString();

function locate(reference: string, from: string): string {
  if (/^[a-z]:[\\/]/i.test(reference)) return URI.file(reference.replaceAll('\\', '/')).toString();
  if (isURL(reference)) return keyOf(reference);
  if (!URI.parse(from).path.startsWith('/'))
    throw new Error('this document is not saved in a folder yet');
  const escaped = reference
    .replaceAll('\\', '/')
    .replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return keyOf(new URL(escaped, from).href);
}

function isSame(a: Source, b: Source): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Knows the open documents and the settings, and makes snapshots of them on demand. */
export class Workspace {
  private readonly buffers = new Map<string, Buffer>();
  private parsed = new Map<string, { source: Source; file: SourceFile }>();
  private ofOpenFiles: Promise<Snapshot> | undefined;
  /** Loads share parsed files and fill in their imports, so they take turns. */
  private lastLoad: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly storage: Storage,
    private settings: Settings = { docTags: false, lint: true },
  ) {}

  configure(settings: Settings): void {
    this.settings = settings;
    this.parsed = new Map();
    this.refresh();
  }

  /** Opens or changes a document. Without `text`, closes it. */
  update(uri: string, text?: string): void {
    if (text === undefined) this.buffers.delete(keyOf(uri));
    else this.buffers.set(keyOf(uri), { uri, text });
    this.refresh();
  }

  /** Call this when a file that is not open may have changed. */
  refresh(): void {
    this.ofOpenFiles = undefined;
  }

  /** A document, among the open ones and their imports. */
  async document(uri: string): Promise<Document | undefined> {
    if (!this.buffers.has(keyOf(uri))) return this.entry(uri);
    this.ofOpenFiles ??= this.load([...this.buffers.keys()], this.settings.lint);
    return documentIn(await this.ofOpenFiles, uri);
  }

  /** A document as the entry of its own project, which is how the exports see it. */
  async entry(uri: string): Promise<Document | undefined> {
    return documentIn(await this.load([keyOf(uri)], false), uri);
  }

  /** Every model of the workspace, open or not. */
  async everything(): Promise<Snapshot> {
    const closed = await this.storage.list();
    return this.load([...this.buffers.keys(), ...closed.map(keyOf)], false);
  }

  /** What the files of a snapshot would be with other texts. The workspace itself stays as it is. */
  trial({ files }: Snapshot, textOf: (file: SourceFile) => string): Promise<Snapshot> {
    const copy = new Workspace(this.storage, this.settings);
    for (const file of files) copy.update(file.path, textOf(file));
    return copy.load(
      files.map(({ path }) => path),
      false,
    );
  }

  private load(entries: readonly string[], lint: boolean): Promise<Snapshot> {
    const buffers = new Map(this.buffers);
    const snapshot = this.lastLoad.then(async () => {
      const sources = new SourceSet(this.hostFor(buffers));
      for (const key of entries) await sources.add(key);
      const files = await sources.complete();
      const used = new Set([...files.map(({ path }) => path), ...buffers.keys()]);
      for (const key of this.parsed.keys()) if (!used.has(key)) this.parsed.delete(key);
      return new Snapshot(files, lint ? LINT_RULES : [], buffers);
    });
    this.lastLoad = snapshot.then(
      () => {},
      () => {},
    );
    // Its files may now import newer ones than an earlier snapshot knows.
    this.refresh();
    return snapshot;
  }

  private hostFor(buffers: ReadonlyMap<string, Buffer>): Host {
    const read = async (key: string): Promise<Source> =>
      buffers.get(key)?.text ?? this.storage.read(key);
    const open = async (key: string): Promise<SourceFile> => {
      const source = await read(key);
      const known = this.parsed.get(key);
      if (known && isSame(known.source, source)) return known.file;
      const file = sourceFileOf(key, source, this.settings);
      this.parsed.set(key, { source, file });
      return file;
    };
    return { locate, identify: (key) => key, open, probe: read, explain: failureOf };
  }
}

export function documentIn(snapshot: Snapshot, uri: string): Document | undefined {
  const key = keyOf(uri);
  const file = snapshot.files.find(({ path }) => path === key);
  return file && snapshot.documentOf(file);
}
