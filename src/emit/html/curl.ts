// A request to copy into a shell. Whatever comes from the model stands in single quotes.

import type { Method, Resource } from '../../model/types.js';
import { acceptOf, mediaTypesOf } from '../../semantics/api/media.js';
import {
  callParametersOf,
  parameterKeyOf,
  type WireParameter,
  wireParameterOf,
} from '../../semantics/api/parameters.js';
import type { Project } from '../../semantics/project.js';
import { samplePathOf, sampleValueOf } from '../../semantics/samples/sample.js';
import type { EffectiveMethod, Payload } from '../../semantics/views.js';
import { printable } from '../../text/printable.js';
import { encodeText } from '../../text/uri.js';
import { bodyOf } from './curl-body.js';

interface Value extends WireParameter {
  readonly value: string;
}

// What HTTP allows, which leaves out the @ that would make curl read a file.
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const givenFor = ({ declaration }: WireParameter): string | undefined =>
  declaration?.fixed ?? declaration?.default;

// To curl, `Name:` removes a header, and `Name;` sends it empty.
function header(name: string, value: string): string[] {
  const line = value.trim() ? `${name}: ${printable(value)}` : `${name};`;
  return HEADER_NAME.test(name) ? [`-H ${quoted(line)}`] : [];
}

export function curlFor(
  method: Method,
  resource: Resource,
  sampleOf: (payload: Payload) => unknown,
  project: Project,
): string {
  const effective = project.effectiveMethod(method);
  const { request, security } = effective;
  const scheme = security[0]?.scheme;
  const values = valuesOf(effective, resource, project);
  const headers = values.filter(({ place }) => place === 'header');
  const givenAs = (name: string): string | undefined => {
    const parameter = headers.find((each) => each.name.toLowerCase() === name);
    return parameter && givenFor(parameter);
  };

  // curl sends no body with HEAD.
  const payload = method.httpMethod === 'HEAD' ? undefined : request.payload;
  const givenType = givenAs('content-type');
  const offered = givenType ? [givenType] : mediaTypesOf(request, method, project);
  const body =
    payload && bodyOf(offered, request.declaration?.examples ?? [], () => sampleOf(payload));

  // Each of these replaces any parameter of its name.
  const derived = new Map<string, string[]>();
  if (scheme?.type === 'basic') derived.set('authorization', ["--user 'USER:PASSWORD'"]);
  if (scheme?.type === 'oauth2')
    derived.set('authorization', header('Authorization', 'Bearer TOKEN'));
  const accept = givenAs('accept') ?? acceptOf(method, project);
  if (accept) derived.set('accept', header('Accept', accept));
  if (body)
    derived.set('content-type', body.contentType ? header('Content-Type', body.contentType) : []);

  const url = printable(urlOf(resource, values, project));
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

/** The parameters that must be sent, those of a custom security scheme included. */
function valuesOf(
  { request, security }: EffectiveMethod,
  resource: Resource,
  project: Project,
): Value[] {
  const scheme = security[0]?.scheme;
  const keys = (scheme?.type === 'custom' ? scheme.parameters : [])
    .map((each) => wireParameterOf(each, project))
    .map((each) => ({ ...each, value: each.declaration?.fixed ?? 'KEY' }));
  const needed = callParametersOf(resource, request, project)
    .filter(({ isRequired, declaration }) => isRequired || declaration?.fixed !== undefined)
    .map((each) => ({
      ...each,
      value: givenFor(each) ?? String(sampleValueOf(each.type, each.constraints, project)),
    }));
  return [...new Map([...needed, ...keys].map((each) => [parameterKeyOf(each), each])).values()];
}

function urlOf(resource: Resource, values: readonly Value[], project: Project): string {
  const pairsIn = (place: string): string[] =>
    values
      .filter((each) => each.place === place)
      .map(({ name, value }) => `${encodeText(name)}=${encodeText(value)}`);
  const api = project.parentOf(resource);
  const base = (api?.kind === 'resourceAPI' && api.baseURI) || '';
  const origin = /^https?:\/\//i.test(base) ? base : `http://localhost/${base.replace(/^\//, '')}`;
  const path = [samplePathOf(resource, project), ...pairsIn('matrix')].join(';');
  const query = pairsIn('query').join('&');
  return origin.replace(/\/$/, '') + path + (query && `?${query}`);
}
