import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { load } from '../../src/node.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toResolvedModel } from '../../src/resolved.js';
import { toTypeScript } from '../../src/typescript.js';
import { callsInClient, callsInOpenAPI, callsInResolved, callsOnPage } from '../support/calls.js';
import { securedBy, service } from '../support/models.js';
import { fuzz } from '../support/mutations.js';
import { soundProjectOf } from '../support/projects.js';

function withoutResponseTypes(call) {
  const responses = Object.entries(call.responses).map(([status, body]) => [
    status,
    body && { required: body.required },
  ]);
  return { ...call, responses: Object.fromEntries(responses) };
}

function expectAgreement(project) {
  const calls = callsInResolved(toResolvedModel(project));
  expect(calls).not.toEqual([]);
  expect(callsInOpenAPI(toOpenAPI(project).document)).toEqual(calls);
  expect(callsOnPage(toHTML(project))).toEqual(calls);
  expect(callsInClient(toTypeScript(project))).toEqual(calls.map(withoutResponseTypes));
}

test.each(['bikeshare', 'clinic'])(
  'the four exports say the same of each call in %s',
  async (name) => {
    expectAgreement(await load(`examples/${name}.rapid`));
  },
);

const TYPES = [
  ...['structure Pen', '\tno : readOnly int!', '\tname : string!', '\tgates : containing Gate+'],
  ...['structure Gate', '\tid : readOnly int!', '\twidth : int', '\tpen : reference Pen'],
];
const under = (lines) => lines.flat(Number.POSITIVE_INFINITY).map((line) => `\t${line}`);
const maybe = (...lines) => fc.constantFrom([], ...lines);

const mediaTypes = maybe(
  ...['application/json, image/png', 'application/zstd', 'application/hal+json'].map(
    (types) => `mediaTypes ${types}`,
  ),
);
const body = fc.constantFrom('', 'this', 'OneGate', 'type Pen', 'type Gate');
const request = fc
  .tuple(
    body,
    mediaTypes,
    fc.subarray(['param trace type string', 'required param size type int in query']),
  )
  .map(([carried, ...children]) => [`request ${carried}`, under(children)]);
const responses = fc
  .tuple(
    fc.subarray(['', 'statusCode 201', 'statusCode 204', 'statusCode 401']),
    fc.infiniteStream(fc.tuple(body, mediaTypes)),
  )
  .map(([statuses, contents]) =>
    statuses.map((status) => {
      const [carried, types] = contents.next().value;
      return [`response ${carried} ${status}`, under([types])];
    }),
  );
const method = fc
  .tuple(
    fc.constantFrom('GET', 'PUT', 'POST', 'DELETE', 'HEAD'),
    fc.oneof(request, maybe()),
    responses,
  )
  .map(([verb, ...children]) => [`method ${verb}`, under(children)]);
const models = fc
  .tuple(
    fc.constantFrom('objectResource', 'collectionResource'),
    fc.constantFrom(['URI /a'], ['URI /{yard}/{no}', '\ttemplateParam no property no']),
    mediaTypes,
    maybe('only properties no, gates', 'referenceEmbed > gates'),
    method,
  )
  .map(([kind, ...children]) =>
    service(
      [`${kind} One type Pen`, ...under(children), 'objectResource OneGate type Gate'],
      TYPES,
    ),
  )
  .chain((source) =>
    fc.constantFrom(
      source,
      securedBy(source, 'type basic', 'methodInvocation', '\terrorResponse statusCode 401'),
    ),
  );

test('and of each call in generated models', { timeout: 700_000 }, async () => {
  await fuzz(
    fc.asyncProperty(models, async (source) => expectAgreement(await soundProjectOf(source))),
    500,
  );
});
