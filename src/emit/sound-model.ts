import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { RapidError } from '../diagnostics/error.js';
import type { RapidModel } from '../model/types.js';
import type { Project } from '../semantics/project.js';
import { findExcess } from './expansion.js';

/** Why a project cannot be exported, if it cannot. */
export function obstaclesOf(project: Project): Diagnostic[] {
  const errors = project.diagnostics.filter(isError);
  const excess = errors.length === 0 ? findExcess(project) : undefined;
  return excess ? [excess] : errors;
}

/** The entry model of a project that can be exported. */
export function soundModelOf(project: Project): RapidModel {
  const { model, diagnostics } = project;
  const obstacles = obstaclesOf(project);
  if (!model || obstacles.length > 0)
    throw new RapidError([...new Set([...diagnostics, ...obstacles])]);
  return model;
}

/** The entry model, then the imported ones. */
export function modelsOf({ files }: Project): RapidModel[] {
  return files.flatMap(({ model }) => model ?? []);
}
