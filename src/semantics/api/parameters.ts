import type { Constraint, Parameter, Property, PropertyUse, Resource } from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import type { Project } from '../project.js';
import type { EffectiveMessage, ValueType } from '../views.js';

/** A parameter as it goes over the wire. */
export interface WireParameter {
  readonly name: string;
  readonly place: 'path' | 'matrix' | 'query' | 'header';
  readonly isRequired: boolean;
  /** Absent for a URI variable that has no `templateParam`. So is `type`, and it is a string. */
  readonly declaration: Parameter | undefined;
  readonly type: ValueType | undefined;
  readonly constraints: readonly Constraint[];
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
}

const PLACES = {
  templateParam: 'path',
  matrixParam: 'matrix',
  collectionParam: 'query',
  param: 'header',
} as const;

export function wireParameterOf(declaration: Parameter, project: Project): WireParameter {
  const property = project.resolve(declaration, 'property');
  const { documentation, markdown } =
    property && !declaration.documentation ? project.effectiveProperty(property) : declaration;
  return {
    name: declaration.name,
    place: declaration.in ?? PLACES[declaration.kind],
    isRequired: declaration.kind === 'templateParam' || declaration.required === true,
    declaration,
    type: property ? project.resolve(property, 'type') : project.resolve(declaration, 'type'),
    constraints: property
      ? project.constraintsOf(useOf(property, declaration, project) ?? property)
      : [],
    documentation,
    markdown,
  };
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

/** A resource's parameters, after any variables of its URI that it does not declare. */
export function resourceParametersOf(resource: Resource, project: Project): WireParameter[] {
  const declared = resource.parameters.map((parameter) => wireParameterOf(parameter, project));
  const undeclared = new Set(variablesOf(resource.uri));
  for (const { name, place } of declared) if (place === 'path') undeclared.delete(name);
  const tags = [resource, ...resource.methods].flatMap(({ docTags = [] }) => docTags);
  const bare = [...undeclared].map((name): WireParameter => {
    const tag = tags.find((each) => each.tag === 'param' && each.name === name && each.text);
    return {
      name,
      place: 'path',
      isRequired: true,
      declaration: undefined,
      type: undefined,
      constraints: [],
      documentation: tag?.text,
      markdown: tag?.markdown,
    };
  });
  return [...bare, ...declared];
}

/** All that a call takes. A request's parameter replaces its resource's of the same name and place. */
export function callParametersOf(
  resource: Resource,
  request: EffectiveMessage,
  project: Project,
): WireParameter[] {
  const all = [
    ...resourceParametersOf(resource, project),
    ...request.parameters.map((each) => wireParameterOf(each, project)),
  ];
  return [...new Map(all.map((parameter) => [parameterKeyOf(parameter), parameter])).values()];
}

/** Two parameters with one key are the same to a server. */
export function parameterKeyOf({ place, name }: WireParameter): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
}
