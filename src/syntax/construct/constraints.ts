import { constraintRules } from '../../generated/grammar.js';
import { unlessEmpty } from '../../model/absent.js';
import type { Cardinality, Constraint } from '../../model/types.js';
import type { Clause } from '../tree/clause.js';
import type { Statement } from '../tree/statement.js';
import type { Context } from './context.js';

export function buildCardinality(owner: Clause): Cardinality | undefined {
  if (!owner.has('Cardinality')) return undefined;
  if (owner.has('Cardinality_optional')) return { min: 0, max: 1 };
  if (owner.has('Cardinality_one')) return { min: 1, max: 1 };
  if (owner.has('Cardinality_any')) return { min: 0, max: 'unbounded' };
  if (owner.has('Cardinality_some')) return { min: 1, max: 'unbounded' };
  const [min = 0, max] = owner.parts('count').map((count) => Number(count.value));
  return { min, max: max ?? 'unbounded' };
}

export function buildConstraints(owner: Statement, context: Context): Constraint[] | undefined {
  return unlessEmpty(context.each(owner, constraintRules, buildConstraint));
}

function buildConstraint(statement: Statement, context: Context): Constraint {
  if (statement.rule === 'Regex') {
    return context.node<Constraint>(statement, {
      kind: 'regex',
      pattern: statement.required('Value'),
    });
  }
  const isExact = statement.rule === 'ExactLength';
  const from = isExact ? statement : statement.part('From');
  const to = isExact ? statement : statement.part('To');
  if (statement.rule !== 'ValueRange') {
    return context.node<Constraint>(statement, {
      kind: 'length',
      min: from?.integer('count'),
      max: to?.integer('count'),
    });
  }
  return context.node<Constraint>(statement, {
    kind: 'valueRange',
    min: from?.required('Value'),
    minExclusive: from?.has('exclusive'),
    max: to?.required('Value'),
    maxExclusive: to?.has('exclusive'),
  });
}
