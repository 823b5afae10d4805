import { isMultiple } from '../../model/cardinality.js';
import type { Method, Resource, ResourceAPI, Structure } from '../../model/types.js';
import { asName } from '../../printing/spelling.js';
import { printable, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import type { Endpoint, EndpointMessage } from '../endpoint.js';
import { memo } from '../memo.js';
import type { Project } from '../project.js';
import type { Rule } from '../rules/rule.js';
import type { Field, ObjectPayload } from '../views.js';
import { fieldsWithin, type Visit } from './fields.js';
import { restrictionOf } from './left-out.js';

const MOST_STEPS_SHOWN = 5;

const statement = (text: string): string => `'${printable(text)}'`;

/** Where the clauses about a field go. A message that carries a resource can have none of its own. */
function placeFor(
  { parent }: Visit,
  { body, declaration }: EndpointMessage,
  method: Method,
): string {
  const owner =
    body?.kind === 'structure'
      ? `the ${declaration?.kind} of ${quote(method.name ?? method.httpMethod)}`
      : quote(body?.name ?? '');
  const steps: string[] = [];
  for (let step = parent; step; step = step.parent)
    steps.unshift(statement(`referenceEmbed > ${asName(step.field.name)}`));
  return steps.length > MOST_STEPS_SHOWN
    ? `Under ${owner}, inside a 'referenceEmbed' for each step on the way`
    : `Under ${[owner, ...steps].join(', inside ')}`;
}

/** The properties that best tell one object from another, as a list to write. */
function keysOf(structure: Structure, project: Project): string {
  const values = project.propertiesOf(structure).filter(({ type }) => type?.kind !== 'structure');
  const keys = values.filter(({ declaration }) => 'key' in declaration);
  const chosen = keys.length > 0 ? keys : [values.find(({ name }) => name === 'id') ?? values[0]];
  return chosen.map((property) => asName(property?.name ?? 'id')).join(', ');
}

/** How to make every link to a resource carry its key. */
function descriptorAdvice(target: Resource, structure: Structure, project: Project): string {
  if (target.linkDescriptors)
    return `write 'default' before just one 'linkDescriptor' of ${quote(target.name)}`;
  const line = `linkDescriptor ${asName(`${structure.name}Link`)} ${keysOf(structure, project)}`;
  return `write ${statement(line)} under ${quote(target.name)}`;
}

/** An embed that sends no more than a link's target does, if there can be one. */
function embedAdvice(name: string, target: Resource, project: Project): string | undefined {
  const restriction = restrictionOf(target, project);
  if (!restriction) return undefined;
  const embed = statement(`referenceEmbed > ${asName(name)}`);
  const under = [
    restriction.names && statement(`targetProperties ${restriction.names}`),
    restriction.references,
  ];
  const clauses = under.filter(Boolean).join(' and ');
  return clauses ? `${embed} with ${clauses} under it` : embed;
}

export const partsAreNotLinkedUnawares: Rule = ({ project, report }) => {
  const seen = new Set<ObjectPayload>();
  const reported = new Set<object>();
  const isNew = (node: object): boolean => !reported.has(node) && Boolean(reported.add(node));

  const checkItems = ({ body, payload }: EndpointMessage): void => {
    if (payload?.kind !== 'list' || !body) return;
    const { target, fields, structure } = payload.items;
    if (!target || fields.length > 0 || !isNew(body)) return;
    const restriction = restrictionOf(target, project);
    const clauses = restriction && [
      statement(`with ${restriction.propertySet}`),
      restriction.references,
    ];
    const toSend = clauses
      ? `To send the data, write ${clauses.filter(Boolean).join(' and ')} under ${quote(body.name)}. `
      : '';
    report(
      'implied-link',
      [body, 'name'],
      `The items of ${quote(body.name)} are links to ${quote(target.name)} that carry no property.`,
      `${toSend}To keep the links, ${descriptorAdvice(target, structure, project)}.`,
    );
  };

  const checkField = (visit: Visit, message: EndpointMessage, method: Method): void => {
    const { name, property, treatment, target, isList } = visit.field;
    const { declaration } = property;
    if (!('containing' in declaration) || treatment || !target || !isNew(declaration)) return;
    const link = statement(`referenceLink > ${asName(name)}`);
    const embed = embedAdvice(name, target, project);
    const toSend = embed ? `${embed} to send the data, or ` : '';
    report(
      'implied-link',
      [declaration, 'name'],
      `${quote(name)} is 'containing', but messages carry it as ${isList ? 'links' : 'one link'} to ${quote(target.name)}, not as the data itself.`,
      `${placeFor(visit, message, method)}, write ${toSend}${link} to keep the link.`,
    );
  };

  return {
    method(method) {
      const { request, responses } = project.endpointOf(method);
      for (const message of [request, ...responses]) {
        checkItems(message);
        for (const visit of fieldsWithin(message.payload, seen)) checkField(visit, message, method);
      }
    },
  };
};

export const referencesAreNotEmbeddedUnawares: Rule = ({ project, defaults, report }) => {
  const seen = new Map<ResourceAPI, Set<ObjectPayload>>();
  const reported = new Set<object>();

  const checkField = (visit: Visit, message: EndpointMessage, { api, method }: Endpoint): void => {
    const { name, property, treatment, target } = visit.field;
    const { declaration, type, cardinality } = property;
    if (type?.kind !== 'structure' || treatment || target || 'containing' in declaration) return;
    const rivals = (isMultiple(cardinality) ? RESOURCES : (['objectResource'] as const))
      .map((kind) => defaults.candidatesOf(type, kind, api))
      .find(({ length }) => length > 1);
    if (!rivals || reported.has(declaration)) return;
    reported.add(declaration);
    const [first, second] = rivals.map((resource) => quote(resource.name));
    report(
      'implied-embed',
      [declaration, 'name'],
      `Messages carry ${quote(name)} as the whole ${quote(type.name)}, not as a link, because ${first} and ${second} both have that type, and neither is the only default.`,
      `To make such references links, write 'default' before just one of them. ${placeFor(visit, message, method)}, write ${statement(`referenceEmbed > ${asName(name)}`)} to keep the data.`,
    );
  };

  return {
    method(method) {
      const endpoint = project.endpointOf(method);
      const seenInAPI = memo(seen, endpoint.api, () => new Set<ObjectPayload>());
      for (const message of [endpoint.request, ...endpoint.responses]) {
        for (const visit of fieldsWithin(message.payload, seenInAPI))
          checkField(visit, message, endpoint);
      }
    },
  };
};

/** How to let a sender say which object a field means. */
function namingAdvice(
  { name, treatment, target }: Field,
  structure: Structure,
  project: Project,
): string {
  const keys = statement(`targetProperties ${keysOf(structure, project)}`);
  const link = statement(`referenceLink > ${asName(name)}`);
  if (treatment?.kind === 'referenceLink') return `Under ${link}, write ${keys}.`;
  if (treatment)
    return `A request may send what a link carries. Make the embed ${link}, with ${keys} under it.`;
  if (target)
    return `To make the link carry a key, ${descriptorAdvice(target, structure, project)}.`;
  return `If callers may set one of its properties, in this request and all others, take 'readOnly' off that. If not, give ${quote(structure.name)} a resource with a 'linkDescriptor', so that references to it become links.`;
}

export const requestsCanNameTheirLinks: Rule = ({ project, report }) => {
  const seen = new Set<ObjectPayload>();
  return {
    method(method) {
      const { request } = project.endpointOf(method);
      for (const { field } of fieldsWithin(request.payload, seen)) {
        const { name, value, cardinality } = field;
        if (cardinality.min === 0 || value.kind !== 'object') continue;
        if (value.fields.some(({ isReadOnly }) => !isReadOnly)) continue;
        const what = value.hasLinks
          ? 'a link with no properties'
          : 'an object with no writable property';
        report(
          'unwritable-link',
          request.declaration ? [request.declaration] : [method, 'httpMethod'],
          `This request must have ${quote(name)}, but that is ${what}, so the sender cannot say which ${quote(value.structure.name)} is meant.`,
          `${namingAdvice(field, value.structure, project)} Or leave ${quote(name)} out of the request.`,
        );
      }
    },
  };
};
