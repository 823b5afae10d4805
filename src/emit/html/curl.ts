// A request to copy into a shell. Whatever comes from the model stands in single quotes.

import { filledBaseURIOf } from '../../model/base-uri.js';
import { parameterKeyOf } from '../../model/parameter-key.js';
import {
  type Credential,
  credentialsOf,
  HTTP_TOKEN,
  placeholderOf,
  takesPassword,
} from '../../model/security.js';
import type { Endpoint, EndpointParameter } from '../../semantics/endpoint.js';
import type { Project } from '../../semantics/project.js';
import { samplePathOf, sampleTextOf } from '../../semantics/samples/sample.js';
import type { Payload } from '../../semantics/views.js';
import { printable } from '../../text/printable.js';
import { encodeText } from '../../text/uri.js';
import { bodyOf } from './curl-body.js';

interface Value extends Pick<EndpointParameter, 'name' | 'in'> {
  readonly value: string;
  readonly fixed?: string;
  readonly default?: string;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

// To curl, `Name:` removes a header, and `Name;` sends it empty.
function header(name: string, value: string): string[] {
  const line = value.trim() ? `${name}: ${printable(value)}` : `${name};`;
  // A token cannot have the @ that would make curl read a file.
  return HTTP_TOKEN.test(name) ? [`-H ${quoted(line)}`] : [];
}

export function curlFor(
  endpoint: Endpoint,
  sampleOf: (payload: Payload) => unknown,
  project: Project,
): string {
  const { method, request, security } = endpoint;
  const credentials = security[0] ? credentialsOf(security[0].scheme) : [];
  const values = valuesOf(endpoint, credentials, project);
  const headers = values.filter((each) => each.in === 'header');
  const givenAs = (name: string): string | undefined => {
    const parameter = headers.find((each) => each.name.toLowerCase() === name);
    return parameter?.fixed ?? parameter?.default;
  };

  const { hasBody, payload, mediaTypes, binaryMediaTypes, declaration } = request;
  const givenType = givenAs('content-type');
  const offered = givenType ? [givenType] : mediaTypes;
  // curl sends no body with HEAD.
  const body =
    hasBody && method.httpMethod !== 'HEAD'
      ? bodyOf(
          offered,
          payload ? binaryMediaTypes : offered,
          declaration?.examples ?? [],
          () => payload && sampleOf(payload),
        )
      : undefined;

  // Each of these replaces any parameter of its name.
  const derived = new Map<string, string[]>();
  const login = credentials.find(takesPassword);
  const digest = login?.prefix?.toLowerCase() === 'digest' ? '--digest ' : '';
  if (login) derived.set('authorization', [`${digest}--user 'USER:PASSWORD'`]);
  const accept = givenAs('accept') ?? endpoint.accept;
  if (accept) derived.set('accept', header('Accept', accept));
  if (body)
    derived.set('content-type', body.contentType ? header('Content-Type', body.contentType) : []);

  const url = printable(urlOf(endpoint, values, project));
  const verb = { GET: body ? '-X GET ' : '', HEAD: '--head ' }[method.httpMethod as string];
  return [
    `curl ${verb ?? `-X ${method.httpMethod} `}${/[[\]{}]/.test(url) ? '--globoff ' : ''}${quoted(url)}`,
    ...headers.flatMap(({ name, value }) =>
      derived.has(name.toLowerCase()) ? [] : header(name, value),
    ),
    ...[...derived.values()].flat(),
    ...(body?.options ?? []).map(([option, value]) => `${option} ${quoted(value)}`),
  ].join(' \\\n  ');
}

/** The parameters that must be sent, and the credentials. */
function valuesOf(
  { parameters }: Endpoint,
  credentials: readonly Credential[],
  project: Project,
): Value[] {
  const keys = credentials.map((each) => ({ ...each, value: placeholderOf(each) }));
  const needed = parameters
    .filter(({ required, fixed }) => required || fixed !== undefined)
    .map((each) => ({ ...each, value: sampleTextOf(each, project) }));
  return [...new Map([...needed, ...keys].map((each) => [parameterKeyOf(each), each])).values()];
}

function urlOf({ api, resource }: Endpoint, values: readonly Value[], project: Project): string {
  const pairsIn = (place: string): string[] =>
    values
      .filter((each) => each.in === place)
      .map(({ name, value }) => `${encodeText(name)}=${encodeText(value)}`);
  const base = filledBaseURIOf(api);
  const origin = /^https?:\/\//i.test(base) ? base : `http://localhost/${base.replace(/^\//, '')}`;
  const path = [samplePathOf(resource, project), ...pairsIn('matrix')].join(';');
  const query = pairsIn('query').join('&');
  return origin.replace(/\/$/, '') + path + (query && `?${query}`);
}
