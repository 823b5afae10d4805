// One concrete request for an endpoint. Words in capitals, such as TOKEN, are for the user to replace.
import { filledBaseURIOf } from '../../model/base-uri.js';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { credentialsOf, placeholderOf, takesPassword } from '../../model/security.js';
import { encodeText } from '../../text/uri.js';
import type { Endpoint, EndpointParameter } from '../endpoint.js';
import type { Project } from '../project.js';
import type { Payload } from '../views.js';
import { bodyOf, type SampleBody } from './request-body.js';
import { samplePathOf, sampleTextOf } from './sample.js';

export interface SampleRequest {
  readonly method: string;
  readonly url: string;
  /** A multipart form has no `Content-Type` here, since only its sender knows the boundary. */
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** The scheme by which the sender turns a name and password into an `Authorization` header. */
  readonly login: 'basic' | 'digest' | undefined;
  readonly body: SampleBody | undefined;
  /** Whether the answer to a successful call is a file. */
  readonly isDownload: boolean;
}

type Value = Pick<EndpointParameter, 'name' | 'in'> & { readonly value: string };

// Some servers and proxies refuse these methods if they state no length.
const EXPECT_A_BODY = ['POST', 'PUT', 'PATCH'];

/** Gives nothing if the request cannot be sent. `sampleOf` makes a body where there is no example. */
export function sampleRequestOf(
  endpoint: Endpoint,
  sampleOf: (payload: Payload) => unknown,
  project: Project,
): SampleRequest | undefined {
  const { method, request, responses, accept, security } = endpoint;
  if (request.isListInForm) return undefined;
  const { httpMethod } = method;
  const body = bodyOf(request, sampleOf);
  const login = security[0] && credentialsOf(security[0].scheme).find(takesPassword);

  const values = valuesOf(endpoint, project);
  const setHeader = (name: string, value: string | undefined): void => {
    const key = parameterKeyOf({ name, in: 'header' });
    if (value === undefined) values.delete(key);
    else values.set(key, { name, in: 'header', value });
  };
  if (login) setHeader('Authorization', undefined);
  if (accept && !values.has('header accept')) setHeader('Accept', accept);
  if (body) setHeader('Content-Type', body.kind === 'multipart' ? undefined : request.contentType);
  else if (EXPECT_A_BODY.includes(httpMethod)) setHeader('Content-Length', '0');

  const pairsIn = (place: Value['in']): [string, string][] =>
    [...values.values()]
      .filter((each) => each.in === place)
      .map(({ name, value }) => [name, value]);
  return {
    method: httpMethod,
    url: urlOf(endpoint, pairsIn('matrix'), pairsIn('query'), project),
    headers: pairsIn('header'),
    login: login?.prefix?.toLowerCase() as SampleRequest['login'],
    body,
    isDownload: responses.some(({ readAs, statusCode }) => readAs === 'bytes' && statusCode < 400),
  };
}

/** The parameters that must be sent, and all that the first security scheme requires, by name and place. */
function valuesOf(
  { parameters, security, accept }: Endpoint,
  project: Project,
): Map<string, Value> {
  const scheme = security[0]?.scheme;
  const textOf = (parameter: EndpointParameter): string => {
    const isFree =
      parameter.type?.name === 'string' &&
      (parameter.fixed ?? parameter.default ?? parameter.constraints[0]) === undefined;
    // Where any text will do for Accept, only a media type makes sense.
    return isFree && accept && parameterKeyOf(parameter) === 'header accept'
      ? accept
      : sampleTextOf(parameter, project);
  };
  const needed = [...parameters, ...(scheme ? project.parametersOf(scheme) : [])]
    .filter(({ required, fixed }) => required || fixed !== undefined)
    .map((each) => ({ ...each, value: textOf(each) }));
  const secrets = (scheme ? credentialsOf(scheme) : []).map((each) => ({
    ...each,
    value: placeholderOf(each),
  }));
  return new Map([...needed, ...secrets].map((each) => [parameterKeyOf(each), each]));
}

function urlOf(
  { api, resource }: Endpoint,
  matrix: readonly [string, string][],
  query: readonly [string, string][],
  project: Project,
): string {
  const encoded = (pair: readonly string[]): string =>
    pair.map((part) => encodeText(part)).join('=');
  const base = filledBaseURIOf(api);
  const origin = /^https?:\/\//i.test(base) ? base : `http://localhost/${base.replace(/^\//, '')}`;
  const path = [samplePathOf(resource, project), ...matrix.map(encoded)].join(';');
  const search = query.length > 0 ? `?${query.map(encoded).join('&')}` : '';
  return origin.replace(/\/$/, '') + path + search;
}
