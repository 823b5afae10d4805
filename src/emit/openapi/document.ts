import type { OpenAPIObject } from 'openapi3-ts/oas31';
import { type Diagnostic, isError } from '../../diagnostics/diagnostic.js';
import type { RapidModel, ResourceAPI } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import { listOf, quote } from '../../text/printable.js';
import { type NamingOptions, standInsOf } from '../short-names.js';
import { obstaclesOf } from '../sound-model.js';
import { infoOf, otherElementsOf, tagObjectsOf } from './about.js';
import { schemasOf } from './components.js';
import { Context, compact } from './context.js';
import { Paths } from './paths.js';
import { routesOf } from './routes.js';
import { nameSchemas } from './schema-names.js';
import { Security } from './security.js';
import { serverOf } from './servers.js';

/** Options for {@link toOpenAPI}. */
export interface OpenAPIOptions extends NamingOptions {
  /** The name of the one API to export. The default is all of the entry model's. */
  readonly api?: string;
  /** The path that the document will be saved at, from which external examples are found. The default is beside the model. */
  readonly output?: string;
}

/** The result of {@link toOpenAPI}. */
export interface OpenAPIResult {
  /** Absent if the project has errors, or if two methods have one path and verb. */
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
  const standInFor = standInsOf(project, options);
  const isPruned = options.shortNames === true && apis.length > 0;
  const names = nameSchemas({ apis, project, standInFor, isPruned });
  const context = new Context(project, standInFor, names, options.output);

  const security = new Security(context);
  for (const scheme of model.securitySchemesLibrary?.securitySchemes ?? []) security.define(scheme);
  const routes = routesOf(apis, context);
  const document: OpenAPIObject = compact({
    openapi: '3.1.0',
    info: infoOf(model, apis[0], context),
    // This is OpenAPI's default, which linters want written out.
    servers:
      apis.length === 0
        ? [{ url: '/' }]
        : apis.map((api) => serverOf(api, apis.length > 1, context)),
    tags: tagObjectsOf(model, [...routes.values()].flat()),
    paths: new Paths(context, security, apis.length > 1).of(routes),
    components: compact({
      schemas: schemasOf(context, isPruned),
      securitySchemes: security.schemes.size > 0 ? Object.fromEntries(security.schemes) : undefined,
    }),
    'x-rapid-elements': otherElementsOf(model, apis, context),
    ...context.extensionsOf(model),
  });
  // For an operation that has no security of its own, this says that it needs none.
  document.security = [];
  const { diagnostics } = context;
  return diagnostics.some(isError) ? { diagnostics } : { document, diagnostics };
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
