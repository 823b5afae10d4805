import { statusOf } from '../../model/status.js';
import type { Message, Method, Resource, SecurityScheme } from '../../model/types.js';
import type { Analysis } from '../analysis.js';
import { RESOURCES } from '../elements.js';
import type { Payloads } from '../payloads/payloads.js';
import type { EffectiveMessage, EffectiveMethod } from '../views.js';
import { borrowableExamples } from './borrowed-examples.js';

// The verbs whose implied message carries the resource.
const SENDS = new Set(['PUT', 'POST', 'PATCH', 'DELETE']);
const RETURNS = new Set(['GET', 'POST', 'PATCH', 'DELETE']);

export function effectiveMethodOf(
  method: Method,
  { elements, references, types, properties }: Analysis,
  payloads: Payloads,
): EffectiveMethod {
  const resource = elements.around(method, ...RESOURCES) as Resource;

  const messageOf = (
    declaration: Message | undefined,
    carriesResource = false,
  ): EffectiveMessage => {
    const implied = carriesResource ? resource : undefined;
    const body = declaration ? references.bodyOf(declaration) : implied;
    const carried = body?.kind === 'structure' ? undefined : body;
    const payload =
      declaration && body?.kind === 'structure'
        ? payloads.ofTypeMessage(declaration, body)
        : carried && payloads.ofResource(carried);
    const ofStructure = (carried && types.boundTo(carried)?.examples) ?? [];
    return {
      declaration,
      documentation: declaration?.documentation,
      markdown: declaration?.markdown,
      statusCode: declaration?.statusCode,
      body,
      payload,
      parameters: declaration?.parameters ?? [],
      mediaTypes: declaration?.mediaTypes ?? resource.mediaTypes ?? [],
      examples:
        declaration?.examples ??
        carried?.examples ??
        borrowableExamples(ofStructure, payload, properties),
    };
  };

  const returned = method.docTags?.find(({ tag }) => tag === 'return');
  const securedBy =
    method.securedBy ?? resource.securedBy ?? elements.around(method, 'resourceAPI')?.securedBy;
  return {
    request: messageOf(method.request, SENDS.has(method.httpMethod)),
    responses:
      method.responses.length > 0
        ? method.responses.map((response) => messageOf(response))
        : [
            {
              ...messageOf(undefined, RETURNS.has(method.httpMethod)),
              statusCode: statusOf({}),
              documentation: returned?.text || undefined,
              markdown: returned?.markdown,
            },
          ],
    security: (securedBy ?? []).flatMap((use) => {
      const scheme = references.resolve<SecurityScheme>(use, 'scheme');
      return scheme ? [{ scheme, scopes: use.scopes ?? [] }] : [];
    }),
  };
}
