// Statements that are valid, but change nothing in any call.
import { essenceOf } from '../../model/media-types.js';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { forbidsBody } from '../../model/status.js';
import type { Message, Method, Resource } from '../../model/types.js';
import { printable, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import type { Endpoint, EndpointMessage } from '../endpoint.js';
import { firstClauseOf } from '../payloads/selection.js';
import { forKinds, type Rule, type RuleContext } from '../rules/rule.js';
import { leftOutBy } from './left-out.js';

const ADD_A_BODY = "'this', or 'type' and a structure's name";

const namesBody = ({ this: isThis, type, resource }: Message): boolean =>
  Boolean(isThis ?? type ?? resource);

/** Reports the `mediaTypes` line of a message or a resource. */
function reportMediaTypes(
  owner: Message | Resource,
  message: string,
  hint: string,
  { elements, reportAt }: RuleContext,
): void {
  const { file } = elements.of(owner);
  const span = file.sourceMap.statementOf(owner)?.child('MediaTypes')?.span;
  if (span) reportAt('no-effect', file, span, message, hint);
}

/** `subject` names the kind of message, and `remedy` says how to make it one that has a body. */
function checkBodiless(
  message: Message,
  subject: string,
  remedy: string,
  context: RuleContext,
): void {
  const { report } = context;
  const reason = `A ${subject} never has a body`;
  const hint = `If there is a body, ${remedy}. If not, remove`;
  const [example] = message.examples ?? [];
  if (namesBody(message)) {
    const key = message.this ? 'this' : message.type ? 'type' : 'resource';
    report(
      'no-effect',
      [message, key],
      `${reason}, so this one is not sent.`,
      `${hint} it, and the lines under it that describe it.`,
    );
  } else if (example) {
    report(
      'no-effect',
      [example],
      `${reason}, so this example is not shown.`,
      `${hint} the example.`,
    );
  } else {
    reportMediaTypes(
      message,
      `${reason}, so these media types are not used.`,
      'Remove them.',
      context,
    );
  }
}

function checkMessage(
  { declaration, hasBody, payload, mediaTypes, parameters }: EndpointMessage,
  { method }: Endpoint,
  context: RuleContext,
): void {
  if (!declaration || declaration.kind === 'errorResponse') return;
  const { kind } = declaration;
  const clause = declaration.type !== undefined && firstClauseOf(declaration);
  const contentType = parameters.find((each) => parameterKeyOf(each) === 'header content-type');
  if (!namesBody(declaration) && !declaration.examples) {
    const sendsNothing = kind === 'request' && method.httpMethod === 'GET';
    reportMediaTypes(
      declaration,
      `This ${kind} has no body, so these media types are not used.`,
      sendsNothing
        ? `To say what the server sends, move them under a response that has ${ADD_A_BODY}.`
        : `To give it a body, add ${ADD_A_BODY}, after '${kind}'. Otherwise, remove them.`,
      context,
    );
  } else if (kind === 'request' && contentType?.fixed?.trim()) {
    const others = declaration.mediaTypes?.some(
      (type) => essenceOf(type) !== essenceOf(mediaTypes[0] ?? ''),
    );
    if (others)
      reportMediaTypes(
        declaration,
        "This request has a fixed 'Content-Type' parameter, which is sent in place of these media types.",
        'Remove the parameter.',
        context,
      );
  } else if (clause && hasBody && !payload) {
    context.report(
      'no-effect',
      [clause],
      `This ${kind} is sent as the bytes of ${printable(mediaTypes.join(', '))}, so its property set, links and embeds are not used.`,
      "To send the structure, add application/json to its 'mediaTypes'. Otherwise, remove them.",
    );
  }
}

export const messagesUseTheirClauses: Rule = (context) => ({
  method(method) {
    const endpoint = context.project.endpointOf(method);
    const { request } = endpoint;
    if (request.allowsBody || !request.declaration) checkMessage(request, endpoint, context);
    else checkBodiless(request.declaration, `${method.httpMethod} request`, 'use POST', context);
    for (const response of endpoint.responses) {
      const { declaration, statusCode } = response;
      // The answer to a HEAD may describe the body that GET returns.
      const isBodiless = forbidsBody(statusCode) && method.httpMethod !== 'HEAD';
      if (isBodiless && declaration?.kind === 'response')
        checkBodiless(
          declaration,
          `${statusCode} response`,
          'change the status, for example to 200',
          context,
        );
      else checkMessage(response, endpoint, context);
    }
  },
});

function checkMediaTypes(
  resource: Resource,
  messages: readonly EndpointMessage[],
  context: RuleContext,
): void {
  const written = resource.methods.flatMap(({ request, responses }) =>
    [request ?? [], responses].flat(),
  );
  // A name that does not resolve is an error already.
  if (written.some(namesBody) || messages.some(({ body, examples }) => body ?? examples[0])) return;
  reportMediaTypes(
    resource,
    `No method of ${quote(resource.name)} sends or returns a body, so these media types are not used.`,
    `To give a message a body, add ${ADD_A_BODY}, after its 'request' or 'response'. Otherwise, remove them.`,
    context,
  );
}

/** A property that is left out may be a secret. If the set moved under one message, the next would send it again. */
function hintForBypass({ kind }: Resource, message: string, leavesOut: boolean): string {
  if (kind === 'objectResource') {
    const orMove = leavesOut ? '' : `, or move the property set under that ${message}`;
    return `Write 'this' in place of that type${orMove}.`;
  }
  const forOneItem = leavesOut
    ? 'Keep the properties that it leaves out in a separate structure, for the messages that need them, and delete this clause.'
    : `Move the property set under that ${message}.`;
  return `${forOneItem} Or, if it is meant to be the whole list, write 'this' in place of that type.`;
}

/** A `type` message sends the whole structure, even inside a resource that leaves properties out. */
function checkPropertySet(
  resource: Resource,
  messages: readonly EndpointMessage[],
  context: RuleContext,
): void {
  const { propertySet: set } = resource;
  if (!set || (set.mode === 'all' && !set.excluding)) return;
  const structure = context.project.resolve(resource, 'type');
  const bypass = messages.find(
    ({ body, payload }) =>
      body === structure && payload?.kind === 'object' && payload.role === 'message',
  );
  if (!bypass?.declaration) return;
  const { kind } = bypass.declaration;
  const hint = hintForBypass(resource, kind, leftOutBy(resource, context.project).length > 0);
  context.report(
    'no-effect',
    [set],
    `No message carries ${quote(resource.name)}, so this property set is not used. The ${kind} on ${context.cite([bypass.declaration], resource)} has 'type', and sends every property.`,
    hint,
  );
}

export const resourcesUseTheirClauses: Rule = (context) => {
  const { elements, project } = context;
  const messagesOf = (method: Method): EndpointMessage[] => {
    const { request, responses } = project.endpointOf(method);
    return [request, ...responses];
  };
  let carried: Set<EndpointMessage['body']> | undefined;
  return forKinds(RESOURCES, (resource) => {
    // A resource without methods may be there for another file to use.
    if (resource.methods.length === 0) return;
    const messages = resource.methods.flatMap(messagesOf);
    checkMediaTypes(resource, messages, context);
    carried ??= new Set(
      elements
        .ofKind('method')
        .flatMap(messagesOf)
        .map(({ body }) => body),
    );
    if (!carried.has(resource)) checkPropertySet(resource, messages, context);
  });
};
