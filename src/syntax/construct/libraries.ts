import type {
  LinkRelation,
  LinkRelationsLibrary,
  MediaType,
  MediaTypesLibrary,
  PrimitiveTypesLibrary,
} from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';

export function buildPrimitiveLibrary(
  statement: Statement,
  context: Context,
): PrimitiveTypesLibrary {
  return context.node<PrimitiveTypesLibrary>(statement, {
    kind: 'primitiveTypesLibrary',
    name: statement.required('Name'),
    primitiveTypes: statement.children.map((type) => type.required('Name')),
  });
}

export function buildMediaLibrary(statement: Statement, context: Context): MediaTypesLibrary {
  return context.node<MediaTypesLibrary>(statement, {
    kind: 'mediaTypesLibrary',
    name: statement.optional('Name'),
    mediaTypeDefinitions: context.each(statement, ['MediaType'], buildMediaType),
  });
}

export function buildMediaType(statement: Statement, context: Context): MediaType {
  return context.node<MediaType>(statement, {
    kind: 'mediaType',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    specURL: statement.child('SpecURL')?.required('Value'),
    derivedFrom: context.names(statement.child('DerivedFrom')?.parts('Media')),
    extensions: context.extensions(statement),
  });
}

export function buildRelationLibrary(statement: Statement, context: Context): LinkRelationsLibrary {
  return context.node<LinkRelationsLibrary>(statement, {
    kind: 'linkRelationsLibrary',
    name: statement.optional('Name'),
    linkRelationDefinitions: context.each(statement, ['LinkRelation'], buildLinkRelation),
  });
}

export function buildLinkRelation(statement: Statement, context: Context): LinkRelation {
  return context.node<LinkRelation>(statement, {
    kind: 'linkRelation',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    specURL: statement.optional('Value'),
  });
}
