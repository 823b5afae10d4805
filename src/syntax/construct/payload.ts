import { unlessEmpty } from '../../model/absent.js';
import type { Example, Message, PropertySet, PropertyUse, Treatment } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import { buildCardinality, buildConstraints } from './constraints.js';
import type { Context } from './context.js';

type Payload = Pick<Message, 'propertySet' | 'references' | 'mediaTypes' | 'examples'>;

/** The keys that resources and messages share. */
export function buildPayload(owner: Statement, context: Context): Payload {
  return {
    propertySet: buildPropertySet(owner, context),
    references: buildTreatments(owner, context),
    mediaTypes: context.names(owner.child('MediaTypes')?.items('Media')),
    examples: unlessEmpty(context.each(owner, ['Example', 'ExternalExample'], buildExample)),
  };
}

function buildPropertySet(owner: Statement, context: Context): PropertySet | undefined {
  const only = owner.child('OnlyProperties');
  if (only)
    return context.object<PropertySet>(only, {
      mode: 'only',
      properties: buildUses(only, context),
    });

  const all = owner.child('AllProperties') ?? owner.child('AllExcluding');
  if (!all) return undefined;
  const excluding = owner.child('Excluding') ?? all;
  return context.object<PropertySet>(all, {
    mode: 'all',
    including: unlessEmpty(context.each(owner, ['AllProperties', 'Including'], buildUses).flat()),
    excluding: context.names(excluding.items('Excluded')),
  });
}

export function buildUses(list: Statement, context: Context): PropertyUse[] {
  return [list, ...list.children].flatMap((line) => {
    const uses = line.parts('Use');
    return uses.map((use) =>
      context.object(use, {
        name: use.required('Name'),
        cardinality: buildCardinality(use),
        constraints: use === uses.at(-1) ? buildConstraints(line, context) : undefined,
      }),
    );
  });
}

function buildTreatments(owner: Statement, context: Context): Treatment[] | undefined {
  return unlessEmpty(context.each(owner, ['ReferenceLink', 'ReferenceEmbed'], buildTreatment));
}

function buildTreatment(statement: Statement, context: Context): Treatment {
  const property = statement.required('Property');
  const targetProperties = context.one(statement, 'TargetProperties', buildUses);
  if (statement.rule === 'ReferenceEmbed') {
    return context.node<Treatment>(statement, {
      kind: 'referenceEmbed',
      property,
      targetProperties,
      references: buildTreatments(statement, context),
      extensions: context.extensions(statement),
    });
  }
  return context.node<Treatment>(statement, {
    kind: 'referenceLink',
    property,
    targetResource: statement.child('TargetResource')?.required('Resource'),
    targetProperties,
    linkDescriptor: statement.child('TargetDescriptor')?.required('Descriptor'),
    linkRelation: statement.child('TargetRelation')?.required('Relation'),
    extensions: context.extensions(statement),
  });
}

function buildExample(statement: Statement, context: Context): Example {
  const value = statement.required('Value');
  return context.object(
    statement,
    statement.rule === 'Example' ? { body: value } : { path: value },
  );
}
