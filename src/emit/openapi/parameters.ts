import type { HeaderObject, ParameterObject, SchemaObject } from 'openapi3-ts/oas31';
import { parameterKeyOf } from '../../model/parameter-key.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { isWholeNumber } from '../../semantics/names/built-ins.js';
import { quote } from '../../text/printable.js';
import { describe } from '../description.js';
import { deprecationOf } from '../tags.js';
import { type Context, compact } from './context.js';
import { setNumber } from './numbers.js';
import { isMatrixInPath } from './routes.js';
import { valueSchema } from './values.js';

/** Keeps the first of each name and place. */
export function distinct(
  parameters: readonly EndpointParameter[],
  context: Context,
): EndpointParameter[] {
  const kept = new Map<string, EndpointParameter>();
  for (const parameter of parameters) {
    const key = parameterKeyOf(parameter);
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

/** The keys of a path item or an operation that hold these parameters. */
export function parameterKeysOf(
  parameters: readonly EndpointParameter[],
  context: Context,
): { parameters: ParameterObject[]; 'x-rapid-matrix-parameters': object[] } {
  const [exported, leftOut]: [ParameterObject[], object[]] = [[], []];
  for (const parameter of distinct(parameters, context)) {
    const { name, in: place, declaration } = parameter;
    const details = headerObject(parameter, context);
    if (place !== 'matrix') exported.push({ name, in: place, ...details });
    else if (isMatrixInPath(parameter))
      exported.push({ name, in: 'path', style: 'matrix', ...details });
    else {
      leftOut.push({ name, ...details });
      context.warn(
        declaration as object,
        'name',
        `The matrix parameter ${quote(name)} is left out: OpenAPI has one only as a required part of the path.`,
        "If callers always send it, write 'required' before it.",
      );
    }
  }
  return { parameters: exported, 'x-rapid-matrix-parameters': leftOut };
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
