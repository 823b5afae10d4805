// A request to copy into a shell. Text from the model is always in single quotes.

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
import { bodyOptionsOf } from './curl-body.js';

type Value = Pick<EndpointParameter, 'name' | 'in'> & { readonly value: string };

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

// To curl, `Name:` removes a header, and `Name;` sends it empty.
function header(name: string, value: string): string[] {
  const line = value.trim() ? `${name}: ${printable(value)}` : `${name};`;
  // A valid header name has no @, which would make curl read a file.
  return HTTP_TOKEN.test(name) ? [`-H ${quoted(line)}`] : [];
}

export function curlFor(
  endpoint: Endpoint,
  sampleOf: (payload: Payload) => unknown,
  project: Project,
): string {
  const { method, request, responses, accept, security } = endpoint;
  const credentials = security[0] ? credentialsOf(security[0].scheme) : [];
  const values = valuesOf(endpoint, credentials, project);
  const { contentType, encoding, payload } = request;
  // curl sends no body with HEAD.
  const hasBody = contentType !== undefined && method.httpMethod !== 'HEAD';
  const body = hasBody ? bodyOptionsOf(request, () => payload && sampleOf(payload)) : [];

  // By the name of a header in lower case. A later entry replaces a parameter of its name.
  const headers = new Map(
    values
      .filter((each) => each.in === 'header')
      .map(({ name, value }) => [name.toLowerCase(), header(name, value)]),
  );
  const login = credentials.find(takesPassword);
  const digest = login?.prefix?.toLowerCase() === 'digest' ? '--digest ' : '';
  if (login) headers.set('authorization', [`${digest}--user 'USER:PASSWORD'`]);
  if (accept) headers.set('accept', header('Accept', accept));
  // Only curl knows the boundary of a multipart form.
  if (hasBody)
    headers.set(
      'content-type',
      encoding === 'multipart' ? [] : header('Content-Type', contentType),
    );

  const url = printable(urlOf(endpoint, values, project));
  const verb = { GET: hasBody ? '-X GET ' : '', HEAD: '--head ' }[method.httpMethod as string];
  // curl refuses to print bytes to a terminal. A download must not overwrite the upload.
  const isDownload = responses.some(
    ({ readAs, statusCode }) => readAs === 'bytes' && statusCode < 400,
  );
  const output = body.some(([, value]) => value.endsWith('@FILE')) ? 'OUTPUT' : 'FILE';
  return [
    `curl ${verb ?? `-X ${method.httpMethod} `}${/[[\]{}]/.test(url) ? '--globoff ' : ''}${quoted(url)}`,
    ...[...headers.values()].flat(),
    ...body.map(([option, value]) => `${option} ${quoted(value)}`),
    ...(isDownload ? [`--output ${output}`] : []),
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
