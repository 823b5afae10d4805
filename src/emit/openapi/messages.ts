import type {
  ContentObject,
  RequestBodyObject,
  ResponseObject,
  ResponsesObject,
  SchemaObject,
} from 'openapi3-ts/oas31';
import type { ErrorResponse, Message, Method } from '../../model/types.js';
import { isBodiless, isBytes, mediaTypesOf } from '../../semantics/api/media.js';
import { parameterKeyOf, wireParameterOf } from '../../semantics/api/parameters.js';
import { memo } from '../../semantics/memo.js';
import type { EffectiveMessage, EffectiveMethod } from '../../semantics/views.js';
import { describe } from '../description.js';
import { type Context, compact, joinParagraphs } from './context.js';
import { examplesFor } from './examples.js';
import { distinct, headerObject } from './parameters.js';
import { referenceTo } from './values.js';

function descriptionOf(message: EffectiveMessage): string | undefined {
  const { payload } = message;
  return describe(message) ?? describe(payload?.kind === 'list' ? payload.items : payload);
}

/** The content of a message, or of several that share a status and so are alternatives. */
function contentOf(
  messages: readonly EffectiveMessage[],
  method: Method,
  context: Context,
): ContentObject | undefined {
  const byMediaType = new Map<string, EffectiveMessage[]>();
  for (const message of messages.filter(
    ({ payload, examples }) => payload || examples.length > 0,
  )) {
    for (const type of mediaTypesOf(message, method, context.project))
      memo(byMediaType, type, () => []).push(message);
  }
  const entries = [...byMediaType].map(([type, carriers]) => {
    const payloads = new Set(carriers.flatMap(({ payload }) => payload ?? []));
    const schemas: SchemaObject[] =
      isBytes(type) && payloads.size > 0
        ? [{ type: 'string', format: 'binary' }]
        : [...payloads].map((payload) => referenceTo(payload, context));
    const examples = carriers.flatMap((message) =>
      examplesFor(type, mediaTypesOf(message, method, context.project), message.examples, context),
    );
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
  request: EffectiveMessage,
  method: Method,
  context: Context,
): RequestBodyObject | undefined {
  const content = contentOf([request], method, context);
  if (!content) return undefined;
  return compact({
    description: descriptionOf(request),
    required: request.payload ? true : undefined,
    content,
    ...context.extensionsOf(request.declaration),
  });
}

export function responsesOf(
  { responses, security }: EffectiveMethod,
  method: Method,
  context: Context,
): ResponsesObject | undefined {
  const isExportable = (
    status: number,
    declaration: Message | ErrorResponse | undefined,
  ): boolean => {
    if (status >= 100 && status <= 599) return true;
    context.warn(
      declaration ?? method,
      'statusCode',
      `The response is left out: ${status} is not a status from 100 to 599.`,
    );
    return false;
  };

  const byStatus = new Map<number, EffectiveMessage[]>();
  for (const response of responses) {
    const status = response.statusCode ?? 200;
    if (isExportable(status, response.declaration)) memo(byStatus, status, () => []).push(response);
  }
  const objects = new Map(
    [...byStatus].map(([status, group]) => [status, responseOf(group, method, context)]),
  );

  for (const error of new Set(security.flatMap(({ scheme }) => scheme.errorResponses ?? []))) {
    if (!isExportable(error.statusCode, error)) continue;
    const response = memo(objects, error.statusCode, () => ({ description: '' }));
    response.description = joinParagraphs([response.description, describe(error)]) ?? '';
  }
  return mapOrNothing([...objects]);
}

function responseOf(
  group: readonly EffectiveMessage[],
  method: Method,
  context: Context,
): ResponseObject {
  const headersOfEach = group.map(({ parameters }) =>
    distinct(
      parameters.map((parameter) => wireParameterOf(parameter, context.project)),
      context,
    ),
  );
  const headers = new Map(headersOfEach.flat().map((header) => [parameterKeyOf(header), header]));
  const entries = [...headers].map(([key, header]) => {
    const isRequired = headersOfEach.every((own) =>
      own.some((each) => each.isRequired && parameterKeyOf(each) === key),
    );
    return [header.name, headerObject({ ...header, isRequired }, context)];
  });
  const response: ResponseObject = compact({
    description: joinParagraphs(group.map(descriptionOf)) ?? '',
    headers: mapOrNothing(entries),
    content: contentOf(
      group.filter((message) => !isBodiless(message, method)),
      method,
      context,
    ),
  });
  for (const { declaration } of group) Object.assign(response, context.extensionsOf(declaration));
  return response;
}
