// The clauses that resources and messages share.
import type { Message, Parameter, PropertyUse, Resource, Treatment } from '../../model/types.js';
import type { SourceWriter } from '../source-writer.js';
import {
  asCardinality,
  asMedia,
  asName,
  asRelation,
  dotted,
  quoted,
  verbatim,
} from '../spelling.js';
import { writeConstraints } from './data.js';

export function writeParameters(parameters: readonly Parameter[], out: SourceWriter): void {
  for (const parameter of parameters) {
    const { kind, name, required, property, in: place } = parameter;
    const source =
      property === undefined ? `type ${dotted(parameter, 'type')}` : `property ${asName(property)}`;
    out.element(
      parameter,
      [required && 'required', kind, asName(name), source, place && `in ${place}`],
      () => {
        const values = (['default', 'fixed'] as const).flatMap((key) => {
          const value = parameter[key];
          return value === undefined ? [] : `${key} ${quoted(value)}`;
        });
        if (values.length > 0) out.line(values);
      },
    );
  }
}

export function writeUses(
  keyword: string,
  uses: readonly PropertyUse[] | undefined,
  out: SourceWriter,
): void {
  out.list(keyword, uses, (use) => {
    const cardinality = use.cardinality ? asCardinality(use.cardinality) : '';
    out.element(use, asName(use.name) + cardinality, () => writeConstraints(use, out));
  });
}

export function writePayloadClauses(
  { propertySet: set, references }: Resource | Message,
  out: SourceWriter,
): void {
  if (set?.mode === 'only') writeUses('with only properties', set.properties, out);
  if (set?.mode === 'all') {
    out.line('with all properties');
    writeUses('including', set.including, out);
    out.list('excluding', set.excluding, (name) => out.line(asName(name)));
  }
  for (const treatment of references ?? []) writeTreatment(treatment, out);
}

function writeTreatment(treatment: Treatment, out: SourceWriter): void {
  out.element(treatment, [treatment.kind, '>', asName(treatment.property)], () => {
    const link = treatment.kind === 'referenceLink' ? treatment : undefined;
    if (link?.targetResource !== undefined)
      out.line(['targetResource', dotted(link, 'targetResource')]);
    writeUses('targetProperties', treatment.targetProperties, out);
    if (link?.linkDescriptor !== undefined)
      out.line(['linkDescriptor', dotted(link, 'linkDescriptor')]);
    if (link?.linkRelation !== undefined) out.line(['linkRelation', asRelation(link.linkRelation)]);
    if (treatment.kind === 'referenceEmbed')
      for (const inner of treatment.references ?? []) writeTreatment(inner, out);
  });
}

export function writeMediaTypes({ mediaTypes }: Resource | Message, out: SourceWriter): void {
  out.list('mediaTypes', mediaTypes, (type) => out.line(asMedia(type)));
}

export function writeExamples({ examples = [] }: Resource | Message, out: SourceWriter): void {
  for (const example of examples) {
    out.line(
      'path' in example
        ? ['externalExample', quoted(example.path)]
        : ['example', verbatim(example, 'body')],
    );
  }
}
