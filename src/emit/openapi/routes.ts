// Decides which methods OpenAPI can hold, and under which path.
import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import { fillPath, patternOf, segmentsOf, URI_VARIABLE, variablesOf } from '../../model/uri.js';
import { memo } from '../../semantics/memo.js';
import { quote } from '../../text/printable.js';
import type { Context } from './context.js';

export interface Route {
  readonly api: ResourceAPI;
  readonly resource: Resource;
  readonly methods: readonly Method[];
  /** The path's name for each variable of the resource's own URI. */
  readonly variables: ReadonlyMap<string, string>;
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
      const own = pathOf(resource, context);
      const path = memo(paths, patternOf(own), () => own);
      const others = memo(routes, path, () => []);
      const names = variablesOf(path);
      const variables = new Map(
        variablesOf(resource.uri).map((name, index) => [name, names[index] ?? name]),
      );
      others.push({
        api,
        resource,
        variables,
        methods: exportableMethods(resource, api, others, context),
      });
    }
  }
  return routes;
}

function pathOf(resource: Resource, context: Context): string {
  const uri = resource.uri ?? '';
  if (/[?#]/.test(uri.replace(URI_VARIABLE, '')))
    context.warn(resource, 'uri', 'A path has no query or fragment, so ? and # are escaped.');
  return fillPath(segmentsOf(uri), (name) => `{${name}}`);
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
      const hint =
        rivalRoute && rivalRoute.api !== api ? 'Export one API at a time, with --api.' : undefined;
      context.warn(
        method,
        'httpMethod',
        `This method is left out: the one on line ${line} has the same path and verb.`,
        hint,
      );
    } else {
      methods.push(method);
    }
  }
  return methods;
}
