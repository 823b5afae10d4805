import type { DataType, Method, ModelNode } from '../../model/types.js';
import { walk } from '../../model/walk.js';
import { memo } from '../../semantics/memo.js';
import type { Primitive } from '../../semantics/views.js';
import { modelsOf } from '../sound-model.js';
import type { Site } from './site.js';

/** For each type, the elements on the page that use it. */
export function usersOf({ project, model: entry }: Site): Map<DataType, Set<ModelNode>> {
  const users = new Map<DataType, Set<ModelNode>>();
  const add = (type: DataType | Primitive | undefined, user: ModelNode): void => {
    if (type && type.kind !== 'primitive') memo(users, type, () => new Set()).add(user);
  };
  const addMethod = (method: Method): void => {
    const { request, responses } = project.endpointOf(method);
    for (const { body, parameters } of [request, ...responses]) {
      if (body?.kind === 'structure') add(body, method);
      for (const { type } of parameters) add(type, method);
    }
  };

  for (const resource of entry.resourceAPIs.flatMap(({ resources }) => resources)) {
    add(project.resolve(resource, 'type'), resource);
    for (const { type } of project.parametersOf(resource)) add(type, resource);
    resource.methods.forEach(addMethod);
  }
  for (const dataModel of modelsOf(project).flatMap(({ dataModels }) => dataModels)) {
    walk(dataModel, {
      structure: (heir) =>
        heir.extends?.map((_, index) => add(project.resolve(heir, 'extends', index), heir)),
      simpleType: (type) => add(project.resolve(type, 'baseType'), type),
      primitiveProperty: (property) => add(project.resolve(property, 'type'), property),
      referenceProperty: (property) => add(project.resolve(property, 'type'), property),
    });
  }
  return users;
}
