// The parts of a document that describe it: info, tags, and what has no other place.

import type { InfoObject, TagObject } from 'openapi3-ts/oas31';
import type { RapidModel, ResourceAPI } from '../../model/types.js';
import { describe } from '../description.js';
import { vocabularyOf } from '../vocabulary.js';
import { type Context, compact, TAGS } from './context.js';
import type { Route } from './routes.js';

export function infoOf(
  model: RapidModel,
  api: ResourceAPI | undefined,
  context: Context,
): InfoObject {
  return compact({
    title: api?.title ?? model.title ?? api?.name ?? model.name,
    version: api?.version ?? '1.0.0',
    description: describe(api) ?? describe(model),
    ...context.extensionsOf(api),
  });
}

export function tagObjectsOf(model: RapidModel, routes: readonly Route[]): TagObject[] {
  const descriptions = new Map<string, string | undefined>();
  for (const { resource } of routes)
    descriptions.set(resource.name, descriptions.get(resource.name) ?? describe(resource));
  for (const { name, value } of model.extensions ?? []) {
    if (name.startsWith(`${TAGS}.`)) descriptions.set(name.slice(TAGS.length + 1), value);
  }
  return [...descriptions].map(([name, description]) => compact({ name, description }));
}

// Keys of the model that are copied as they are.
const DETAILS = ['kind', 'name', 'title', 'version', 'specURL', 'derivedFrom'];

/** Elements that OpenAPI has no object for, if they say more than their name. */
export function otherElementsOf(
  model: RapidModel,
  apis: readonly ResourceAPI[],
  context: Context,
): object[] {
  const { mediaTypes, relations } = vocabularyOf(model, apis);
  const elements = [
    model,
    ...apis.slice(1),
    ...model.dataModels,
    ...mediaTypes,
    ...relations,
    model.securitySchemesLibrary ?? [],
  ].flat();
  return elements
    .map((element) =>
      compact({
        ...Object.fromEntries(Object.entries(element).filter(([key]) => DETAILS.includes(key))),
        description: describe(element),
        ...(element.kind === 'resourceAPI' || element.kind === 'mediaType'
          ? context.extensionsOf(element)
          : {}),
      }),
    )
    .filter((entry) => Object.keys(entry).length > 2);
}
