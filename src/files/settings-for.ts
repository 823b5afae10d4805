import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Settings } from '../settings/settings.js';
import { SettingsFinder } from './find-settings.js';

/** What is wrong with a settings file, and where, in one line. */
export function describeFault({ file = '', range, message, hint }: Diagnostic): string {
  const place = `${relative('.', file)}:${range.start.line}:${range.start.column}`;
  return `${place}: ${hint ? `${message} ${hint}` : message}`;
}

/**
 * The settings that the command would use for a model: those of the nearest `rapid-ml.config.json`,
 * or `{}` if there is none. Pass them as the options of any function that reads the model.
 *
 * @throws {Error} If the settings file is broken.
 */
export async function settingsFor(path: string | URL): Promise<Settings> {
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  const found = await new SettingsFinder().ofInput(file);
  if (found?.fault) throw new Error(describeFault(found.fault));
  return found?.settings ?? {};
}
