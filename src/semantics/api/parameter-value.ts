import type { Constraint, Parameter } from '../../model/types.js';
import type { Project } from '../project.js';
import type { ValueType } from '../views.js';

/** A parameter's own type, or the type and constraints of the property that it is bound to. */
export function parameterValueOf(
  parameter: Parameter,
  project: Project,
): { type: ValueType | undefined; constraints: readonly Constraint[] } {
  const property = project.resolve(parameter, 'property');
  return property
    ? { type: project.resolve(property, 'type'), constraints: project.constraintsOf(property) }
    : { type: project.resolve(parameter, 'type'), constraints: [] };
}
