import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { runtime } from '../../generated/runtime.js';
import type { Project } from '../../semantics/project.js';
import { type NamingOptions, standInsOf } from '../short-names.js';
import { soundModelOf } from '../sound-model.js';
import { Catalog } from './catalog.js';
import { clientFile, unsendableCallsOf } from './client.js';
import { Factories } from './factories.js';
import { typesFile } from './types.js';
import { HEADER, LIBRARY } from './writer.js';

/** A file of generated code. */
export interface GeneratedFile {
  /** Its name within the output folder. */
  readonly path: string;
  /** Its text, with empty protected regions. */
  readonly content: string;
  /** Warnings about code in it that cannot work, if there is any. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** Every file that a run can write. */
export const FILE_NAMES = ['types.ts', 'factories.ts', 'client.ts', 'runtime.ts'];

/**
 * Generates types, test factories and a client for each API. It writes nothing: the command does
 * that, and keeps what is in the protected regions.
 *
 * @throws {RapidError} If the project has errors.
 */
export function toTypeScript(project: Project, options: NamingOptions = {}): GeneratedFile[] {
  const model = soundModelOf(project);
  const catalog = new Catalog(project, model, standInsOf(project, options));
  const files = [
    { path: 'types.ts', content: typesFile(catalog) },
    { path: 'factories.ts', content: new Factories(catalog).file() },
  ];
  if (catalog.model.resourceAPIs.length === 0) return files;
  const diagnostics = unsendableCallsOf(catalog);
  return [
    ...files,
    {
      path: 'client.ts',
      content: clientFile(catalog),
      ...(diagnostics.length > 0 && { diagnostics }),
    },
    { path: 'runtime.ts', content: `${HEADER}\n${LIBRARY}\n\n${runtime}` },
  ];
}
