import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { RapidError } from '../../diagnostics/error.js';
import type * as Resolved from '../../generated/resolved.js';
import { validate } from '../../generated/resolved-validator.js';
import { unlessEmpty, withoutAbsent } from '../../model/absent.js';
import { faultsOf } from '../../model/faults.js';
import { credentialsOf, flowOf } from '../../model/security.js';
import type * as Model from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import type { Project } from '../../semantics/project.js';
import { soundModelOf } from '../sound-model.js';
import { Context, type Listed } from './context.js';
import { resolvedParameters } from './parameters.js';
import { copiesOf, docsOf, NO_LOCATIONS } from './parts.js';
import { resolvedPayload } from './payloads.js';
import { resolvedResource } from './resources.js';
import { resolvedType } from './types.js';

/**
 * Exports a project as one JSON document, with all that is imported, inherited or implied written out.
 *
 * @throws {RapidError} If the project has errors.
 */
export function toResolvedModel(project: Project): Resolved.ResolvedModel {
  const model = soundModelOf(project);
  const resolved = documentOf(model, new Context(project));
  const [fault] = faultsOf(resolved, validate);
  if (!fault) return resolved;
  const message = `The resolved JSON breaks its schema: ${fault.path} ${fault.message}.`;
  throw new RapidError([createDiagnostic('invalid-model', project.placeOf(model), message)]);
}

function documentOf(model: Model.RapidModel, context: Context): Resolved.ResolvedModel {
  // The entry file's elements go first, so they keep their order and win any clash of ids.
  for (const element of declaredIn(model)) context.idOf(element);
  const lists = listsOf(context);
  const ownPrimitives = model.primitiveTypesLibrary?.primitiveTypes ?? [];
  return withoutAbsent({
    kind: 'resolvedModel',
    formatVersion: 1,
    name: model.name,
    ...docsOf(model),
    namespace: model.namespace,
    title: model.title,
    ...lists,
    primitiveTypes: unlessEmpty([...new Set([...ownPrimitives, ...context.libraryPrimitives])]),
    mediaTypeDefinitions: copiesOf(model.mediaTypesLibrary?.mediaTypeDefinitions),
    linkRelationDefinitions: copiesOf(model.linkRelationsLibrary?.linkRelationDefinitions),
    extensions: model.extensions,
  });
}

function declaredIn({
  dataModels,
  resourceAPIs,
  securitySchemesLibrary: library,
}: Model.RapidModel): Listed[] {
  return [
    ...dataModels.flatMap((dataModel) => [dataModel, ...dataModel.types]),
    ...resourceAPIs.flatMap((api) => [api, ...api.resources]),
    ...(library ? [library, ...library.securitySchemes] : []),
  ];
}

interface Lists {
  dataModels: Resolved.ResolvedDataModel[];
  types: Resolved.ResolvedType[];
  resourceAPIs: Resolved.ResolvedAPI[];
  payloads: Resolved.ResolvedPayload[];
  securitySchemesLibraries: Resolved.ResolvedSecuritySchemesLibrary[];
  securitySchemes: Resolved.ResolvedSecurityScheme[];
}

/** Writes each element that has an id. Writing one can give ids to more, which are then written too. */
function listsOf(context: Context): Lists {
  const lists: Lists = {
    dataModels: [],
    types: [],
    resourceAPIs: [],
    payloads: [],
    securitySchemesLibraries: [],
    securitySchemes: [],
  };
  const resources = new Map<string, Resolved.ResolvedResource[]>();
  const resourcesOf = (apiId: string): Resolved.ResolvedResource[] =>
    memo(resources, apiId, () => []);

  for (const [element, id] of context.ids) {
    switch (element.kind) {
      case 'dataModel':
        lists.dataModels.push(
          withoutAbsent({ ...groupOf(element, context), title: element.title }),
        );
        break;
      case 'structure':
      case 'simpleType':
      case 'enum':
        lists.types.push(resolvedType(element, context));
        break;
      case 'resourceAPI':
        lists.resourceAPIs.push(resolvedAPI(element, resourcesOf(id), context));
        break;
      case 'objectResource':
      case 'collectionResource':
        resourcesOf(context.parentIdOf(element)).push(resolvedResource(element, context));
        break;
      case 'object':
      case 'list':
        lists.payloads.push(resolvedPayload(element, context));
        break;
      case 'securitySchemesLibrary':
        lists.securitySchemesLibraries.push(withoutAbsent(groupOf(element, context)));
        break;
      case 'securityScheme':
        lists.securitySchemes.push(resolvedScheme(element, context));
    }
  }
  return lists;
}

type Group = Model.DataModel | Model.ResourceAPI | Model.SecuritySchemesLibrary;

/** What data models, APIs and security libraries have in common. */
function groupOf<Node extends Group>(
  group: Node,
  context: Context,
): Omit<Resolved.ResolvedDataModel, 'kind'> & Pick<Node, 'kind'> {
  const { project } = context;
  return {
    id: context.idOf(group),
    kind: group.kind,
    name: group.name,
    ...docsOf(group),
    imported: project.parentOf(group) !== project.model || undefined,
  };
}

function resolvedAPI(
  api: Model.ResourceAPI,
  resources: readonly Resolved.ResolvedResource[],
  context: Context,
): Resolved.ResolvedAPI {
  return withoutAbsent({
    ...groupOf(api, context),
    title: api.title,
    version: api.version,
    baseURI: api.baseURI,
    resources,
    mediaTypeDefinitions: copiesOf(api.mediaTypeDefinitions),
    linkRelationDefinitions: copiesOf(api.linkRelationDefinitions),
    extensions: api.extensions,
  });
}

function resolvedScheme(
  scheme: Model.SecurityScheme,
  context: Context,
): Resolved.ResolvedSecurityScheme {
  return withoutAbsent({
    id: context.idOf(scheme),
    ...scheme,
    library: context.parentIdOf(scheme),
    parameters: resolvedParameters(context.project.parametersOf(scheme), context),
    credentials: credentialsOf(scheme).map(({ parameter: _, ...credential }) => credential),
    flow: scheme.type === 'oauth2' ? flowOf(scheme) : scheme.flow,
    errorResponses: copiesOf(scheme.errorResponses),
    scopes: copiesOf(scheme.scopes),
    settings: copiesOf(scheme.settings),
    ...NO_LOCATIONS,
  });
}
