import type { LinkRelation, MediaType, RapidModel, ResourceAPI } from '../model/types.js';

/** The media types and link relations that a model's libraries and these of its APIs define. */
export function vocabularyOf(
  model: RapidModel,
  apis: readonly ResourceAPI[],
): { mediaTypes: MediaType[]; relations: LinkRelation[] } {
  return {
    mediaTypes: [model.mediaTypesLibrary, ...apis].flatMap(
      (owner) => owner?.mediaTypeDefinitions ?? [],
    ),
    relations: [model.linkRelationsLibrary, ...apis].flatMap(
      (owner) => owner?.linkRelationDefinitions ?? [],
    ),
  };
}
