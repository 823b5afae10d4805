import type { PartName, StatementRule } from '../../generated/grammar.js';
import type { Parameter } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';

const KINDS = new Map<StatementRule, Parameter['kind']>([
  ['TemplateParam', 'templateParam'],
  ['MatrixParam', 'matrixParam'],
  ['CollectionParam', 'collectionParam'],
  ['Param', 'param'],
]);

// Parameters also stand under a resource's URI, and under a scheme's authorization.
const HOLDERS = new Set<StatementRule>(['Uri', 'MethodInvocation', 'Authorization']);

export function parametersOf(owner: Statement, found: Statement[] = []): Statement[] {
  for (const child of owner.children) {
    if (KINDS.has(child.rule)) found.push(child);
    else if (HOLDERS.has(child.rule)) parametersOf(child, found);
  }
  return found;
}

export function buildParameters(owner: Statement, context: Context): Parameter[] {
  return parametersOf(owner).map((statement) => buildParameter(statement, context));
}

function buildParameter(statement: Statement, context: Context): Parameter {
  const stated = (rule: PartName): string | undefined =>
    statement.children
      .find((child) => child.has(rule))
      ?.part(rule)
      ?.required('string');
  return context.node<Parameter>(statement, {
    kind: KINDS.get(statement.rule) as Parameter['kind'],
    name: statement.required('Name'),
    documentation: context.documentation(statement),
    required: statement.has('required'),
    type: statement.optional('Type'),
    property: statement.optional('Property'),
    in: statement.optional('Place') as Parameter['in'],
    default: stated('Default'),
    fixed: stated('Fixed'),
    extensions: context.extensions(statement),
  });
}
