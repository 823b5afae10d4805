import { preferredOf } from '../../model/media-types.js';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { statusOf } from '../../model/status.js';
import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import type {
  Endpoint,
  EndpointParameter,
  EndpointRequest,
  EndpointResponse,
} from '../endpoint.js';
import type { Project } from '../project.js';
import type { EffectiveMessage, SecurityRequirement } from '../views.js';
import { isBytes } from './bytes.js';

function allowsBodyIn(statusCode: number, { httpMethod }: Method): boolean {
  return httpMethod !== 'HEAD' && statusCode !== 204 && statusCode !== 304;
}

export function endpointOf(method: Method, project: Project): Endpoint {
  const resource = project.parentOf(method) as Resource;
  const api = project.parentOf(resource) as ResourceAPI;
  const { request: sent, responses: answers, security } = project.effectiveMethod(method);

  const request = messageOf(sent, true, api, project);
  const responses = answers.map((answer): EndpointResponse => {
    const statusCode = statusOf(answer);
    const allowsBody = allowsBodyIn(statusCode, method);
    const message = messageOf(answer, allowsBody, api, project);
    return Object.assign(message, { statusCode, allowsBody, scheme: undefined });
  });
  return {
    method,
    resource,
    api,
    parameters: merged(project.parametersOf(resource), request.parameters),
    request,
    responses: [...responses, ...refusalsOf(method, security, responses)],
    accept: acceptOf(answers, api),
    security,
  };
}

/** The request's replace the resource's. Of two alike in one list, the first counts. */
function merged(...lists: (readonly EndpointParameter[])[]): EndpointParameter[] {
  const byKey = new Map<string, EndpointParameter>();
  for (const list of lists) {
    const seen = new Set<string>();
    for (const parameter of list) {
      const key = parameterKeyOf(parameter);
      if (!seen.has(key)) byKey.set(key, parameter);
      seen.add(key);
    }
  }
  return [...byKey.values()];
}

function messageOf(
  message: EffectiveMessage,
  allowsBody: boolean,
  api: ResourceAPI,
  project: Project,
): EndpointRequest {
  const { declaration, documentation, markdown, body, payload: shape, examples } = message;
  const hasBody = allowsBody && shape !== undefined;
  const hasContent = hasBody || (allowsBody && examples.length > 0);
  const mediaTypes = hasContent ? mediaTypesOf(message, api) : [];
  const binaryMediaTypes = hasBody ? mediaTypes.filter(isBytes) : [];
  return {
    declaration,
    documentation,
    markdown,
    body,
    shape,
    hasBody,
    payload: hasBody && binaryMediaTypes.length < mediaTypes.length ? shape : undefined,
    mediaTypes,
    binaryMediaTypes,
    parameters: declaration ? project.parametersOf(declaration) : [],
    examples,
  };
}

/** Without any of its own or its resource's, those that its API defines hold, or else JSON. */
function mediaTypesOf({ mediaTypes }: EffectiveMessage, api: ResourceAPI): readonly string[] {
  if (mediaTypes.length > 0) return [...new Set(mediaTypes)];
  return api.mediaTypeDefinitions?.map(({ name }) => name) ?? ['application/json'];
}

// A HEAD asks for the headers that the body would have, so its types count too.
function acceptOf(responses: readonly EffectiveMessage[], api: ResourceAPI): string {
  const types = responses
    .filter(({ payload }) => payload)
    .map((each) => preferredOf(mediaTypesOf(each, api)));
  return [...new Set(types)].join(', ');
}

/** The schemes' error responses, for the statuses that the method does not declare. */
function refusalsOf(
  method: Method,
  security: readonly SecurityRequirement[],
  own: readonly EndpointResponse[],
): EndpointResponse[] {
  if (!security.some(({ scheme }) => scheme.errorResponses)) return [];
  const declared = new Set(own.map(({ statusCode }) => statusCode));
  return [...new Set(security.map(({ scheme }) => scheme))].flatMap((scheme) =>
    (scheme.errorResponses ?? [])
      .filter(({ statusCode }) => !declared.has(statusCode))
      .map((error) => ({
        declaration: error,
        documentation: error.documentation,
        markdown: error.markdown,
        body: undefined,
        shape: undefined,
        hasBody: false,
        payload: undefined,
        mediaTypes: [],
        binaryMediaTypes: [],
        parameters: [],
        examples: [],
        statusCode: error.statusCode,
        allowsBody: allowsBodyIn(error.statusCode, method),
        scheme,
      })),
  );
}
