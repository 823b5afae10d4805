import type {
  ContentObject,
  EncodingObject,
  RequestBodyObject,
  ResponseObject,
  ResponsesObject,
  SchemaObject,
} from 'openapi3-ts/oas31';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { isHTTPStatus } from '../../model/status.js';
import type {
  EndpointContent,
  EndpointMessage,
  EndpointResponse,
} from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import { describe } from '../description.js';
import { type Context, compact, joinParagraphs } from './context.js';
import { examplesOf } from './examples.js';
import { distinct, headerObject } from './parameters.js';
import type { Side } from './schema-names.js';
import { FILE_TYPE, objectSchema } from './schemas.js';

function descriptionOf(message: EndpointMessage): string | undefined {
  const { shape } = message;
  return describe(message) ?? describe(shape?.kind === 'list' ? shape.items : shape);
}

type Carrier = readonly [message: EndpointMessage, content: EndpointContent];

function schemaOf(
  [message, content]: Carrier,
  context: Context,
  side: Side,
): SchemaObject | undefined {
  const { payload, fileFields } = message;
  if (content.isPlainText) return { type: 'string' };
  if (content.encoding === 'multipart' && fileFields.length > 0 && payload?.kind === 'object')
    return objectSchema(payload, context, side, fileFields);
  return payload && context.referenceTo(payload, side);
}

/** The media type of each part of a multipart form that is a file. */
function fileEncodingsOf(carriers: readonly Carrier[]): EncodingObject | undefined {
  const files = carriers.flatMap(([{ fileFields }, { encoding }]) =>
    encoding === 'multipart' ? fileFields : [],
  );
  return mapOrNothing(files.map((name) => [name, { contentType: FILE_TYPE }]));
}

/** The content of a message, or of several that share a status and so are alternatives. */
function contentOf(
  messages: readonly EndpointMessage[],
  context: Context,
  side: Side,
): ContentObject | undefined {
  const byMediaType = new Map<string, Carrier[]>();
  for (const message of messages) {
    for (const content of message.contents)
      memo(byMediaType, content.mediaType, () => []).push([message, content]);
  }
  const entries = [...byMediaType].map(([type, carriers]) => {
    const byPayload = new Map(carriers.map((each) => [context.standInFor(each[0].payload), each]));
    const schemas = carriers.some(([message]) => message.binaryMediaTypes.includes(type))
      ? [{ type: 'string', format: 'binary' }]
      : [...byPayload.values()].flatMap((each) => schemaOf(each, context, side) ?? []);
    const examples = carriers.flatMap(([, content]) => examplesOf(content, context));
    const named = examples.map((example, index) => [`example${index + 1}`, example]);
    const schema = schemas.length > 1 ? { anyOf: schemas } : schemas[0];
    const encoding = side === 'request' ? fileEncodingsOf(carriers) : undefined;
    return [type, compact({ schema, encoding, examples: mapOrNothing(named) })];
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
    // A body that only an example describes may be left out.
    required: request.shape && true,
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
