import { failureOf } from '../loading/load-project.js';
import { type Host, SourceSet } from '../loading/source-set.js';
import { memo } from '../semantics/memo.js';
import type { SourceFile } from '../semantics/source-file.js';
import { forChecking, preferring, type Settings } from '../settings/settings.js';
import { ParseCache } from './parse-cache.js';
import { type Buffer, type Document, Snapshot } from './snapshot.js';
import { keyOf, type Storage } from './storage.js';

const DEFAULTS: Settings = { lint: true };

/** The files to start from, each with its settings. Imports take those of the first. */
type Entries = ReadonlyMap<string, Settings>;

/** Knows the open documents and the settings, and makes snapshots of them on demand. */
export class Workspace {
  private readonly buffers = new Map<string, Buffer>();
  private readonly parses = new ParseCache();
  private ofEditor = DEFAULTS;
  /** The open documents that were loaded since anything changed. */
  private readonly current = new Map<string, Promise<Document | undefined>>();
  /** Earlier snapshots, whose analysis serves again if a load finds the same files. */
  private readonly lastOfBuffer = new Map<string, Snapshot>();
  private lastOfEverything: Snapshot | undefined;

  constructor(private readonly storage: Storage) {}

  /** Takes the editor's settings, over which a settings file wins. */
  configure(settings: Settings): void {
    this.ofEditor = preferring(settings, DEFAULTS);
    this.refresh();
  }

  /** Opens or changes a document. */
  update(uri: string, text: string): void {
    this.buffers.set(keyOf(uri), { uri, text });
    this.refresh();
  }

  close(uri: string): void {
    const key = keyOf(uri);
    this.buffers.delete(key);
    this.lastOfBuffer.delete(key);
    this.parses.forget((path) => path === key);
    this.refresh();
  }

  /** Call this when a file that is not open may have changed. */
  refresh(): void {
    this.current.clear();
  }

  /** A document with its imports, as `rapid-ml check` sees it. */
  document(uri: string): Promise<Document | undefined> {
    const key = keyOf(uri);
    return this.buffers.has(key) ? memo(this.current, key, () => this.check(key)) : this.check(key);
  }

  /** A document with its imports, as the exports see it. */
  async toExport(uri: string): Promise<Document | undefined> {
    const entries = await this.entriesOf([keyOf(uri)], withoutChecks);
    return (await this.load(entries)).documentAt(keyOf(uri));
  }

  /** A document as `rapid-ml json` sees it, which reads tags only if the settings file says so. */
  async toConvert(uri: string): Promise<Document | undefined> {
    const key = keyOf(uri);
    const { docTags = false, ignore } =
      (await this.storage.settingsOf([key])).get(key)?.settings ?? {};
    return (await this.load(new Map([[key, { docTags, ignore }]]))).documentAt(key);
  }

  /**
   * Every model of the workspace, open or not. `checkpoint` is called between files, and may throw.
   * Where one file has several URIs, it goes by `preferred` or by that of an open document.
   */
  async everything(checkpoint?: () => void, preferred?: string): Promise<Snapshot> {
    checkpoint?.();
    const uris = [...this.buffers.keys(), ...(await this.storage.list())];
    const load = async (keys: readonly string[]): Promise<Snapshot> => {
      const entries = await this.entriesOf(keys.map(keyOf), forSearching);
      return (await this.load(entries, checkpoint)).orEqual(this.lastOfEverything);
    };
    let snapshot = await load(uris);
    if (preferred && !snapshot.documentAt(keyOf(preferred)))
      snapshot = await load([preferred, ...uris]);
    const used = new Set([...this.buffers.keys(), ...snapshot.files.map(({ path }) => path)]);
    this.parses.forget((path) => !used.has(path));
    this.lastOfEverything = snapshot;
    return snapshot;
  }

  /** What the files of a snapshot would be with other texts. The workspace itself stays as it is. */
  trial({ files }: Snapshot, textOf: (file: SourceFile) => string): Promise<Snapshot> {
    const copy = new Workspace(this.storage);
    for (const file of files) copy.update(file.path, textOf(file));
    return copy.load(new Map(files.map(({ path, options }) => [path, options])));
  }

  private async check(key: string): Promise<Document | undefined> {
    const loaded = await this.load(await this.entriesOf([key], forChecking));
    const snapshot = loaded.orEqual(this.lastOfBuffer.get(key));
    if (this.buffers.has(key)) this.lastOfBuffer.set(key, snapshot);
    return snapshot.documentAt(key);
  }

  private async entriesOf(
    keys: readonly string[],
    adapt: (settings: Settings) => Settings,
  ): Promise<Entries> {
    const found = await this.storage.settingsOf(keys);
    return new Map(
      keys.map((key) => [key, adapt(preferring(found.get(key)?.settings ?? {}, this.ofEditor))]),
    );
  }

  private async load(entries: Entries, checkpoint?: () => void): Promise<Snapshot> {
    const [settings = {}] = entries.values();
    const { host, buffersUsed } = this.hostFor((key) => entries.get(key) ?? settings);
    const sources = new SourceSet(host);
    for (const key of entries.keys()) {
      checkpoint?.();
      await sources.add(key);
    }
    const files = await sources.complete();
    checkpoint?.();
    return new Snapshot(files, settings, buffersUsed);
  }

  /** A host for one load. An open document stands for its file, under whatever URI that is reached. */
  private hostFor(settingsOf: (key: string) => Settings): {
    host: Host;
    buffersUsed: Map<string, Buffer>;
  } {
    const { storage, parses } = this;
    const byKey = new Map(this.buffers);
    const identities = new Map<string, string | Promise<string>>();
    const identify = (key: string) => memo(identities, key, () => storage.identify(key));
    const bufferOf = async (key: string): Promise<Buffer | undefined> => {
      if (byKey.has(key)) return byKey.get(key);
      for (const [other, buffer] of byKey)
        if ((await identify(other)) === (await identify(key))) return buffer;
      return undefined;
    };
    const buffersUsed = new Map<string, Buffer>();
    const host: Host = {
      locate: (reference, from) => storage.locate(reference, from),
      identify,
      async open(key) {
        const buffer = await bufferOf(key);
        if (buffer) buffersUsed.set(key, buffer);
        const source = buffer?.text ?? (await storage.read(key));
        return parses.fileOf(key, source, settingsOf(key));
      },
      probe: async (key) => (await bufferOf(key)) ?? storage.read(key),
      explain: failureOf,
    };
    return { host, buffersUsed };
  }
}

function withoutChecks({ docTags, ignore, shortNames }: Settings): Settings {
  return { docTags, ignore, shortNames };
}

/** A search reads names in tags, and has no use for the optional checks. */
function forSearching(settings: Settings): Settings {
  return withoutChecks(forChecking(settings));
}
