// Decides which methods OpenAPI can hold, and under which path.
import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import { fillPath, patternOf, segmentsOf, URI_VARIABLE, variablesOf } from '../../model/uri.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import { quote } from '../../text/printable.js';
import type { Context } from './context.js';

export interface Route {
  readonly api: ResourceAPI;
  readonly resource: Resource;
  readonly methods: readonly Method[];
  /** The path's name for each variable of the resource's own URI. */
  readonly variables: ReadonlyMap<string, string>;
  /** The names of the matrix parameters at the end of the path, as one text. */
  readonly matrix: string;
}

/** OpenAPI has a matrix parameter only as a variable of the path, which cannot be optional. */
export function isMatrixInPath({ in: place, required, name }: EndpointParameter): boolean {
  return place === 'matrix' && required && !/[{}/]/.test(name);
}

/** The routes of each path. URIs that differ only in their variables' names are one path to OpenAPI. */
export function routesOf(apis: readonly ResourceAPI[], context: Context): Map<string, Route[]> {
  const paths = new Map<string, string>();
  const routes = new Map<string, Route[]>();
  for (const api of apis) {
    for (const resource of api.resources) {
      if (resource.uri === undefined) {
        context.warn(
          resource,
          'name',
          `${quote(resource.name)} has no URI, so it has no path and no operations.`,
        );
        continue;
      }
      const inPath = context.project.parametersOf(resource).filter(isMatrixInPath);
      const matrix = [...new Set(inPath.map(({ name }) => `{${name}}`))].join('');
      const own = pathOf(resource, matrix, context);
      const path = memo(paths, patternOf(own), () => own);
      const others = memo(routes, path, () => []);
      const names = variablesOf(path);
      const variables = new Map(
        variablesOf(resource.uri).map((name, index) => [name, names[index] ?? name]),
      );
      const [first] = others;
      if (first && first.matrix !== matrix) reportOtherMatrix(resource, first.resource, context);
      else {
        const methods = exportableMethods(resource, api, others, context);
        others.push({ api, resource, variables, matrix, methods });
      }
    }
  }
  return routes;
}

function pathOf(resource: Resource, matrix: string, context: Context): string {
  const uri = resource.uri ?? '';
  if (/[?#]/.test(uri.replace(URI_VARIABLE, '')))
    context.warn(resource, 'uri', 'A path has no query or fragment, so ? and # are escaped.');
  // A matrix parameter's name is sent, so in a clash it is the variable that gets another.
  const variableOf = (name: string): string =>
    matrix.includes(`{${name}}`) ? variableOf(`${name}_`) : `{${name}}`;
  return fillPath(segmentsOf(uri), variableOf) + matrix;
}

function reportOtherMatrix(resource: Resource, first: Resource, context: Context): void {
  context.report(
    'duplicate-route',
    resource,
    'uri',
    `To OpenAPI this is the path of ${quote(first.name)}, which has other matrix parameters, so it cannot hold both.`,
    'Give one of them another URI.',
  );
}

function exportableMethods(
  resource: Resource,
  api: ResourceAPI,
  others: readonly Route[],
  context: Context,
): Method[] {
  const methods: Method[] = [];
  for (const method of resource.methods) {
    const isSameVerb = ({ httpMethod }: Method): boolean => httpMethod === method.httpMethod;
    const rivalRoute = others.find((route) => route.methods.some(isSameVerb));
    const rival = rivalRoute?.methods.find(isSameVerb) ?? methods.find(isSameVerb);
    if (method.httpMethod === 'CONNECT') {
      context.warn(method, 'httpMethod', 'OpenAPI has no CONNECT, so this method is left out.');
    } else if (rival) {
      const { line } = context.project.placeOf(rival).range.start;
      context.report(
        'duplicate-route',
        method,
        'httpMethod',
        `The method on line ${line} has the same path and verb, and OpenAPI cannot hold both.`,
        rivalRoute && rivalRoute.api !== api
          ? 'Export one API at a time, with --api.'
          : 'Merge the two methods, or give one of them another URI.',
      );
    } else {
      methods.push(method);
    }
  }
  return methods;
}
