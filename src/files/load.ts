import { fileURLToPath } from 'node:url';
import { type LoadOptions, loadFrom } from '../loading/load-project.js';
import type { Project } from '../semantics/project.js';
import { diskHost } from './disk.js';

/**
 * Reads a model and its imports, resolves their names and checks them. It never throws on bad
 * input: a missing or broken file is among the project's `diagnostics`.
 */
export async function load(path: string | URL, options: LoadOptions = {}): Promise<Project> {
  const file =
    path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path);
  return loadFrom(diskHost(options), file, options);
}
