import { statusOf } from '../../model/status.js';
import type {
  Example,
  Message,
  Method,
  Parameter,
  Resource,
  SecurityScheme,
  Structure,
} from '../../model/types.js';
import type { Analysis } from '../analysis.js';
import { RESOURCES } from '../elements.js';
import type { Payloads } from '../payloads/payloads.js';
import type { Payload, SecurityRequirement } from '../views.js';
import { borrowableExamples } from './borrowed-examples.js';

/** A request or response, written or implied. */
export interface EffectiveMessage {
  /** Absent if the message is implied. */
  readonly declaration: Message | undefined;
  /** Its own. For an implied response, the text of its method's `return` tag. */
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
  /** 200 for an implied response. Absent if a written one gives none. */
  readonly statusCode: number | undefined;
  /** The resource that it carries, or the structure of a `type` message. */
  readonly body: Resource | Structure | undefined;
  /** The JSON of its body. */
  readonly payload: Payload | undefined;
  readonly parameters: readonly Parameter[];
  /** Its own, or else those of the enclosing resource. */
  readonly mediaTypes: readonly string[];
  /** Its own, or else its resource's, or those of that resource's structure that show nothing which it leaves out. */
  readonly examples: readonly Example[];
}

/** A method with its implied and inherited parts. */
export interface EffectiveMethod {
  readonly request: EffectiveMessage;
  readonly responses: readonly EffectiveMessage[];
  /** Alternatives, from the nearest of the method, its resource and its API that has any. */
  readonly security: readonly SecurityRequirement[];
}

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
