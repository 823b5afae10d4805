// A request to copy into a shell. Whatever comes from the model stands in single quotes.

import type { Method, Resource } from '../../model/types.js';
import { essenceOf } from '../../semantics/names/built-ins.js';
import type { Project } from '../../semantics/project.js';
import { samplePathOf, sampleValueOf } from '../../semantics/samples/sample.js';
import type { SecurityRequirement } from '../../semantics/views.js';
import { printable } from '../../text/printable.js';
import { encodeText } from '../../text/uri.js';
import { isJSON, mediaTypesOf } from '../media.js';
import { resourceParametersOf, type WireParameter, wireParameterOf } from '../parameters.js';

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

// curl reads a header that starts with @ from a file.
const header = (name: string, value: string): string[] =>
  /^[\w-]+$/.test(name) ? [`-H ${quoted(`${name}: ${printable(value)}`)}`] : [];

/** `body` is the JSON of the request, if it has one. */
export function curlFor(
  method: Method,
  resource: Resource,
  body: unknown,
  project: Project,
): string {
  const { request, security } = project.effectiveMethod(method);
  const [requirement] = security;
  const keys = requirement?.scheme.type === 'custom' ? requirement.scheme.parameters : [];
  const wire = (parameters: typeof keys): WireParameter[] =>
    parameters.map((each) => wireParameterOf(each, project));
  const needed = [...resourceParametersOf(resource, project), ...wire(request.parameters)].filter(
    ({ isRequired, declaration }) => isRequired || declaration?.fixed !== undefined,
  );
  const values = [
    ...needed.map(({ name, place, declaration, type, constraints }) => ({
      name,
      place,
      value:
        declaration?.fixed ??
        declaration?.default ??
        String(sampleValueOf(type, constraints, project)),
    })),
    ...wire(keys).map(({ name, place }) => ({ name, place, value: 'KEY' })),
  ];
  const valuesIn = (place: string): typeof values => values.filter((each) => each.place === place);
  const pairsIn = (place: string): string[] =>
    valuesIn(place).map(({ name, value }) => `${encodeText(name)}=${encodeText(value)}`);

  const api = project.parentOf(resource);
  const base = (api?.kind === 'resourceAPI' && api.baseURI) || '';
  const origin = /^https?:\/\//i.test(base) ? base : `http://localhost/${base.replace(/^\//, '')}`;
  const path = [samplePathOf(resource, project), ...pairsIn('matrix')].join(';');
  const url =
    origin.replace(/\/$/, '') +
    path +
    pairsIn('query')
      .map((pair, index) => (index ? '&' : '?') + pair)
      .join('');
  const verb = { GET: body === undefined ? '' : '-X GET ', HEAD: '--head ' }[
    method.httpMethod as string
  ];
  return [
    `curl ${verb ?? `-X ${method.httpMethod} `}${/[[\]{}]/.test(url) ? '--globoff ' : ''}${quoted(printable(url))}`,
    ...credentialsFor(requirement),
    ...valuesIn('header').flatMap(({ name, value }) => header(name, value)),
    ...(body === undefined ? [] : dataFor(body, mediaTypesOf(request, method, project))),
  ].join(' \\\n  ');
}

function credentialsFor(requirement: SecurityRequirement | undefined): string[] {
  if (requirement?.scheme.type === 'basic') return ["--user 'USER:PASSWORD'"];
  return requirement?.scheme.type === 'oauth2' ? header('Authorization', 'Bearer TOKEN') : [];
}

function dataFor(body: unknown, offered: readonly string[]): string[] {
  const type = offered.find(isJSON) ?? offered[0] ?? '';
  if (isJSON(type))
    return [...header('Content-Type', type), `--data-raw ${quoted(JSON.stringify(body))}`];
  const fields = Object.entries(body ?? {}).flatMap(([name, value]) =>
    [value]
      .flat()
      .map((item) => [name, typeof item === 'object' ? JSON.stringify(item) : String(item)]),
  );
  if (essenceOf(type) === 'multipart/form-data')
    return fields.map((pair) => `--form-string ${quoted(pair.join('='))}`);
  if (essenceOf(type) === 'application/x-www-form-urlencoded')
    return [`--data-raw ${quoted(String(new URLSearchParams(fields as [string, string][])))}`];
  return [...header('Content-Type', type), '--data-binary @FILE'];
}
