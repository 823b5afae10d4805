import type { OperationObject, PathItemObject, PathsObject, ServerObject } from 'openapi3-ts/oas31';
import type { Method } from '../../model/types.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { Namer } from '../definitions.js';
import { describe } from '../description.js';
import { deprecationOf } from '../tags.js';
import { type Context, compact, joinParagraphs, TAGS } from './context.js';
import { requestBodyOf, responsesOf } from './messages.js';
import { parameterKeysOf } from './parameters.js';
import type { Route } from './routes.js';
import type { Security } from './security.js';
import { serverOf } from './servers.js';
import { firstSentenceOf } from './summary.js';

/** The first sentence of its documentation, or else what it is called. */
function summaryOf(method: Method, { resource }: Route): string {
  return firstSentenceOf(method) || (method.name ?? `${method.httpMethod} ${resource.name}`);
}

export function tagsOf(method: Method, { resource }: Route): string[] {
  const listed = method.extensions?.find(({ name }) => name === TAGS)?.value.split(',');
  const tags = listed?.map((tag) => tag.trim()).filter(Boolean) ?? [];
  return tags.length > 0 ? [...new Set(tags)] : [resource.name];
}

/** Writes routes as path items. */
export class Paths {
  private readonly operationIds = new Namer((name) => name);

  constructor(
    private readonly context: Context,
    private readonly security: Security,
    private readonly hasSeveralAPIs: boolean,
  ) {}

  of(routes: ReadonlyMap<string, readonly Route[]>): PathsObject {
    return Object.fromEntries([...routes].map(([path, sharers]) => [path, this.itemOf(sharers)]));
  }

  private itemOf(routes: readonly Route[]): PathItemObject {
    // If several resources share a path, each one's parameters go on its own operations.
    const [first] = routes;
    const isShared = routes.length > 1;
    const item: PathItemObject = compact({
      description: joinParagraphs(routes.map(({ resource }) => describe(resource))),
      servers: first && this.serversOf(first),
      ...(first &&
        !isShared &&
        this.keysOf(this.context.project.parametersOf(first.resource), first)),
    });
    for (const route of routes) {
      Object.assign(item, this.context.extensionsOf(route.resource));
      for (const method of route.methods) {
        const operation = this.operationOf(method, route, isShared);
        if (route.api !== first?.api) operation.servers = this.serversOf(route);
        item[method.httpMethod.toLowerCase() as 'get'] = operation;
      }
    }
    return item;
  }

  private operationOf(method: Method, route: Route, isPathShared: boolean): OperationObject {
    const { context } = this;
    const { parameters, request, responses, security } = context.project.endpointOf(method);
    // An operation repeats a parameter of its path only to give it a description of its own.
    const ofPath = new Set(context.project.parametersOf(route.resource));
    const own = new Set([...request.parameters, ...parameters.filter((each) => !ofPath.has(each))]);
    const requestBody = requestBodyOf(request, context);
    const bodiless = requestBody ? undefined : request.declaration;
    const { 'x-rapid-doc-tags': requestTags, ...requestExtensions } =
      context.extensionsOf(bodiless);
    return compact({
      tags: tagsOf(method, route),
      summary: summaryOf(method, route),
      description: describe(method),
      operationId:
        method.name &&
        this.operationIds.qualify(method.name, `${route.api.name}.${route.resource.name}`),
      ...this.keysOf(isPathShared ? parameters : [...own], route),
      deprecated: deprecationOf(method, route.resource, route.api) && true,
      requestBody,
      responses: responsesOf(responses, context),
      security: this.security.requirementsOf(security),
      'x-rapid-request-description': describe(bodiless),
      'x-rapid-request-doc-tags': requestTags,
      ...requestExtensions,
      ...context.extensionsOf(method),
    });
  }

  private keysOf(
    parameters: readonly EndpointParameter[],
    { variables }: Route,
  ): ReturnType<typeof parameterKeysOf> {
    const renamed = parameters.map((each) =>
      each.in === 'path' ? { ...each, name: variables.get(each.name) ?? each.name } : each,
    );
    return parameterKeysOf(renamed, this.context);
  }

  private serversOf({ api }: Route): ServerObject[] | undefined {
    return this.hasSeveralAPIs ? [serverOf(api, true, this.context)] : undefined;
  }
}
