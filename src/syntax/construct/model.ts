import type { Import, RapidModel } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import { buildAPI, buildResource } from './api.js';
import type { Context } from './context.js';
import { buildDataModel, buildType } from './data.js';
import { buildMediaLibrary, buildPrimitiveLibrary, buildRelationLibrary } from './libraries.js';
import { buildSecurityLibrary } from './security.js';

/**
 * Builds a type or resource as soon as it is read, and drops its statements. In a large file,
 * keeping them all costs more in garbage collection than reading them does.
 */
export function buildEarly(statement: Statement, context: Context): void {
  switch (statement.rule) {
    case 'Structure':
    case 'Enum':
      statement.setBuilt(buildType(statement, context));
      break;
    case 'ObjectResource':
    case 'CollectionResource':
      statement.setBuilt(buildResource(statement, context));
  }
}

export function buildModel(file: Statement, context: Context): RapidModel | undefined {
  const statement = file.child('Model');
  if (!statement) return undefined;
  return context.node<RapidModel>(statement, {
    kind: 'rapidModel',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    formatVersion: 1,
    namespace: file.child('Namespace')?.required('Name'),
    title: statement.child('Title')?.required('Value'),
    imports: context.each(file, ['Import'], buildImport),
    resourceAPIs: context.each(statement, ['ResourceAPI'], buildAPI),
    dataModels: context.each(statement, ['DataModel'], buildDataModel),
    primitiveTypesLibrary: context.one(statement, 'PrimitiveTypesLibrary', buildPrimitiveLibrary),
    mediaTypesLibrary: context.one(statement, 'MediaTypesLibrary', buildMediaLibrary),
    linkRelationsLibrary: context.one(statement, 'LinkRelationsLibrary', buildRelationLibrary),
    securitySchemesLibrary: context.one(statement, 'SecuritySchemesLibrary', buildSecurityLibrary),
    extensions: context.extensions(statement),
  });
}

function buildImport(statement: Statement, context: Context): Import {
  return context.object(statement, {
    name: statement.required('Name'),
    from: statement.required('Value'),
    alias: statement.optional('Alias'),
  });
}
