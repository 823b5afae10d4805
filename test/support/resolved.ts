import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { walk } from '../../src/index.js';
import { toResolvedModel } from '../../src/resolved.js';
import { PRIMITIVES } from '../../src/semantics/names/built-ins.js';

export const RESOLVED_SCHEMA = JSON.parse(
  readFileSync('schema/resolved-model.schema.json', 'utf8'),
);
const fitsSchema = new Ajv({ strict: true }).compile(RESOLVED_SCHEMA);

export const byId = (list) => Object.fromEntries(list.map((each) => [each.id, each]));

/** The resolved model as a reader would get it, checked to be valid, whole and self-contained. */
export function resolvedOf(project) {
  const text = JSON.stringify(toResolvedModel(project));
  const json = JSON.parse(text);
  expect(fitsSchema(json) || fitsSchema.errors).toBe(true);
  expectNoStrayReference(json);
  const lost = [];
  walk(project.model, ({ documentation, markdown, docTags = [], extensions = [] }) => {
    const parts = [documentation, markdown, ...docTags, ...extensions].filter(Boolean);
    lost.push(...parts.filter((part) => !text.includes(JSON.stringify(part))));
  });
  expect(lost).toEqual([]);
  return json;
}

function expectNoStrayReference(json) {
  const idsOf = (list) => {
    const ids = list.map(({ id }) => id);
    expect([...new Set(ids)]).toEqual(ids);
    return ids;
  };
  const types = [...idsOf(json.types), ...PRIMITIVES.keys(), ...(json.primitiveTypes ?? [])];
  const resources = idsOf(json.resourceAPIs.flatMap((api) => api.resources));
  const payloads = idsOf(json.payloads);
  const targets = new Map([
    ...['type', 'baseType', 'rootType', 'extends', 'declaredIn'].map((key) => [key, types]),
    ['resource', resources],
    ['targetResource', resources],
    ['payload', payloads],
    ['items', payloads],
    ['dataModel', idsOf(json.dataModels)],
    ['library', idsOf(json.securitySchemesLibraries)],
    ['scheme', idsOf(json.securitySchemes)],
  ]);
  const strays = [];
  JSON.stringify(json, function (key, value) {
    const isReference = targets.has(key) && !(key === 'type' && this.kind === 'securityScheme');
    if (isReference) strays.push(...[value].flat().filter((id) => !targets.get(key).includes(id)));
    return value;
  });
  expect(strays).toEqual([]);
}
