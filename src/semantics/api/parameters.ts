import type {
  Message,
  Parameter,
  Property,
  PropertyUse,
  Resource,
  SecurityScheme,
} from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import type { Elements } from '../elements.js';
import type { EndpointParameter } from '../endpoint.js';
import { PRIMITIVES } from '../names/built-ins.js';
import type { Project } from '../project.js';
import { enumValueMeantBy } from '../types/types.js';
import type { ValueType } from '../views.js';
import { withTagText } from './parameter-tags.js';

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
  elements: Elements,
): EndpointParameter[] {
  const declared = owner.parameters.map((parameter) => parameterOf(parameter, project));
  if (!('methods' in owner)) return declared;
  const undeclared = new Set(variablesOf(owner.uri));
  for (const each of declared) if (each.in === 'path') undeclared.delete(each.name);
  return [...[...undeclared].map(variableOf), ...declared].map((parameter) =>
    withTagText(parameter, owner, undefined, elements),
  );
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
  return String(enumValueMeantBy(written, project.valuesOf(root))?.value ?? written);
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

function variableOf(name: string): EndpointParameter {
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
    documentation: undefined,
    markdown: undefined,
  };
}
