import { dirname, isAbsolute, join, relative } from 'pathe';
import type {
  ResolvedMethod,
  ResolvedRequest,
  ResolvedResource,
} from '../../generated/resolved.js';
import { isURL } from '../../loading/locate.js';
import { unlessEmpty, withoutAbsent } from '../../model/absent.js';
import type { Example, Method, Resource } from '../../model/types.js';
import type { EndpointMessage } from '../../semantics/endpoint.js';
import type { Context } from './context.js';
import { resolvedParameters } from './parameters.js';
import { docsOf } from './parts.js';

export function resolvedResource(resource: Resource, context: Context): ResolvedResource {
  const { project } = context;
  return withoutAbsent({
    id: context.idOf(resource),
    kind: resource.kind,
    name: resource.name,
    ...docsOf(resource),
    default: resource.default,
    type: context.idOf(project.resolve(resource, 'type')),
    payload: context.idOf(project.payloadOf(resource)),
    uri: resource.uri,
    parameters: resolvedParameters(project.parametersOf(resource), context),
    mediaTypes: resource.mediaTypes,
    examples: resource.examples?.map((example) => resolvedExample(example, context)),
    methods: resource.methods.map((method) => resolvedMethod(method, context)),
    extensions: resource.extensions,
  });
}

function resolvedMethod(method: Method, context: Context): ResolvedMethod {
  const { resource, parameters, request, responses, security } = context.project.endpointOf(method);
  // A request repeats a parameter of its resource to give it a description of its own.
  const listed = new Set([...context.project.parametersOf(resource), ...request.parameters]);
  const repeated = parameters.filter((each) => !listed.has(each));
  const sent = { ...request, parameters: [...repeated, ...request.parameters] };
  const securedBy = security.map(({ scheme, scopes }) =>
    withoutAbsent({ scheme: context.idOf(scheme), scopes: unlessEmpty(scopes) }),
  );
  const hasRequest = request.declaration || request.body || repeated[0];
  return withoutAbsent({
    kind: method.kind,
    name: method.name,
    ...docsOf(method),
    httpMethod: method.httpMethod,
    securedBy: unlessEmpty(securedBy),
    request: hasRequest && { kind: 'request', ...contentOf(sent, context) },
    responses: responses.map((response) => ({
      kind: 'response',
      statusCode: response.statusCode,
      ...(response.scheme && { scheme: context.idOf(response.scheme) }),
      ...contentOf(response, context),
    })),
    extensions: method.extensions,
  });
}

/** What requests and responses have in common. */
function contentOf(message: EndpointMessage, context: Context): Omit<ResolvedRequest, 'kind'> {
  const { declaration, body, payload } = message;
  const written = declaration?.kind === 'errorResponse' ? undefined : declaration;
  // A message that adds nothing to its structure shares that structure's payload.
  const shared = payload?.kind === 'object' ? payload.sameAs : undefined;
  return withoutAbsent({
    ...docsOf(message, declaration),
    resource: body && body.kind !== 'structure' ? context.idOf(body) : undefined,
    type: body?.kind === 'structure' ? context.idOf(body) : undefined,
    payload: payload && context.idOf(shared ?? payload),
    parameters: resolvedParameters(message.parameters, context),
    mediaTypes: unlessEmpty(message.mediaTypes) ?? written?.mediaTypes,
    binaryMediaTypes: unlessEmpty(message.binaryMediaTypes),
    examples: unlessEmpty(message.examples.map((example) => resolvedExample(example, context))),
    extensions: written?.extensions,
  });
}

/** The path of an imported file's example is made relative to the entry file. */
function resolvedExample(example: Example, { project }: Context): Example {
  if (!('path' in example) || isURL(example.path) || isAbsolute(example.path)) return example;
  const { file } = project.placeOf(example);
  const entry = project.files[0]?.path ?? file;
  if (file === entry) return example;
  if (isURL(file)) return { path: new URL(example.path, file).href };
  return { path: join(relative(dirname(entry), dirname(file)), example.path) };
}
