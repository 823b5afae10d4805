import type { LinkRelation, MediaType, RapidModel, SecurityScheme } from '../../model/types.js';
import type { SourceWriter } from '../source-writer.js';
import { asDotted, asMedia, asRelation, id, quoted } from '../spelling.js';
import { writeParameters } from './payload.js';

interface Definer {
  readonly mediaTypeDefinitions?: readonly MediaType[];
  readonly linkRelationDefinitions?: readonly LinkRelation[];
}

export const asScope = (name: string): string => asDotted(name) ?? quoted(name);

const specOf = ({ specURL }: MediaType | LinkRelation): string | false =>
  specURL !== undefined && `specURL ${quoted(specURL)}`;

export function writeDefinitions(owner: Definer, out: SourceWriter): void {
  for (const type of owner.mediaTypeDefinitions ?? []) {
    out.element(type, ['mediaType', asMedia(type.name)], () => {
      if (type.specURL !== undefined) out.line([specOf(type)]);
      if (type.derivedFrom) out.line(`derivedFrom (${type.derivedFrom.map(asMedia).join(', ')})`);
    });
  }
  for (const relation of owner.linkRelationDefinitions ?? []) {
    out.element(relation, ['linkRelation', asRelation(relation.name), specOf(relation)]);
  }
}

export function writeLibraries(model: RapidModel, out: SourceWriter): void {
  const { primitiveTypesLibrary, mediaTypesLibrary, linkRelationsLibrary, securitySchemesLibrary } =
    model;
  for (const library of [
    primitiveTypesLibrary,
    mediaTypesLibrary,
    linkRelationsLibrary,
    securitySchemesLibrary,
  ]) {
    if (!library) continue;
    out.blankLine();
    out.element(library, [library.kind, library.name !== undefined && id(library, 'name')], () => {
      if (library.kind === 'primitiveTypesLibrary') {
        for (const index of library.primitiveTypes.keys())
          out.line(['primitiveType', id(library.primitiveTypes, index)]);
      } else if (library.kind === 'securitySchemesLibrary') {
        for (const scheme of library.securitySchemes) writeScheme(scheme, out);
      } else {
        writeDefinitions(library, out);
      }
    });
  }
}

function writeScheme(scheme: SecurityScheme, out: SourceWriter): void {
  const { parameters, errorResponses = [], flow } = scheme;
  out.blankLine();
  out.element(scheme, ['securityScheme', id(scheme, 'name')], () => {
    out.line(['type', scheme.type]);
    if (parameters.length + errorResponses.length > 0) {
      out.line('methodInvocation', () => {
        if (parameters.length > 0)
          out.line('requires authorization', () => writeParameters(parameters, out));
        for (const error of errorResponses)
          out.element(error, `errorResponse statusCode ${error.statusCode}`);
      });
    }
    out.list('defines scopes', scheme.scopes, (scope) => out.element(scope, asScope(scope.name)));
    if (flow) out.line(['uses flow', flow]);
    out.list('settings', scheme.settings, (setting) =>
      out.element(setting, [id(setting, 'name'), ':', quoted(setting.value)]),
    );
  });
}
