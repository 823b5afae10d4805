import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModelNode, Resource, Structure } from '../model/types.js';
import { walk } from '../model/walk.js';
import { memo } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import { limitHint } from '../syntax/options.js';

/**
 * Exports write a property again for each heir, payload and API, so a small file can ask for a huge
 * one. This counts the repeats first, and stops as soon as there are too many.
 */
export function findExcess(project: Project): Diagnostic | undefined {
  const sizes = new Map<Structure, number>();
  const sizeOf = (structure: Structure | undefined): number =>
    structure ? memo(sizes, structure, () => lineageSizeOf(structure, project)) : 0;
  const structureOf = (node: ModelNode): Structure | undefined => {
    if (node.kind === 'referenceEmbed' || node.kind === 'referenceLink') {
      const reference = project.resolve(node, 'property');
      return reference && project.resolve(reference, 'type');
    }
    return 'parameters' in node && node.kind !== 'securityScheme'
      ? project.resolve(node, 'type')
      : undefined;
  };
  const repeatsOf = (node: ModelNode): number => {
    if (node.kind === 'structure') return node.extends ? sizeOf(node) - node.properties.length : 0;
    // It repeats its base's root and constraints.
    if (node.kind === 'simpleType')
      return project.resolve(node, 'baseType')?.kind === 'simpleType' ? 2 : 0;
    if (node.kind === 'resourceAPI') return node === project.model?.resourceAPIs[0] ? 0 : dataSize;
    if (node.kind === 'method') return (project.parentOf(node) as Resource).parameters.length;
    const copies = Number('propertySet' in node || 'references' in node);
    const descriptors = 'linkDescriptors' in node ? (node.linkDescriptors?.length ?? 0) : 0;
    return copies + descriptors > 0 ? (copies + descriptors) * sizeOf(structureOf(node)) : 0;
  };

  const models = project.files.flatMap(({ model }) => model ?? []);
  const dataSize = models
    .flatMap(({ dataModels }) => dataModels.flatMap(({ types }) => types))
    .reduce((sum, type) => sum + (type.kind === 'structure' ? type.properties.length + 1 : 0), 0);
  const { maxExpansion } = project.limits;
  let repeats = 0;
  let culprit: ModelNode | undefined;
  for (const model of models) {
    walk(model, (node) => {
      if (culprit) return false;
      repeats += repeatsOf(node);
      if (repeats > maxExpansion) culprit = node;
      return node.kind !== 'structure';
    });
  }
  if (!culprit) return undefined;
  const message = `Up to here, heirs and payloads would repeat more than ${maxExpansion} properties in the export.`;
  const hint = limitHint('Inherit less', 'maxExpansion');
  return createDiagnostic('limit-exceeded', project.placeOf(culprit), message, hint);
}

/** Its ancestors and all their properties, with its own. */
function lineageSizeOf(structure: Structure, project: Project): number {
  const lineage = new Set([structure]);
  let size = -1;
  for (const ancestor of lineage) {
    size += ancestor.properties.length + 1;
    for (const index of ancestor.extends?.keys() ?? []) {
      lineage.add(project.resolve(ancestor, 'extends', index) ?? ancestor);
    }
  }
  return size;
}
