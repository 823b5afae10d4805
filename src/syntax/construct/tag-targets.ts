// The one rule for which parameter a `param` tag documents.
import type { Statement } from '../tree/statement.js';
import { parametersOf } from './parameters.js';

export function messagesOf(method: Statement): Statement[] {
  return [...method.childrenOf('Request'), ...method.childrenOf('Response')];
}

/**
 * The parameters that a statement's tags can name, by name. The nearest counts: its own, then its
 * descendants', then those of the resource around it.
 */
export function parametersInScope(
  statement: Statement,
  ofResource: readonly Statement[],
): Map<string, Statement> {
  const methods = statement.rule === 'Method' ? [statement] : statement.childrenOf('Method');
  const own = [statement, ...methods.flatMap(messagesOf)].flatMap((owner) => parametersOf(owner));
  return firstBy([...own, ...ofResource], (parameter) => parameter.required('Name'));
}

export function firstBy(
  statements: readonly Statement[],
  keyOf: (statement: Statement) => string,
): Map<string, Statement> {
  return new Map(statements.toReversed().map((statement) => [keyOf(statement), statement]));
}
