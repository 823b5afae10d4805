import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModelNode, Property, Resource, Structure } from '../model/types.js';
import { limitsOf } from '../syntax/options.js';
import { type Analysis, analyse } from './analysis.js';
import { endpointOf } from './api/endpoints.js';
import { effectiveMethodOf } from './api/methods.js';
import { parametersOf } from './api/parameters.js';
import { check } from './check.js';
import { fullNameOf } from './elements.js';
import { memoized } from './memo.js';
import { Payloads } from './payloads/payloads.js';
import type { Project, Resolve } from './project.js';
import type { Rule } from './rules/rule.js';
import type { SourceFile } from './source-file.js';
import { overlay } from './types/constraints.js';
import { enumValuesOf } from './types/types.js';
import type { Payload } from './views.js';

/** What `propertiesOf` and `endpointOf` give can stand for the node that declares it. */
function declarationOf(subject: object): object {
  return ('declaration' in subject && subject.declaration) || subject;
}

/** Resolves and checks files whose imports are filled in. The first is the entry. */
export function createProject(
  files: readonly SourceFile[],
  extraRules: readonly Rule[] = [],
  analysis: Analysis = analyse(files),
): Project {
  const { elements, references, types, properties, constraints } = analysis;
  const model = files[0]?.model;
  const limits = limitsOf(files[0]?.options ?? {});
  const payloads = new Payloads(analysis);
  const payloadOf = (node: Structure | Resource): Payload | undefined =>
    node.kind === 'structure'
      ? payloads.ofStructure(node, model?.resourceAPIs[0])
      : payloads.ofResource(node);
  const diagnostics: Diagnostic[] = [];
  const project: Project = {
    model,
    files: files.map(({ path, text, model }) => ({ path, text, model })),
    diagnostics,
    limits,
    ignore: files[0]?.options.ignore ?? [],

    resolve: references.resolve.bind(references) as Resolve,
    resolveLink: (name, node) => analysis.names.findCited(name, declarationOf(node)),
    fullNameOf: (node) => fullNameOf(elements.of(declarationOf(node))),
    parentOf(node) {
      let { parent } = elements.of(declarationOf(node));
      while (parent && !('kind' in parent.node)) parent = parent.parent;
      return parent?.node as ModelNode | undefined;
    },
    placeOf: (node, key, index) => elements.placeOf(declarationOf(node), key, index),
    propertiesOf: (structure) =>
      [...properties.allOf(structure).values()].map((each) => properties.effectiveOf(each)),
    effectiveProperty: (property) => properties.effectiveOf(property),
    constraintsOf(subject) {
      const node = 'declaration' in subject ? subject.declaration : subject;
      if ('kind' in node)
        return node.kind === 'simpleType' ? constraints.ofType(node) : constraints.ofProperty(node);
      const property = references.resolve<Property>(node, 'name');
      return overlay(node.constraints, property && constraints.ofProperty(property));
    },
    rootTypeOf(type) {
      const root = types.rootOf(type);
      return root === 'circular' ? undefined : root;
    },
    valuesOf: enumValuesOf,
    endpointOf: memoized((method) =>
      endpointOf(method, effectiveMethodOf(method, analysis, payloads), project, elements),
    ),
    parametersOf: memoized((owner) => parametersOf(owner, project, elements)),
    payloadOf: payloadOf as Project['payloadOf'],
  };
  for (const diagnostic of check(files, analysis, project, extraRules))
    diagnostics.push(diagnostic);
  return project;
}
