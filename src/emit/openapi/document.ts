import type { ComponentsObject, OpenAPIObject } from 'openapi3-ts/oas31';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { RapidModel, ResourceAPI } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import { listOf, quote } from '../../text/printable.js';
import {
  type Definition,
  declaredIn,
  Namer,
  nameAll,
  reachableFrom,
  usedBy,
} from '../definitions.js';
import { obstaclesOf } from '../sound-model.js';
import { infoOf, otherElementsOf, tagObjectsOf } from './about.js';
import { Context, compact, componentName } from './context.js';
import { Paths } from './paths.js';
import { routesOf } from './routes.js';
import { definitionSchema, LINK_NAMES, linkSchemas } from './schemas.js';
import { Security } from './security.js';
import { serverOf } from './servers.js';

/** Options for {@link toOpenAPI}. */
export interface OpenAPIOptions {
  /** The name of the one API to export. The default is all of the entry model's. */
  readonly api?: string;
  /** The path that the document will be saved at, from which external examples are found. The default is beside the model. */
  readonly output?: string;
}

/** The result of {@link toOpenAPI}. */
export interface OpenAPIResult {
  /** Absent if the project has errors. */
  readonly document?: OpenAPIObject;
  /** What could not be exported, or the project's errors. */
  readonly diagnostics: Diagnostic[];
}

/**
 * Exports a project as OpenAPI 3.1.
 *
 * @throws {RangeError} If `options.api` names none of the model's APIs.
 */
export function toOpenAPI(project: Project, options: OpenAPIOptions = {}): OpenAPIResult {
  const { model } = project;
  const errors = obstaclesOf(project);
  if (!model || errors.length > 0) return { diagnostics: errors };

  const apis = chosenAPIs(model, options.api);
  const context = new Context(project, options.output);
  const definitions = defineAll(apis, context);

  const security = new Security(context);
  for (const scheme of model.securitySchemesLibrary?.securitySchemes ?? []) security.define(scheme);
  const routes = routesOf(apis, context);
  const document: OpenAPIObject = compact({
    openapi: '3.1.0',
    info: infoOf(model, apis[0], context),
    // This is OpenAPI's default, which linters want spelt out.
    servers:
      apis.length === 0
        ? [{ url: '/' }]
        : apis.map((api) => serverOf(api, apis.length > 1, context)),
    tags: tagObjectsOf(model, [...routes.values()].flat()),
    paths: new Paths(context, security, apis.length > 1).of(routes),
    components: componentsOf(definitions, security, context),
    'x-rapid-elements': otherElementsOf(model, apis, context),
    ...context.extensionsOf(model),
  });
  // For an operation that has no security of its own, this says that it needs none.
  document.security = [];
  return { document, diagnostics: context.diagnostics };
}

function chosenAPIs(
  { resourceAPIs }: RapidModel,
  name: string | undefined,
): readonly ResourceAPI[] {
  if (name === undefined) return resourceAPIs;
  const api = resourceAPIs.find((each) => each.name === name);
  if (api) return [api];
  const names = listOf(
    resourceAPIs.map((each) => quote(each.name)),
    'and',
  );
  throw new RangeError(`The model has no API named ${quote(name)}. It has ${names || 'none'}.`);
}

/** Finds the schemas that the APIs need, and names them. */
function defineAll(apis: readonly ResourceAPI[], context: Context): Definition[] {
  const { project, namesakes } = context;
  const roots = apis.length === 0 ? declaredIn([project.model], project) : usedBy(apis, project);
  const definitions = new Set(reachableFrom(roots, project));
  const namer = new Namer(componentName, LINK_NAMES);
  const named = [...definitions].filter((each) => each.kind !== 'object' || each.role !== 'inline');
  context.names = nameAll(named, namer, project);

  for (const shape of definitions) {
    if (shape.kind !== 'object') continue;
    // A structure that only messages stand for is named last, so that it takes no other's name.
    if (shape.sameAs && !definitions.has(shape.sameAs)) {
      definitions.add(shape.sameAs);
      context.names.set(shape.sameAs, namer.qualify(shape.sameAs.name, shape.sameAs.scope));
    }
    for (const { value, treatment } of shape.role === 'custom' ? shape.fields : []) {
      const isOwn = value.kind === 'object' && value.role === 'custom';
      if (isOwn && treatment?.kind === 'referenceEmbed') namesakes.set(value, treatment);
    }
  }
  for (const resource of apis.flatMap(({ resources }) => resources)) {
    const payload = project.payloadOf(resource);
    if (payload?.kind === 'list' || payload?.role === 'custom') namesakes.set(payload, resource);
  }
  return [...definitions];
}

function componentsOf(
  definitions: readonly Definition[],
  security: Security,
  context: Context,
): ComponentsObject {
  const schemas = definitions.flatMap((definition) => {
    const name = context.names.get(definition);
    return name === undefined ? [] : [[name, definitionSchema(definition, context)] as const];
  });
  const hasLinks = definitions.some(
    (definition) => definition.kind === 'object' && definition.hasLinks,
  );
  return compact({
    schemas: Object.fromEntries(hasLinks ? [...schemas, ...linkSchemas()] : schemas),
    securitySchemes: security.schemes.size > 0 ? Object.fromEntries(security.schemes) : undefined,
  });
}
