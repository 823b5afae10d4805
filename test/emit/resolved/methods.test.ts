import { expect, test } from 'vitest';
import { load } from '../../../src/node.js';
import { toOpenAPI } from '../../../src/openapi.js';
import { resource, service } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';
import { byId, resolvedOf } from '../../support/resolved.js';

async function resourceOf(source, options?) {
  return resolvedOf(await soundProjectOf(source, options)).resourceAPIs[0].resources[0];
}

test('implied messages are written out', async () => {
  const { payload, methods } = await resourceOf(resource('method GET', 'method PUT'));
  const body = {
    resource: 'Zoo.Gate.One',
    payload,
    parameters: [],
    mediaTypes: ['application/json'],
  };
  expect(methods).toEqual([
    {
      kind: 'method',
      httpMethod: 'GET',
      responses: [{ kind: 'response', statusCode: 200, ...body }],
    },
    {
      kind: 'method',
      httpMethod: 'PUT',
      request: { kind: 'request', ...body },
      responses: [{ kind: 'response', statusCode: 200, parameters: [] }],
    },
  ]);
});

test('each parameter has its place and type, declared or not', async () => {
  const { parameters, methods } = await resourceOf(
    service(
      [
        '/** @param yard Where it is. */',
        'objectResource One type Pen',
        '\tURI /{yard}/{no}',
        '\t\ttemplateParam no property no',
        '\tmethod GET',
        '\t\trequest',
        '\t\t\tparam Trace type string',
        '\t\t\trequired param limit type int in query',
      ],
      ['structure Pen', '\t/** On its gate. */', '\tno : int', '\t\tvalueRange from 1'],
    ),
    { docTags: true },
  );
  const variable = { kind: 'templateParam', in: 'path', required: true };
  expect(parameters).toEqual([
    { ...variable, name: 'yard', type: 'string', documentation: 'Where it is.' },
    {
      ...variable,
      name: 'no',
      type: 'int',
      documentation: 'On its gate.',
      constraints: [{ kind: 'valueRange', min: '1' }],
      property: 'no',
      declaredIn: 'Zoo.Animals.Pen',
    },
  ]);
  expect(methods[0].request.parameters).toEqual([
    { kind: 'param', name: 'Trace', in: 'header', type: 'string' },
    { kind: 'param', name: 'limit', in: 'query', type: 'int', required: true },
  ]);
});

test('a payload is given only where one travels', async () => {
  const { methods } = await resourceOf(
    resource(
      'method GET',
      '\tresponse this statusCode 204',
      '\tresponse this statusCode 206',
      '\t\tmediaTypes image/png',
      '\tresponse type Pen',
      '\t\tmediaTypes image/png, application/json',
    ),
  );
  expect(
    methods[0].responses.map((each) => [each.statusCode, each.payload, each.binaryMediaTypes]),
  ).toEqual([
    [204, undefined, undefined],
    [206, undefined, ['image/png']],
    [200, 'Zoo.Gate.Pen', ['image/png']],
  ]);
});

/** What a payload and an OpenAPI schema both say about a body, a few levels deep. */
function outlineOfPayload(id, payloads, depth, isRequest) {
  const { kind, items, fields, hasLinks } = payloads[id];
  if (kind === 'list') return [outlineOfPayload(items, payloads, depth, isRequest)];
  const entries = fields.map(({ name, cardinality, readOnly, isList, payload }) => {
    const value =
      payload && depth > 0 ? outlineOfPayload(payload, payloads, depth - 1, isRequest) : null;
    return [
      name,
      cardinality.min > 0 && !(isRequest && readOnly),
      readOnly,
      isList ? [value] : value,
    ];
  });
  return { entries, hasLinks: hasLinks === true };
}

function outlineOfSchema(schema, schemas, depth) {
  if (schema.$ref) return outlineOfSchema(schemas[schema.$ref.split('/').pop()], schemas, depth);
  if (schema.type === 'array') return [outlineOfSchema(schema.items, schemas, depth)];
  if (schema.type !== 'object' || depth < 0) return null;
  const { _links, ...properties } = schema.properties;
  const entries = Object.entries(properties).map(([name, value]) => [
    name,
    schema.required?.includes(name) ?? false,
    value.readOnly,
    outlineOfSchema(value, schemas, depth - 1),
  ]);
  return { entries, hasLinks: _links !== undefined };
}

test.each(['bikeshare', 'clinic'])(
  '%s has the same bodies and scopes as in OpenAPI',
  async (name) => {
    const project = await load(`examples/${name}.rapid`);
    const { paths, components } = toOpenAPI(project).document;
    const json = resolvedOf(project);
    const payloads = byId(json.payloads);
    let bodies = 0;
    for (const { uri, methods } of json.resourceAPIs[0].resources) {
      for (const { httpMethod, request, responses, securedBy = [] } of methods) {
        const operation = paths[uri][httpMethod.toLowerCase()];
        expect(securedBy.map(({ scopes = [] }) => scopes)).toEqual(
          (operation.security ?? []).flatMap(Object.values),
        );
        const pairs = [
          [request, operation.requestBody],
          ...responses.map((each) => [each, operation.responses[each.statusCode]]),
        ];
        for (const [message, exported] of pairs) {
          expect(message?.mediaTypes ?? []).toEqual(Object.keys(exported?.content ?? {}));
          if (!message?.payload) continue;
          const { schema } = exported.content[message.mediaTypes[0]];
          expect(outlineOfPayload(message.payload, payloads, 3, message === request)).toEqual(
            outlineOfSchema(schema, components.schemas, 3),
          );
          bodies++;
        }
      }
    }
    expect(bodies).toBeGreaterThan(5);
  },
);
