import type { Method, RapidModel, Resource, ResourceAPI } from '../../model/types.js';
import type { EndpointMessage } from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import type { Project } from '../../semantics/project.js';
import { endpointsOf } from '../definitions.js';

/** What only all of a model's calls together can tell. */
export class Calls {
  private readonly securedAPIs = new Set<ResourceAPI>();
  private readonly carried = new Set<EndpointMessage['body']>();
  /** For each error with a payload, the methods that have an error with the same body. */
  private readonly sharers = new Map<EndpointMessage, Set<Method>>();

  constructor({ resourceAPIs }: RapidModel, project: Project) {
    const endpoints = endpointsOf(resourceAPIs, project);
    const byErrorBody = new Map<EndpointMessage['body'], Set<Method>>();
    for (const { method, api, security, request, responses } of endpoints) {
      if (security.length > 0) this.securedAPIs.add(api);
      for (const { body, payload } of [request, ...responses]) if (payload) this.carried.add(body);
      const errors = responses.filter(({ statusCode, payload }) => statusCode >= 400 && payload);
      for (const error of errors)
        this.sharers.set(error, memo(byErrorBody, error.body, () => new Set()).add(method));
    }
  }

  /** Whether any call of an API needs credentials. */
  areSecuredIn(api: ResourceAPI): boolean {
    return this.securedAPIs.has(api);
  }

  /** Whether a resource's payload is ever sent or received. */
  carry(resource: Resource): boolean {
    return this.carried.has(resource);
  }

  isSharedError(message: EndpointMessage): boolean {
    return (this.sharers.get(message)?.size ?? 0) > 1;
  }
}
