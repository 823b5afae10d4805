import { URI } from 'vscode-uri';
import { isURL } from '../loading/locate.js';
import type { Source } from '../loading/source-set.js';
import type { SettingsReading } from '../settings/parse-settings.js';

/** The files that are not open, by URI. */
export interface Storage {
  /** Throws if the file cannot be read. */
  read(uri: string): Promise<Source>;
  /** Every model in the workspace's folders. */
  list(): Promise<readonly string[]>;
  /** The file that a reference in the file `from` means. */
  locate(reference: string, from: string): string | Promise<string>;
  /** The same for every URI of one file. */
  identify(uri: string): string | Promise<string>;
  /** What the nearest settings file says, for each of these models that has one. */
  settingsOf(uris: readonly string[]): Promise<ReadonlyMap<string, SettingsReading>>;
}

/** Editors escape a URI in different ways, and this is the same for all of them. */
export const keyOf = (uri: string): string => URI.parse(uri).toString();

/** Resolves a reference by the text of the URI alone, for a file that is on no disk. */
export function locateByURI(reference: string, from: string): string {
  if (/^[a-z]:[\\/]/i.test(reference)) return URI.file(reference.replaceAll('\\', '/')).toString();
  if (isURL(reference)) return keyOf(reference);
  if (!URI.parse(from).path.startsWith('/'))
    throw new Error('this document is not saved in a folder yet');
  const escaped = reference
    .replaceAll('\\', '/')
    .replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent);
  return keyOf(new URL(escaped, from).href);
}
