import registeredMediaTypes from 'mime-db';
import type { Method } from '../../model/types.js';
import { essenceOf } from '../names/built-ins.js';
import type { Project } from '../project.js';
import type { EffectiveMessage, Payload } from '../views.js';

export function isJSON(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(?:;|$)/i.test(mediaType);
}

/** An image, a sound, or a file such as a PDF. Such a body is those bytes, whatever its structure says. */
export function isBytes(mediaType: string): boolean {
  const essence = essenceOf(mediaType);
  if (isJSON(essence)) return false;
  if (/^(?:image|audio|video|font)\//.test(essence)) return true;
  const isFile = essence.startsWith('application/') && registeredMediaTypes[essence]?.extensions;
  return Boolean(isFile) && !/[/+.-](?:xml|dtd|yaml|toml|json5|ndjson|cbor)$|script$/.test(essence);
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

/** Whether a message has a payload, and HTTP lets it travel. */
export function hasBody(message: EffectiveMessage, method: Method): boolean {
  const isResponse = message.statusCode !== undefined || message.declaration?.kind === 'response';
  return message.payload !== undefined && !(isResponse && isBodiless(message, method));
}

/** A message's payload, unless nothing of it travels: there is no body, or only bytes. */
export function structuredPayloadOf(
  message: EffectiveMessage,
  method: Method,
  project: Project,
): Payload | undefined {
  if (!hasBody(message, method)) return undefined;
  return mediaTypesOf(message, method, project).every(isBytes) ? undefined : message.payload;
}

/** JSON is asked for wherever the model offers it. */
export function preferredOf(mediaTypes: readonly string[]): string {
  return mediaTypes.find(isJSON) ?? mediaTypes[0] ?? '';
}

/** The `Accept` header of a call, which is empty if no response has a body. */
export function acceptOf(method: Method, project: Project): string {
  const responses = project.effectiveMethod(method).responses.filter(({ payload }) => payload);
  const types = responses.map((response) => preferredOf(mediaTypesOf(response, method, project)));
  return [...new Set(types)].join(', ');
}
