import type {
  LinkDescriptor,
  Property,
  Resource,
  ResourceAPI,
  Treatment,
} from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { forKinds, type Rule, reportRepeats } from './rule.js';

export const listsDoNotOverlap: Rule = ({ report }) => ({
  propertySet(set) {
    if (set.mode !== 'all') return;
    const included = new Set(set.including?.map(({ name }) => name));
    for (const [index, name] of set.excluding?.entries() ?? []) {
      if (included.has(name))
        report(
          'included-and-excluded',
          [set, 'excluding', index],
          `${quote(name)} is both included and excluded.`,
        );
    }
  },
});

export const exclusionsHold: Rule = ({ report }) =>
  forKinds([...RESOURCES, ...MESSAGES], ({ propertySet, references = [] }) => {
    const excluded = new Set(propertySet?.mode === 'all' ? propertySet.excluding : []);
    for (const treatment of references.filter(({ property }) => excluded.has(property))) {
      report(
        'included-and-excluded',
        [treatment, 'property'],
        `${quote(treatment.property)} is excluded, but this '${treatment.kind}' would send it.`,
        "To leave it out, remove this statement. To send it, take its name out of 'excluding'.",
      );
    }
  });

export const treatmentsDiffer: Rule = (context) =>
  forKinds([...RESOURCES, ...MESSAGES, 'referenceEmbed'], (owner) =>
    reportRepeats<Treatment>(context, owner.references, {
      code: 'duplicate-treatment',
      key: 'property',
      identityOf: ({ property }) => property,
      describe: ({ property }) => `${quote(property)} is linked or embedded twice.`,
    }),
  );

export const linksHaveTargets: Rule = ({
  elements,
  references,
  properties,
  defaults,
  gaps,
  report,
}) => ({
  referenceLink(link) {
    const reference = references.resolve<Property>(link, 'property');
    if (link.targetResource !== undefined || !reference) return;
    const { type, cardinality } = properties.effectiveOf(reference);
    const api = elements.around(link, 'resourceAPI') as ResourceAPI;
    if (type?.kind !== 'structure' || defaults.targetOf(type, cardinality, api)) return;
    const { file } = elements.of(link);
    if (
      gaps.lacksImport(file) ||
      gaps.mayHide(type.name, file) ||
      gaps.mayHide('targetResource', file)
    )
      return;
    report(
      'no-default-resource',
      [link, 'property'],
      `${quote(type.name)} has no default resource for this link to point to.`,
      "Add a 'targetResource' under it. Or mark one resource of that type 'default', which turns every other reference to the type into a link too.",
    );
  },
});

export const targetsFit: Rule = ({ elements, references, types, report }) => ({
  referenceLink(link) {
    const wanted = references.subjectOf(elements.of(link));
    const checkType = (resource: Resource, key: string): void => {
      const bound = types.boundTo(resource);
      if (!wanted || !bound || types.derivesFrom(bound, wanted) || types.derivesFrom(wanted, bound))
        return;
      const message = `${quote(link.property)} refers to ${quote(wanted.name)}, but ${quote(resource.name)} is bound to ${quote(bound.name)}.`;
      report('target-mismatch', [link, key], message);
    };

    const target = references.resolve<Resource>(link, 'targetResource');
    const descriptor = references.resolve<LinkDescriptor>(link, 'linkDescriptor');
    const owner = descriptor && elements.around(descriptor, ...RESOURCES);
    if (target) checkType(target, 'targetResource');
    if (owner && !target) checkType(owner, 'linkDescriptor');
    if (owner && target && owner !== target) {
      const message = `This descriptor belongs to ${quote(owner.name)}, but the link points to ${quote(target.name)}.`;
      report('target-mismatch', [link, 'linkDescriptor'], message);
    }
  },
});

export const ruleFilesAreIgnored: Rule = ({ report }) => ({
  resourceAPI(api) {
    if (!api.autoRealizations) return;
    const message =
      'Rule files are not applied, so the exports would have other payloads than this file asks for.';
    report(
      'auto-realizations-ignored',
      [api, 'autoRealizations'],
      message,
      'Write property sets, links and embeds instead. To accept the default payloads, remove it.',
    );
  },
});
