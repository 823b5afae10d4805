import { unlessEmpty } from '../../model/absent.js';
import type {
  ErrorResponse,
  Scope,
  SecuredBy,
  SecurityScheme,
  SecuritySchemesLibrary,
  Setting,
} from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';
import { buildParameters } from './parameters.js';

export function buildSecuredBy(owner: Statement, context: Context): SecuredBy[] | undefined {
  return unlessEmpty(
    context.each(owner.child('Secured'), ['SchemeUse'], (use) =>
      context.object(use, {
        scheme: use.required('Name'),
        scopes: context.names(use.child('AuthorizedScopes')?.items('ScopeUse')),
      }),
    ),
  );
}

export function buildSecurityLibrary(
  statement: Statement,
  context: Context,
): SecuritySchemesLibrary {
  return context.node<SecuritySchemesLibrary>(statement, {
    kind: 'securitySchemesLibrary',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    securitySchemes: context.each(statement, ['SecurityScheme'], buildScheme),
  });
}

function buildScheme(statement: Statement, context: Context): SecurityScheme {
  const invocation = statement.child('MethodInvocation');
  return context.node<SecurityScheme>(statement, {
    kind: 'securityScheme',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    type: statement.child('SchemeType')?.required('Value') as SecurityScheme['type'],
    parameters: buildParameters(statement, context),
    errorResponses: unlessEmpty(context.each(invocation, ['ErrorResponse'], buildErrorResponse)),
    scopes: unlessEmpty(context.each(statement.child('Scopes'), ['Scope'], buildScope)),
    flow: statement.child('Flow')?.required('Value') as SecurityScheme['flow'],
    settings: unlessEmpty(context.each(statement.child('Settings'), ['Setting'], buildSetting)),
    extensions: context.extensions(statement),
  });
}

function buildErrorResponse(statement: Statement, context: Context): ErrorResponse {
  return context.node<ErrorResponse>(statement, {
    kind: 'errorResponse',
    documentation: context.documentation(statement),
    statusCode: statement.integer('int') as number,
  });
}

function buildScope(statement: Statement, context: Context): Scope {
  return context.node<Scope>(statement, {
    kind: 'scope',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
  });
}

function buildSetting(statement: Statement, context: Context): Setting {
  return context.node<Setting>(statement, {
    kind: 'setting',
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    value: statement.required('Value'),
  });
}
