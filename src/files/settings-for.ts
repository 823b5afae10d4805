import { realpath, stat } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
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
 * The settings that the command would use for a model, or for the models directly in a folder: those of
 * the nearest `rapid-ml.config.json`, or `{}` if there is none. Pass them as the options of any function
 * that reads a model.
 *
 * @throws {Error} If the settings file is broken.
 */
export async function settingsFor(path: string | URL): Promise<Settings> {
  const input = typeof path === 'string' ? path : fileURLToPath(path);
  const isFolder = (await stat(input).catch(() => undefined))?.isDirectory();
  const finder = new SettingsFinder();
  const found = isFolder
    ? ((await finder.ofFolder(resolve(input))) ?? (await finder.ofFolder(await realpath(input))))
    : await finder.ofInput(input);
  if (found?.fault) throw new Error(describeFault(found.fault));
  return found?.settings ?? {};
}
