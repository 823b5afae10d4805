import type { HeaderObject, ParameterObject, SchemaObject } from 'openapi3-ts/oas31';
import { parameterKeyOf } from '../../model/parameter-key.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { isWholeNumber } from '../../semantics/names/built-ins.js';
import { quote } from '../../text/printable.js';
import { describe } from '../description.js';
import { deprecationOf } from '../tags.js';
import { type Context, compact } from './context.js';
import { setNumber } from './numbers.js';
import { valueSchema } from './values.js';

// OpenAPI's own matrix style is for required path variables only.
const asExported = (parameter: EndpointParameter): EndpointParameter =>
  parameter.in === 'matrix' ? { ...parameter, in: 'query' } : parameter;

/** Keeps the first of each name and place. */
export function distinct(
  parameters: readonly EndpointParameter[],
  context: Context,
): EndpointParameter[] {
  const kept = new Map<string, EndpointParameter>();
  for (const parameter of parameters) {
    const key = parameterKeyOf(asExported(parameter));
    if (!kept.has(key)) kept.set(key, parameter);
    else if (parameter.declaration)
      context.warn(
        parameter.declaration,
        'name',
        `The second parameter ${quote(parameter.name)} is left out.`,
      );
  }
  return [...kept.values()];
}

export function parameterObject(parameter: EndpointParameter, context: Context): ParameterObject {
  return compact({
    name: parameter.name,
    in: asExported(parameter).in as ParameterObject['in'],
    ...headerObject(parameter, context),
    'x-rapid-matrix': parameter.in === 'matrix' || undefined,
  });
}

const IGNORED_HEADERS = new Map([
  ['header accept', "List the types under the response's 'mediaTypes' instead."],
  ['header content-type', "List the types under the message's 'mediaTypes' instead."],
  ['header authorization', "Declare a 'securityScheme', and name it under 'secured by' instead."],
]);

function warnIfIgnored(parameter: EndpointParameter, context: Context): void {
  const { declaration, name } = parameter;
  const hint = IGNORED_HEADERS.get(parameterKeyOf(parameter));
  if (!hint || !declaration) return;
  const isOfResponse = context.project.parentOf(declaration)?.kind === 'response';
  if (isOfResponse && name.toLowerCase() !== 'content-type') return;
  context.warn(declaration, 'name', `OpenAPI tools ignore a header named ${quote(name)}.`, hint);
}

export function headerObject(parameter: EndpointParameter, context: Context): HeaderObject {
  warnIfIgnored(parameter, context);
  const schema = valueSchema(parameter.type, parameter.constraints, context);
  setValue(schema, 'default', parameter, context);
  setValue(schema, 'fixed', parameter, context);
  return compact({
    description: describe(parameter),
    required: parameter.required || undefined,
    deprecated: deprecationOf(parameter.declaration) && true,
    schema,
    ...context.extensionsOf(parameter.declaration),
  });
}

/** A model writes defaults and fixed values as strings, whatever the parameter's type. */
function setValue(
  schema: SchemaObject,
  key: 'default' | 'fixed',
  { declaration, type, [key]: text }: EndpointParameter,
  context: Context,
): void {
  const root = type && context.project.rootTypeOf(type);
  if (!declaration || text === undefined || !root) return;
  const keyword = key === 'fixed' ? 'const' : key;

  if (root.kind === 'enum') {
    const match = context.project.valuesOf(root).find(({ value }) => String(value) === text);
    if (match) schema[keyword] = match.value;
  } else if (root.family === 'number') {
    if (!isWholeNumber(root) || Number.isInteger(Number(text))) setNumber(schema, keyword, text);
  } else if (root.family !== 'boolean') {
    schema[keyword] = text;
  } else if (text === 'true' || text === 'false') {
    schema[keyword] = text === 'true';
  }
  if (!(keyword in schema)) {
    context.warn(
      declaration,
      'name',
      `The ${key} value ${quote(text)} is left out: it does not fit the type ${quote(root.name)}.`,
    );
  }
}
