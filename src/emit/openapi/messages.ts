import type {
  ContentObject,
  RequestBodyObject,
  ResponseObject,
  ResponsesObject,
  SchemaObject,
} from 'openapi3-ts/oas31';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { isHTTPStatus } from '../../model/status.js';
import type { EndpointMessage, EndpointResponse } from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import { describe } from '../description.js';
import { type Context, compact, joinParagraphs } from './context.js';
import { examplesFor } from './examples.js';
import { distinct, headerObject } from './parameters.js';
import type { Side } from './schema-names.js';

function descriptionOf(message: EndpointMessage): string | undefined {
  const { shape } = message;
  return describe(message) ?? describe(shape?.kind === 'list' ? shape.items : shape);
}

/** The content of a message, or of several that share a status and so are alternatives. */
function contentOf(
  messages: readonly EndpointMessage[],
  context: Context,
  side: Side,
): ContentObject | undefined {
  const byMediaType = new Map<string, EndpointMessage[]>();
  for (const message of messages) {
    for (const type of message.mediaTypes) memo(byMediaType, type, () => []).push(message);
  }
  const entries = [...byMediaType].map(([type, carriers]) => {
    const payloads = new Set(carriers.flatMap(({ payload }) => context.standInFor(payload) ?? []));
    const schemas: SchemaObject[] = carriers.some((each) => each.binaryMediaTypes.includes(type))
      ? [{ type: 'string', format: 'binary' }]
      : [...payloads].map((payload) => context.referenceTo(payload, side));
    const examples = carriers.flatMap((message) => examplesFor(type, message, context));
    const named = examples.map((example, index) => [`example${index + 1}`, example]);
    return [
      type,
      compact({
        schema: schemas.length > 1 ? { anyOf: schemas } : schemas[0],
        examples: mapOrNothing(named),
      }),
    ];
  });
  return mapOrNothing(entries);
}

function mapOrNothing<Value>(
  entries: readonly (readonly unknown[])[],
): Record<string, Value> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function requestBodyOf(
  request: EndpointMessage,
  context: Context,
): RequestBodyObject | undefined {
  const content = contentOf([request], context, 'request');
  if (!content) return undefined;
  return compact({
    description: descriptionOf(request),
    required: request.hasBody || undefined,
    content,
    ...context.extensionsOf(request.declaration),
  });
}

export function responsesOf(
  responses: readonly EndpointResponse[],
  context: Context,
): ResponsesObject | undefined {
  const byStatus = new Map<number, EndpointResponse[]>();
  for (const response of responses) {
    const { statusCode, declaration } = response;
    if (isHTTPStatus(statusCode)) {
      memo(byStatus, statusCode, () => []).push(response);
    } else if (declaration) {
      const message = `The response is left out: ${statusCode} is not a status from 100 to 599.`;
      context.warn(declaration, 'statusCode', message);
    }
  }
  return mapOrNothing([...byStatus].map(([status, group]) => [status, responseOf(group, context)]));
}

function responseOf(group: readonly EndpointResponse[], context: Context): ResponseObject {
  const headersOfEach = group.map(({ parameters }) => distinct(parameters, context));
  const headers = new Map(headersOfEach.flat().map((header) => [parameterKeyOf(header), header]));
  const entries = [...headers].map(([key, header]) => {
    const required = headersOfEach.every((own) =>
      own.some((each) => each.required && parameterKeyOf(each) === key),
    );
    return [header.name, headerObject({ ...header, required }, context)];
  });
  const response: ResponseObject = compact({
    description: joinParagraphs(group.map(descriptionOf)) ?? '',
    headers: mapOrNothing(entries),
    content: contentOf(group, context, 'response'),
  });
  for (const { declaration } of group) Object.assign(response, context.extensionsOf(declaration));
  return response;
}
