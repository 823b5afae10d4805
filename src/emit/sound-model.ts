import { isError } from '../diagnostics/diagnostic.js';
import { RapidError } from '../diagnostics/error.js';
import type { RapidModel } from '../model/types.js';
import type { Project } from '../semantics/project.js';

/** The entry model of a project that has no errors. */
export function soundModelOf({ model, diagnostics }: Project): RapidModel {
  if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);
  return model;
}

/** The entry model, then the imported ones. */
export function modelsOf({ files }: Project): RapidModel[] {
  return files.flatMap(({ model }) => model ?? []);
}
