import { parameterKeyOf } from '../../model/parameter-key.js';
import { forbidsBody, statusOf } from '../../model/status.js';
import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import { segmentsOf } from '../../model/uri.js';
import type { Elements } from '../elements.js';
import type {
  Endpoint,
  EndpointContent,
  EndpointMessage,
  EndpointParameter,
  EndpointRequest,
  EndpointResponse,
} from '../endpoint.js';
import type { Project } from '../project.js';
import type { Payload, SecurityRequirement } from '../views.js';
import { encodingOf, isBytes, preferredOf, readingOf } from './encodings.js';
import { mediaTypesOfExample } from './examples.js';
import type { EffectiveMessage, EffectiveMethod } from './methods.js';
import { withTagText } from './parameter-tags.js';
import { bodyToSend, isListInForm } from './request-body.js';

function allowsBodyIn(statusCode: number, { httpMethod }: Method): boolean {
  return httpMethod !== 'HEAD' && !forbidsBody(statusCode);
}

export function endpointOf(
  method: Method,
  { request: sent, responses: answers, security }: EffectiveMethod,
  project: Project,
  elements: Elements,
): Endpoint {
  const resource = project.parentOf(method) as Resource;
  const api = project.parentOf(resource) as ResourceAPI;

  const request = requestOf(sent, method, api, project);
  const responses = answers.map((answer): EndpointResponse => {
    const statusCode = statusOf(answer);
    const allowsBody = allowsBodyIn(statusCode, method);
    const message = messageOf(answer, allowsBody ? 'response' : 'bodiless', api, project);
    const readAs = message.hasBody ? readingOf(message.mediaTypes) : undefined;
    return Object.assign(message, { statusCode, allowsBody, readAs, scheme: undefined });
  });
  const inherited = project
    .parametersOf(resource)
    .map((parameter) => withTagText(parameter, resource, method, elements));
  return {
    method,
    resource,
    api,
    path: resource.uri === undefined ? undefined : segmentsOf(resource.uri),
    parameters: merged(inherited, request.parameters),
    request,
    responses: [...responses, ...securityErrorsOf(method, security, responses)],
    accept: fixedHeaderOf(request.parameters, 'accept') ?? acceptOf(answers, api),
    security,
  };
}

function fixedHeaderOf(parameters: readonly EndpointParameter[], name: string): string | undefined {
  return (
    parameters.find((each) => parameterKeyOf(each) === `header ${name}`)?.fixed?.trim() || undefined
  );
}

function requestOf(
  sent: EffectiveMessage,
  { httpMethod }: Method,
  api: ResourceAPI,
  project: Project,
): EndpointRequest {
  const { declaration } = sent;
  const fixed = declaration && fixedHeaderOf(project.parametersOf(declaration), 'content-type');
  const allowsBody = httpMethod !== 'HEAD' && httpMethod !== 'TRACE';
  const message = messageOf(
    fixed ? { ...sent, mediaTypes: [fixed] } : sent,
    allowsBody ? 'request' : 'bodiless',
    api,
    project,
  );
  const choice = bodyToSend(message);
  return Object.assign(message, choice, {
    declaration,
    allowsBody,
    isListInForm: isListInForm(message, choice),
  });
}

/** A parameter in a later list replaces one of the same name and place. Within a list, the first wins. */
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
  role: 'request' | 'response' | 'bodiless',
  api: ResourceAPI,
  project: Project,
): EndpointMessage {
  const { declaration, documentation, markdown, body, payload: shape } = message;
  const examples = role === 'bodiless' ? [] : message.examples;
  const sendsShape = role !== 'bodiless' && shape !== undefined;
  const hasContent = sendsShape || examples.length > 0;
  // A request can send its example. A response's example says too little to read a body by.
  const hasBody = role === 'request' ? hasContent : sendsShape;
  const mediaTypes = hasContent ? mediaTypesOf(message, api) : [];
  const binaryMediaTypes = sendsShape ? mediaTypes.filter(isBytes) : [];
  const payload = sendsShape && binaryMediaTypes.length < mediaTypes.length ? shape : undefined;
  const homes = examples.map((example) => new Set(mediaTypesOfExample(example, mediaTypes)));
  const contents = mediaTypes.map((mediaType): EndpointContent => {
    const encoding = encodingOf(mediaType);
    return {
      mediaType,
      encoding,
      isPlainText: encoding === 'text' && payload !== undefined && isEmpty(payload, project),
      examples: examples.filter((_, index) => homes[index]?.has(mediaType)),
    };
  });
  const isMultipart = contents.some(({ encoding }) => encoding === 'multipart');
  return {
    declaration,
    documentation,
    markdown,
    body,
    shape,
    hasBody,
    payload,
    mediaTypes,
    binaryMediaTypes,
    contents,
    fileFields: payload && isMultipart ? fileFieldsOf(payload, project) : [],
    parameters: declaration ? project.parametersOf(declaration) : [],
    examples,
  };
}

function isEmpty(payload: Payload, project: Project): boolean {
  const { structure } = payload.kind === 'list' ? payload.items : payload;
  return project.propertiesOf(structure).length === 0;
}

function fileFieldsOf(payload: Payload, project: Project): string[] {
  if (payload.kind === 'list') return [];
  return payload.fields
    .filter(
      ({ value }) => value.kind !== 'object' && project.rootTypeOf(value)?.name === 'base64Binary',
    )
    .map(({ name }) => name);
}

/** A message's own or its resource's, or else those that its API defines, or else JSON. */
function mediaTypesOf({ mediaTypes }: EffectiveMessage, api: ResourceAPI): readonly string[] {
  if (mediaTypes.length > 0) return [...new Set(mediaTypes)];
  return api.mediaTypeDefinitions?.map(({ name }) => name) ?? ['application/json'];
}

// A HEAD asks for the headers that the body would have, so its types count too.
function acceptOf(responses: readonly EffectiveMessage[], api: ResourceAPI): string {
  const types = responses
    .filter((each) => each.payload && !forbidsBody(statusOf(each)))
    .map((each) => preferredOf(mediaTypesOf(each, api)));
  return [...new Set(types)].join(', ');
}

/** The schemes' error responses, for the statuses that the method does not declare. */
function securityErrorsOf(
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
        contents: [],
        fileFields: [],
        readAs: undefined,
        parameters: [],
        examples: [],
        statusCode: error.statusCode,
        allowsBody: allowsBodyIn(error.statusCode, method),
        scheme,
      })),
  );
}
