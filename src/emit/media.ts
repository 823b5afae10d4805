import type { Method } from '../model/types.js';
import type { Project } from '../semantics/project.js';
import type { EffectiveMessage } from '../semantics/views.js';

export function isJSON(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(?:;|$)/i.test(mediaType);
}

/** HTTP gives these responses no body, whatever a model says. */
export function isBodiless({ statusCode }: EffectiveMessage, { httpMethod }: Method): boolean {
  return httpMethod === 'HEAD' || statusCode === 204 || statusCode === 304;
}

/** A message's media types. Without any, those that its API defines hold, or else JSON. */
export function mediaTypesOf(
  message: EffectiveMessage,
  method: Method,
  project: Project,
): readonly string[] {
  if (message.mediaTypes.length > 0) return [...new Set(message.mediaTypes)];
  const api = project.parentOf(project.parentOf(method) ?? method);
  const defined = api?.kind === 'resourceAPI' ? api.mediaTypeDefinitions : undefined;
  return defined?.map(({ name }) => name) ?? ['application/json'];
}
