import { basename } from 'node:path';
import { expect } from 'vitest';
import { load } from '../../src/node.js';

/** Loads main.rapid from memory. A string stands for that one file. */
export function projectOf(source, options = {}) {
  const files = typeof source === 'string' ? { 'main.rapid': source } : source;
  return load('main.rapid', { ...options, readFile: (path) => files[basename(path)] });
}

/** A project with no error and no warning. A test that expects a warning names it in `ignore`. */
export async function soundProjectOf(source, options?) {
  const project = await projectOf(source, options);
  expect(project.diagnostics).toEqual([]);
  return project;
}

export const typeNamed = (project, name) =>
  project.files
    .flatMap(({ model }) => model.dataModels.flatMap(({ types }) => types))
    .find((type) => type.name === name);

export const times = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index)).flat();
