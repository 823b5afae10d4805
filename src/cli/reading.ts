import { SettingsFinder } from '../files/find-settings.js';
import { describeFault } from '../files/settings-for.js';
import { preferring, type Settings } from '../settings/settings.js';
import { NO_LIMITS, type ParseOptions } from '../syntax/options.js';
import { UsageError } from './exit.js';
import { type Input, STDIN } from './inputs.js';

/** The flags of every command that reads models. */
export interface ReadingFlags {
  readonly strict?: boolean;
  readonly docTags?: boolean;
  readonly ignore?: string[];
  /** False under --no-limits. */
  readonly limits?: boolean;
}

/** What the nearest settings file says. A broken one ends the run. Several inputs can share a `finder`. */
export async function settingsOf(
  { path }: Input,
  finder = new SettingsFinder(),
): Promise<Settings> {
  const found = await (path === STDIN ? finder.ofFolder(process.cwd()) : finder.ofInput(path));
  if (found?.fault) throw new UsageError(describeFault(found.fault));
  return found?.settings ?? {};
}

/** A flag wins over a setting. */
export function parseOptionsOf(flags: ReadingFlags, settings: Settings = {}): ParseOptions {
  const { docTags, ignore } = preferring(flags, settings);
  return { docTags, ignore, limits: flags.limits === false ? NO_LIMITS : undefined };
}
