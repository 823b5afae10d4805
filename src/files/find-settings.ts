import { lstat, realpath } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { SettingsReading } from '../settings/parse-settings.js';
import { SETTINGS_FILE } from '../settings/settings.js';
import { isStream, readRegularFile } from './read.js';
import { reasonOf } from './reason.js';

const MOST_BYTES = 1 << 20;

/** Finds the settings of models. It looks in each folder once, so make a new one to see changes. */
export class SettingsFinder {
  private readonly byFolder = new Map<string, Promise<SettingsReading | undefined>>();

  /** A pipe has no folder of its own, so it gets the settings of the current one. */
  async ofInput(path: string): Promise<SettingsReading | undefined> {
    return (await isStream(path)) ? this.ofFolder(process.cwd()) : this.ofFile(path);
  }

  /** The nearest settings above a file, or else above the file that it links to. */
  async ofFile(path: string): Promise<SettingsReading | undefined> {
    return (
      (await this.ofFolder(dirname(resolve(path)))) ??
      this.ofFolder(dirname(await realpath(path).catch(() => resolve(path))))
    );
  }

  /** The nearest settings at or above an absolute path. */
  ofFolder(folder: string): Promise<SettingsReading | undefined> {
    const found = this.byFolder.get(folder) ?? this.search(folder);
    this.byFolder.set(folder, found);
    return found;
  }

  private async search(folder: string): Promise<SettingsReading | undefined> {
    const path = join(folder, SETTINGS_FILE);
    // A broken link counts as a file, so that it is reported.
    if (await lstat(path).catch(() => undefined)) return readSettings(path);
    return dirname(folder) === folder ? undefined : this.ofFolder(dirname(folder));
  }
}

async function readSettings(path: string): Promise<SettingsReading> {
  const { parseSettings } = await import('../settings/parse-settings.js');
  const content = await readRegularFile(path, MOST_BYTES).then(
    (bytes) => (bytes.length > MOST_BYTES ? new Error('it is too large') : bytes),
    (error: unknown) => new Error(reasonOf(error)),
  );
  return parseSettings(content, path);
}
