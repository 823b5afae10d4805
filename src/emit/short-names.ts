// The option `shortNames`. Exports see a project with fewer and plainer payloads, and need know no more.
import type { Method, Resource, Structure } from '../model/types.js';
import type { Endpoint, EndpointMessage } from '../semantics/endpoint.js';
import { memo, memoized } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import type { Field, ObjectShape, Payload } from '../semantics/views.js';
import { declaredIn, usedBy } from './definitions.js';
import { equalsAmong } from './equal-payloads.js';
import { bodiesOf, withParts } from './payload-parts.js';
import { modelsOf } from './sound-model.js';

/** Options that OpenAPI, TypeScript and the page share. */
export interface NamingOptions {
  /** Drops payloads that repeat another, and names a structure's only shape after it. */
  readonly shortNames?: boolean;
}

type Choice = <Shape extends Payload>(payload: Shape) => Shape;

/** The project as an export should see it. It must have no errors. */
export function withNames(project: Project, { shortNames }: NamingOptions): Project {
  if (!shortNames) return project;
  const shorten = shortenerFor(project);
  const ofMessage = <Message extends EndpointMessage>(message: Message): Message => ({
    ...message,
    shape: message.shape && shorten(message.shape),
    payload: message.payload && shorten(message.payload),
  });
  const endpointOf = (method: Method): Endpoint => {
    const { request, responses, ...rest } = project.endpointOf(method);
    return { ...rest, request: ofMessage(request), responses: responses.map(ofMessage) };
  };
  const payloadOf = (node: Structure | Resource): Payload | undefined => {
    const payload = project.payloadOf(node as Resource);
    return payload && shorten(payload);
  };
  return {
    ...project,
    endpointOf: memoized(endpointOf),
    payloadOf: payloadOf as Project['payloadOf'],
  };
}

function shortenerFor(project: Project): Choice {
  const representativeOf = representativesIn(project);
  const onlyShapes = onlyShapesIn(project, representativeOf);

  const copyOf = memoized((payload: Payload): Payload => {
    if (payload.kind === 'list') return { ...payload, items: shorten(payload.items) };
    const isOnly = onlyShapes.get(payload.structure) === payload;
    let fields: Field[] | undefined;
    return {
      ...payload,
      name: isOnly ? payload.structure.name : payload.name,
      // Fields are found on demand, since shapes may form cycles.
      get fields() {
        fields ??= payload.fields.map((field) =>
          field.value.kind === 'object' ? { ...field, value: shorten(field.value) } : field,
        );
        return fields;
      },
    };
  });
  const shorten = (<Shape extends Payload>(payload: Shape): Payload => {
    const chosen: Payload = representativeOf(payload);
    // A structure's plain shape gives way to the one that has taken its name.
    const isPlain = chosen.kind === 'object' && chosen.role === 'structure';
    return copyOf((isPlain && onlyShapes.get(chosen.structure)) || chosen);
  }) as Choice;
  return shorten;
}

/** Among equals, a structure's own shape stands for the rest, or else the first with the plainest name. */
function representativesIn(project: Project): Choice {
  const unwrapped = (payload: Payload): Payload =>
    (payload.kind === 'object' && payload.sameAs) || payload;
  const roots = [
    ...declaredIn(modelsOf(project), project),
    ...usedBy(project.model?.resourceAPIs ?? [], project),
  ].flatMap((root) => (root?.kind === 'object' || root?.kind === 'list' ? unwrapped(root) : []));
  const equals = equalsAmong([...withParts(roots)]);

  const rankOf = (payload: Payload): number =>
    payload.kind === 'list' ? 0 : ['structure', 'custom', 'inline'].indexOf(payload.role);
  const isBetter = (a: Payload, b: Payload): boolean =>
    (rankOf(a) - rankOf(b) || a.name.split('_').length - b.name.split('_').length) < 0;
  const bestOf = memoized((group: readonly Payload[]) =>
    group.reduce((best, each) => (isBetter(each, best) ? each : best)),
  );
  return ((payload: Payload): Payload => {
    const group = equals.get(unwrapped(payload));
    return group ? bestOf(group) : unwrapped(payload);
  }) as Choice;
}

/** The structures that travel in just one shape, links aside, each with that shape. */
function onlyShapesIn(project: Project, representativeOf: Choice): Map<Structure, ObjectShape> {
  const bodies = bodiesOf(project.model?.resourceAPIs ?? [], project);
  // What a link carries is no shape of its structure, unless it happens to be all of it.
  const shapeIn = ({ value, target, treatment }: Field): ObjectShape[] => {
    if (value.kind !== 'object') return [];
    const isLink = target !== undefined || treatment?.kind === 'referenceLink';
    return isLink && representativeOf(value).role !== 'structure' ? [] : [value];
  };
  const embedded = [...withParts(bodies)].flatMap((payload) =>
    payload.kind === 'list' ? payload.items : payload.fields.flatMap(shapeIn),
  );
  const shapes = new Map<Structure, Set<ObjectShape>>();
  for (const payload of [...bodies, ...embedded]) {
    if (payload.kind === 'object' && !payload.hasLinks)
      memo(shapes, payload.structure, () => new Set()).add(representativeOf(payload));
  }
  return new Map(
    [...shapes].flatMap(([structure, [only, ...others]]) =>
      only && others.length === 0 ? [[structure, only] as const] : [],
    ),
  );
}
