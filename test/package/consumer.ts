// Compiled and run outside the checkout, against the installed package.
import { createRequire } from 'node:module';
import { parse, type RapidModel, validate, walk } from 'rapid-ml';
import { editComments, format, stringify } from 'rapid-ml/format';
import { toHTML } from 'rapid-ml/html';
import { load, parseFile, settingsFor } from 'rapid-ml/node';
import { toOpenAPI } from 'rapid-ml/openapi';
import { loadProject } from 'rapid-ml/project';
import { type ResolvedModel, toResolvedModel } from 'rapid-ml/resolved';
import { toTypeScript } from 'rapid-ml/typescript';

const { resolve } = createRequire(import.meta.url);
const settings = await settingsFor('notes.rapid');
const model: RapidModel = await parseFile('notes.rapid', settings);
const types: string[] = [];
walk(model, { primitiveProperty: (property) => types.push(property.type) });

// @ts-expect-error The types know the model's keys.
parse('rapidModel Zoo').colour;

const project = await load('notes.rapid', settings);
const inMemory = await loadProject('a.rapid', { readFile: () => stringify(model) });
const resolved: ResolvedModel = toResolvedModel(project);
const results = {
  resolved: resolved.types[0]?.id === 'Notes.Data.Note',
  typescript: toTypeScript(project)[0]?.content.includes('text: string'),
  html: toHTML(project).includes('What it says.'),
  openapi: toOpenAPI(project).document?.info.title === 'Notes',
  load: project.diagnostics.length === 0,
  loadProject: inMemory.diagnostics.length === 0,
  editComments: editComments('rapidModel Zoo', () => 'A.', settings).startsWith('/** A. */'),
  format: format(stringify(model), settings).includes('text : string!'),
  walk: types.join() === 'string',
  validate: validate(model).valid,
  schema: resolve('rapid-ml/schema.json').endsWith('.json'),
  resolvedSchema: resolve('rapid-ml/resolved-schema.json').endsWith('.json'),
  grammar: resolve('rapid-ml/grammar.ohm').endsWith('.ohm'),
};
console.log(Object.values(results).every(Boolean) ? 'all entry points work' : results);
