import { sourceFileOf } from '../loading/load-project.js';
import type { Source } from '../loading/source-set.js';
import type { SourceFile } from '../semantics/source-file.js';
import type { Settings } from '../settings/settings.js';

function isSame(a: Source, b: Source): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** The last parse of each file, for each way to read it. */
export class ParseCache {
  private readonly entries = new Map<string, { source: Source; file: SourceFile }>();

  fileOf(path: string, source: Source, { docTags = true, ignore = [] }: Settings): SourceFile {
    const key = JSON.stringify([path, docTags, ignore]);
    let entry = this.entries.get(key);
    if (!entry || !isSame(entry.source, source)) {
      entry = { source, file: sourceFileOf(path, source, { docTags, ignore }) };
      this.entries.set(key, entry);
    }
    return entry.file.withoutImports();
  }

  forget(isGone: (path: string) => boolean): void {
    for (const [key, { file }] of this.entries) if (isGone(file.path)) this.entries.delete(key);
  }
}
