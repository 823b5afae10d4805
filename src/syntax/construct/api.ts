import { unlessEmpty } from '../../model/absent.js';
import type { LinkDescriptor, Message, Method, Resource, ResourceAPI } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';
import { buildLinkRelation, buildMediaType } from './libraries.js';
import { buildParameters } from './parameters.js';
import { buildPayload, buildUses } from './payload.js';
import { buildSecuredBy } from './security.js';

export function buildAPI(statement: Statement, context: Context): ResourceAPI {
  return context.node<ResourceAPI>(statement, {
    kind: 'resourceAPI',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    title: statement.child('Title')?.required('Value'),
    version: statement.part('Version')?.required('string'),
    baseURI: statement.part('BaseURI')?.required('string'),
    securedBy: buildSecuredBy(statement, context),
    autoRealizations: context.names(statement.child('AutoRealizations')?.items('Value')),
    resources: context.each(statement, ['ObjectResource', 'CollectionResource'], buildResource),
    mediaTypeDefinitions: unlessEmpty(context.each(statement, ['MediaType'], buildMediaType)),
    linkRelationDefinitions: unlessEmpty(
      context.each(statement, ['LinkRelation'], buildLinkRelation),
    ),
    extensions: context.extensions(statement),
  });
}

export function buildResource(statement: Statement, context: Context): Resource {
  const path = statement.child('Uri')?.required('Value');
  return context.node<Resource>(statement, {
    kind: statement.rule === 'ObjectResource' ? 'objectResource' : 'collectionResource',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    default: statement.has('default'),
    type: statement.required('Type'),
    uri: path === undefined || path.startsWith('/') ? path : `/${path}`,
    parameters: buildParameters(statement, context),
    securedBy: buildSecuredBy(statement, context),
    ...buildPayload(statement, context),
    linkDescriptors: unlessEmpty(context.each(statement, ['LinkDescriptor'], buildDescriptor)),
    methods: context.each(statement, ['Method'], buildMethod),
    extensions: context.extensions(statement),
  });
}

function buildDescriptor(statement: Statement, context: Context): LinkDescriptor {
  return context.object(statement, {
    name: statement.required('Name'),
    default: statement.has('default'),
    properties: buildUses(statement, context),
  });
}

function buildMethod(statement: Statement, context: Context): Method {
  return context.node<Method>(statement, {
    kind: 'method',
    name: statement.optional('Name'),
    documentation: context.documentation(statement),
    httpMethod: statement.required('Verb') as Method['httpMethod'],
    securedBy: buildSecuredBy(statement, context),
    request: context.one(statement, 'Request', buildMessage),
    responses: context.each(statement, ['Response'], buildMessage),
    extensions: context.extensions(statement),
  });
}

function buildMessage(statement: Statement, context: Context): Message {
  return context.node<Message>(statement, {
    kind: statement.rule === 'Request' ? 'request' : 'response',
    documentation: context.documentation(statement),
    this: statement.has('this'),
    resource: statement.optional('Resource'),
    type: statement.optional('Type'),
    statusCode: statement.integer('int'),
    parameters: buildParameters(statement, context),
    ...buildPayload(statement, context),
    extensions: context.extensions(statement),
  });
}
