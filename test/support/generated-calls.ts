import fc from 'fast-check';
import { securedBy, service } from './models.js';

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
/** Models with one call, in many combinations of verb, body, status and media type. */
export const modelsWithACall = fc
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
