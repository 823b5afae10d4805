import type { Message, RapidModel, Resource } from '../../model/types.js';
import { asName } from '../../printing/spelling.js';
import { listOf, printable, quote } from '../../text/printable.js';
import { Exposure, withheldBy } from '../payloads/exposure.js';
import { type Field, isLink, type ObjectPayload } from '../views.js';
import type { Rule, RuleContext } from './rule.js';

const MOST_STEPS_SHOWN = 5;

/** What a response's clauses stand under: the resource that it carries, or else the response itself. */
type Owner = Resource | Message;

const statement = (text: string): string => `'${printable(text)}'`;
const namesOf = (fields: readonly Field[]): string =>
  fields.map(({ name }) => asName(name)).join(', ');
const resourcesIn = (model: RapidModel | undefined): Resource[] =>
  model?.resourceAPIs.flatMap(({ resources }) => resources) ?? [];

/** The object that each owner's responses send, or that their lists hold. */
function sentIn(model: RapidModel, { project }: RuleContext): Map<Owner, ObjectPayload> {
  const sent = new Map<Owner, ObjectPayload>();
  for (const method of resourcesIn(model).flatMap(({ methods }) => methods)) {
    for (const { body, declaration, payload } of project.endpointOf(method).responses) {
      const owner = body?.kind === 'structure' ? (declaration as Message) : body;
      if (owner && payload) sent.set(owner, payload.kind === 'list' ? payload.items : payload);
    }
  }
  return sent;
}

/** How to leave out what is exposed at the end of a path from an owner's object. */
function adviceFor(owner: Owner, root: ObjectPayload, path: Field[], exposure: Exposure): string {
  const place = 'name' in owner ? quote(owner.name) : 'this response';
  // A link has no nested clauses, so what is exposed inside one must go from the link's own list.
  const link = path.findLast(isLink);
  const step = link ?? (root.hasLinks ? undefined : path.at(-1));
  const object = (step?.value ?? root) as ObjectPayload;
  const exposed = exposure.in(object);
  const safe = namesOf(
    object.fields.filter((each) => !exposed.has(each) && !exposure.isInside(each)),
  );

  if (link || root.hasLinks) {
    const list =
      object.role === 'inline'
        ? `the 'targetProperties' of ${statement(`referenceLink > ${asName(link?.name ?? '')}`)}`
        : `the linkDescriptor ${quote(object.name)}`;
    return safe ? `In ${list}, list only ${statement(safe)}.` : `Remove ${list}.`;
  }
  if (!step) {
    const names = namesOf([...exposed.keys()]);
    const isExcluding = owner.propertySet?.mode === 'all' && owner.propertySet.excluding;
    if (isExcluding) return `Under ${place}, add ${statement(names)} to 'excluding'.`;
    const line = owner.propertySet ? `excluding ${names}` : `all properties excluding ${names}`;
    return `Under ${place}, write ${statement(line)}${owner.propertySet ? " below 'all properties'" : ''}.`;
  }
  if (!safe) return `Leave ${quote(step.name)} out, since it has nothing else to send.`;
  const embeds = path.map(({ name }) => statement(`referenceEmbed > ${asName(name)}`));
  const way =
    embeds.length > MOST_STEPS_SHOWN
      ? "a 'referenceEmbed' for each step on the way"
      : embeds.join(', and in that ');
  return `Under ${place}, put ${way}, and in that ${statement(`targetProperties ${safe}`)}.`;
}

export const withheldPropertiesAreNotSent: Rule = (context) => ({
  rapidModel(model) {
    const { elements, types, gaps, report, cite } = context;
    const { file } = elements.of(model);
    // Other models of the same run do not count, so that a file gets the same verdict on its own.
    const visible = [...file.reachedFiles()].flatMap((each) => resourcesIn(each.model));
    const withheld = withheldBy(visible, types);
    if (withheld.size === 0 || gaps.hasErrors(file)) return;
    const sent = sentIn(model, context);
    const exposure = new Exposure([...sent.values()], withheld, types);

    for (const [owner, root] of sent) {
      const inside = root.fields.filter(
        (each) => exposure.isInside(each) && !exposure.in(root).has(each),
      );
      for (const path of [[], ...inside.map((field) => exposure.pathFrom(field))]) {
        const exposed = exposure.in((path.at(-1)?.value ?? root) as ObjectPayload);
        const [withholder] = exposed.values();
        if (!withholder) continue;
        const names = [...exposed].flatMap(([{ name }, by]) =>
          by === withholder ? quote(name) : [],
        );
        const sender = 'name' in owner ? `A response with ${quote(owner.name)}` : 'This response';
        const where = path.length > 0 ? ` in ${quote(path.map(({ name }) => name).join('.'))}` : '';
        report(
          'exposed-property',
          [owner, 'name' in owner ? 'name' : 'type'],
          `${sender} sends ${listOf(names, 'and')}${where}, which ${quote(withholder.name)} withholds on ${cite([withholder.propertySet ?? withholder, 'excluding'], owner)}.`,
          `${adviceFor(owner, root, path, exposure)} If it is meant to be sent, name it in that place, under 'including' or in a list of properties.`,
        );
      }
    }
  },
});
