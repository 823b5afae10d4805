import { sourceFileOf } from '../loading/load-project.js';
import type { Source } from '../loading/source-set.js';
import type { SourceFile } from '../semantics/source-file.js';

function isSame(a: Source, b: Source): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** The last parse of each file, with tags and without. */
export class ParseCache {
  private readonly entries = new Map<string, { source: Source; file: SourceFile }>();

  fileOf(path: string, source: Source, docTags = false): SourceFile {
    const key = `${docTags} ${path}`;
    let entry = this.entries.get(key);
    if (!entry || !isSame(entry.source, source)) {
      entry = { source, file: sourceFileOf(path, source, { docTags }) };
      this.entries.set(key, entry);
    }
    return entry.file.withoutImports();
  }

  forget(isGone: (path: string) => boolean): void {
    for (const [key, { file }] of this.entries) if (isGone(file.path)) this.entries.delete(key);
  }
}
