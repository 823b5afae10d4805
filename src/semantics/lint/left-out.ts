// A resource may leave out a secret, such as a password. A hint that sends its data must leave that out too.
import type { Resource } from '../../model/types.js';
import { asName } from '../../printing/spelling.js';
import { quote } from '../../text/printable.js';
import type { Project } from '../project.js';
import type { ObjectPayload } from '../views.js';

function objectOf(resource: Resource, project: Project): ObjectPayload | undefined {
  const payload = project.payloadOf(resource);
  return payload?.kind === 'list' ? payload.items : payload;
}

/** The names of its structure's properties that a resource does not send. */
export function leftOutBy(resource: Resource, project: Project): string[] {
  const object = objectOf(resource, project);
  const sent = new Set(object?.fields.map(({ name }) => name));
  const all = object ? project.propertiesOf(object.structure) : [];
  return all.map(({ name }) => name).filter((name) => !sent.has(name));
}

/** What a hint must write to send no more than a link's target does. */
export interface Restriction {
  /** A property set that has the same effect. */
  readonly propertySet: string;
  /** The names to list under an embed, unless it may have them all. */
  readonly names: string | undefined;
  /** Words for its links and embeds, if it has any, since they may leave out more. */
  readonly references: string | undefined;
}

/** There is none if the target sends no property, since no clause can say that. */
export function restrictionOf(target: Resource, project: Project): Restriction | undefined {
  // A list of links leads on to the resource that has the data.
  const resource = objectOf(target, project)?.target ?? target;
  const sent = objectOf(resource, project)?.fields.map(({ name }) => asName(name)) ?? [];
  const leftOut = leftOutBy(resource, project).map((name) => asName(name));
  const references =
    resource.references && `a copy of the links and embeds of ${quote(resource.name)}`;
  if (leftOut.length === 0) return { propertySet: 'all properties', names: undefined, references };
  if (sent.length === 0) return undefined;
  const names = sent.join(', ');
  const propertySet =
    resource.propertySet?.mode === 'only'
      ? `only properties ${names}`
      : `all properties excluding ${leftOut.join(', ')}`;
  return { propertySet, names, references };
}
