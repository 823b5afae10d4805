import type { Documented } from '../../model/documented.js';
import type {
  DocTag,
  Message,
  Method,
  Parameter,
  Property,
  PropertyUse,
  Resource,
  SecurityScheme,
} from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import type { EndpointParameter } from '../endpoint.js';
import { PRIMITIVES } from '../names/built-ins.js';
import type { Project } from '../project.js';
import type { ValueType } from '../views.js';

const PLACES = {
  templateParam: 'path',
  matrixParam: 'matrix',
  collectionParam: 'query',
  param: 'header',
} as const;

/** An element's parameters, after any variables of its URI that it does not declare. */
export function parametersOf(
  owner: Resource | Message | SecurityScheme,
  project: Project,
): EndpointParameter[] {
  const declared = owner.parameters.map((parameter) => parameterOf(parameter, project));
  if (!('methods' in owner)) return declared;
  const undeclared = new Set(variablesOf(owner.uri));
  for (const each of declared) if (each.in === 'path') undeclared.delete(each.name);
  if (undeclared.size === 0) return declared;
  const tags = variableTagsOf(owner);
  return [...[...undeclared].map((name) => variableOf(name, tags.get(name))), ...declared];
}

function parameterOf(declaration: Parameter, project: Project): EndpointParameter {
  const bound = project.resolve(declaration, 'property');
  const property = bound && project.effectiveProperty(bound);
  const type = bound ? project.resolve(bound, 'type') : project.resolve(declaration, 'type');
  const ownType = type?.kind === 'simpleType' ? type : undefined;
  const constrained = bound ? (useOf(bound, declaration, project) ?? bound) : ownType;
  const { documentation, markdown } = declaration.documentation
    ? declaration
    : (property ?? declaration);
  return {
    name: declaration.name,
    in: declaration.in ?? PLACES[declaration.kind],
    required: declaration.kind === 'templateParam' || declaration.required === true,
    declaration,
    property,
    type,
    constraints: constrained ? project.constraintsOf(constrained) : [],
    default: sentTextOf(declaration.default, type, project),
    fixed: sentTextOf(declaration.fixed, type, project),
    documentation,
    markdown,
  };
}

/** A model may name an enum's constant, and write a boolean in any letter case. */
function sentTextOf(
  written: string | undefined,
  type: ValueType | undefined,
  project: Project,
): string | undefined {
  if (written === undefined || !type) return written;
  const root = project.rootTypeOf(type);
  if (root?.kind !== 'enum') {
    const isBoolean = root?.family === 'boolean' && /^(?:true|false)$/i.test(written);
    return isBoolean ? written.toLowerCase() : written;
  }
  const values = project.valuesOf(root);
  const meant =
    values.find(({ value }) => String(value) === written) ??
    values.find(({ constant }) => constant.name === written);
  return String(meant?.value ?? written);
}

/** The entry for a bound property in the property set of the parameter's message. */
function useOf(
  property: Property,
  parameter: Parameter,
  project: Project,
): PropertyUse | undefined {
  const owner = project.parentOf(parameter);
  const set =
    owner?.kind === 'request' || owner?.kind === 'response' ? owner.propertySet : undefined;
  const uses = set?.mode === 'only' ? set.properties : set?.including;
  return uses?.find(
    (use) => use.name === property.name && project.resolve(use, 'name') === property,
  );
}

/** The `param` tags that reach a resource's own parameters, by name. The innermost wins. */
function variableTagsOf(resource: Resource): Map<string | undefined, DocTag> {
  const messagesOf = ({ request, responses }: Method): Message[] =>
    request ? [request, ...responses] : [...responses];
  // A tag documents a nearer parameter of its name, if there is one.
  const tagsOf = ({ docTags = [] }: Documented, nearer: readonly Message[]): DocTag[] => {
    const taken = new Set(nearer.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
    return docTags.filter(
      ({ tag, name = '', text }) => tag === 'param' && text && !taken.has(name),
    );
  };
  const outermostLast = [
    ...resource.methods.flatMap(messagesOf).flatMap((message) => tagsOf(message, [message])),
    ...resource.methods.flatMap((method) => tagsOf(method, messagesOf(method))),
    ...tagsOf(resource, []),
  ];
  return new Map(outermostLast.toReversed().map((tag) => [tag.name, tag]));
}

function variableOf(name: string, tag: DocTag | undefined): EndpointParameter {
  return {
    name,
    in: 'path',
    required: true,
    declaration: undefined,
    property: undefined,
    type: PRIMITIVES.get('string'),
    constraints: [],
    default: undefined,
    fixed: undefined,
    documentation: tag?.text,
    markdown: tag?.markdown,
  };
}
