import type { Parameter } from '../../model/types.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';

const KINDS = new Map<string, Parameter['kind']>([
  ['TemplateParam', 'templateParam'],
  ['MatrixParam', 'matrixParam'],
  ['CollectionParam', 'collectionParam'],
  ['Param', 'param'],
]);

/** A resource's parameters include those under its URI. */
export function buildParameters(owner: Statement | undefined, context: Context): Parameter[] {
  return (owner?.children ?? []).flatMap((child) => {
    if (child.rule === 'Uri') return buildParameters(child, context);
    const kind = KINDS.get(child.rule);
    return kind ? buildParameter(kind, child, context) : [];
  });
}

function buildParameter(
  kind: Parameter['kind'],
  statement: Statement,
  context: Context,
): Parameter {
  const stated = (rule: string): string | undefined => statement.items(rule)[0]?.required('string');
  return context.node<Parameter>(statement, {
    kind,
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
