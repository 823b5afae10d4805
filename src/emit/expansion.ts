// Exports write a property again for each subtype, payload and API, and a parameter or an example for
// each call, so a small file can ask for a huge one. This counts the repeats before any is written.
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Documented } from '../model/documented.js';
import type { Method, ModelNode, Property, Structure } from '../model/types.js';
import { walk } from '../model/walk.js';
import type { EndpointMessage, EndpointParameter } from '../semantics/endpoint.js';
import { memoized } from '../semantics/memo.js';
import type { Project } from '../semantics/project.js';
import { limitHint } from '../syntax/options.js';
import { weightOf } from './text-weight.js';

function sumOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + sizeOf(item), 0);
}

const textOf = (node: Documented | undefined): unknown[] => [
  node?.documentation,
  node?.markdown,
  node?.docTags,
];

/** An error if an export would repeat too much. Counting stops at the limit. */
export function findExcess(project: Project): Diagnostic | undefined {
  const counter = new Repeats(project);
  const { maxExpansion } = project.limits;
  let repeats = 0;
  let culprit: ModelNode | undefined;
  for (const model of project.files.flatMap((file) => file.model ?? [])) {
    walk(model, (node) => {
      if (culprit) return false;
      repeats += counter.of(node);
      if (repeats > maxExpansion) culprit = node;
      return node.kind !== 'structure';
    });
  }
  if (!culprit) return undefined;
  const message = `Up to here, the export would repeat more than ${maxExpansion} properties, or as much text, in subtypes, payloads and calls.`;
  const hint = limitHint('Inherit less', 'maxExpansion');
  return createDiagnostic('limit-exceeded', project.placeOf(culprit), message, hint);
}

/** Counts in properties. Long text counts as several. */
class Repeats {
  private readonly structures: Structure[];
  /** Whether any type's constraints are long enough to count in each property of that type. */
  private readonly hasLongConstraints: boolean;

  constructor(private readonly project: Project) {
    const types = project.files.flatMap(
      ({ model }) => model?.dataModels.flatMap((each) => each.types) ?? [],
    );
    this.structures = types.filter((type) => type.kind === 'structure');
    this.hasLongConstraints = types.some(
      (type) => 'constraints' in type && weightOf(type.constraints) > 0,
    );
  }

  of(node: ModelNode): number {
    const { project } = this;
    switch (node.kind) {
      case 'structure':
        return this.ofStructure(node);
      case 'simpleType':
        // It repeats its base's root and constraints.
        return project.resolve(node, 'baseType')?.kind === 'simpleType'
          ? 2 + weightOf(project.constraintsOf(node))
          : 0;
      case 'resourceAPI':
        return node === project.model?.resourceAPIs[0]
          ? 0
          : this.structures.length + sumOf(this.structures, this.ownSizeOf);
      case 'method':
        return this.ofCall(node);
      default:
        return this.ofPayloads(node);
    }
  }

  private ofStructure(structure: Structure): number {
    const { properties } = structure;
    // Each property of the resolved model has the full name of its structure.
    const ofIds = properties.length * weightOf(this.project.fullNameOf(structure));
    const borrowed = sumOf(properties, (property) => this.borrowedBy(property));
    return (
      ofIds +
      borrowed +
      (structure.extends ? this.sizeOf(structure) - this.ownSizeOf(structure) : 0)
    );
  }

  private borrowedBy(property: Property): number {
    return this.hasLongConstraints ? weightOf(this.project.constraintsOf(property)) : 0;
  }

  private readonly ownSizeOf = memoized(({ properties }: Structure) =>
    sumOf(properties, (property) => 1 + weightOf(property) + this.borrowedBy(property)),
  );

  /** Its ancestors and all their properties, with its own. */
  private readonly sizeOf = memoized((structure: Structure): number => {
    const lineage = new Set([structure]);
    let size = -1;
    for (const ancestor of lineage) {
      size += this.ownSizeOf(ancestor) + 1;
      for (const index of ancestor.extends?.keys() ?? [])
        lineage.add(this.project.resolve(ancestor, 'extends', index) ?? ancestor);
    }
    return size;
  });

  /** The payloads that a resource, message, link or embed makes of its structure. */
  private ofPayloads(node: ModelNode): number {
    const descriptors = 'linkDescriptors' in node ? (node.linkDescriptors?.length ?? 0) : 0;
    const copies = Number('propertySet' in node || 'references' in node) + descriptors;
    const structure = this.structureOf(node);
    if (!structure) return 0;
    const ofText = (copies + 1) * weightOf(textOf(structure), structure.extensions);
    return ofText + (copies > 0 ? copies * this.sizeOf(structure) : 0);
  }

  private structureOf(node: ModelNode): Structure | undefined {
    const { project } = this;
    if (node.kind === 'referenceEmbed' || node.kind === 'referenceLink') {
      const reference = project.resolve(node, 'property');
      return reference && project.resolve(reference, 'type');
    }
    return 'parameters' in node && node.kind !== 'securityScheme'
      ? project.resolve(node, 'type')
      : undefined;
  }

  private ofCall(method: Method): number {
    const { resource, api, request, responses, security } = this.project.endpointOf(method);
    const ofParameter = (parameter: EndpointParameter): number =>
      weightOf(parameter.declaration, textOf(parameter), parameter.constraints);
    const ofMessage = (message: EndpointMessage): number => {
      const { shape, examples, mediaTypes, parameters } = message;
      const described = shape?.kind === 'list' ? shape.items : shape;
      const ofExamples = Math.max(1, mediaTypes.length) * weightOf(examples);
      return (
        weightOf(textOf(message), textOf(described), mediaTypes) +
        ofExamples +
        sumOf(parameters, ofParameter)
      );
    };
    return (
      sumOf(this.project.parametersOf(resource), (parameter) => 1 + ofParameter(parameter)) +
      sumOf([request, ...responses], ofMessage) +
      responses.filter(({ scheme }) => scheme).length +
      weightOf(
        textOf(resource),
        resource.uri,
        api.baseURI,
        security.map(({ scopes }) => scopes),
      )
    );
  }
}
