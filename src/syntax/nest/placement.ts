// What the grammar cannot see in one statement: how it fits with its siblings, and its values.

import type { Reporter } from '../../diagnostics/reporter.js';
import type { StatementRule } from '../../generated/grammar.js';
import { capitalize, quote } from '../../text/printable.js';
import type { Problem } from '../explain/problem.js';
import { nameOf } from '../explain/words.js';
import type { Statement } from '../tree/statement.js';
import type { OpenBlock } from './block.js';

const NOTHING: readonly string[] = [];
const PROPERTY_SET = 'a property set';
const LINK_CONTENT = "'targetProperties' or 'linkDescriptor'";
const CONSTRAINTS = new Set<StatementRule>(['Regex', 'ExactLength', 'Length', 'ValueRange']);
const PROPERTY_LISTS = new Set<StatementRule>([
  'OnlyProperties',
  'AllProperties',
  'Including',
  'TargetProperties',
  'LinkDescriptor',
]);

/** What a statement says that may be said only once in its block. */
export function onceOnlyOf(statement: Statement): readonly string[] {
  switch (statement.rule) {
    case 'OnlyProperties':
      return [PROPERTY_SET];
    case 'AllProperties':
      return statement.has('including') ? [PROPERTY_SET, nameOf('Including')] : [PROPERTY_SET];
    case 'AllExcluding':
      return [PROPERTY_SET, nameOf('Excluding')];
    case 'TargetProperties':
    case 'TargetDescriptor':
      return [LINK_CONTENT];
    case 'Defaults':
      return (['Default', 'Fixed'] as const).filter((rule) => statement.has(rule)).map(nameOf);
    default:
      return statement.template.isOnce ? [nameOf(statement.rule)] : NOTHING;
  }
}

export function findDuplicate(
  statement: Statement,
  block: OpenBlock,
  reporter: Reporter,
): Problem | undefined {
  if (!block.once) return undefined;
  for (const said of onceOnlyOf(statement)) {
    const first = block.once.get(said);
    if (!first) continue;
    return {
      code: 'duplicate-clause',
      span: statement.span,
      message: `${capitalize(said)} may appear only once here. The first is on line ${reporter.lineOf(first.span)}.`,
    };
  }
  return undefined;
}

/** Finds a statement that lacks the one that it adds to. */
export function findOrphan(statement: Statement, block: OpenBlock): Problem | undefined {
  const { rule } = statement;
  const parent = block.statement;
  if (rule === 'Including' || rule === 'Excluding') {
    if (block.once?.get(PROPERTY_SET)?.has('all')) return undefined;
    return { span: statement.span, message: `${nameOf(rule)} must follow 'all properties'.` };
  }
  if (CONSTRAINTS.has(rule) && PROPERTY_LISTS.has(parent.rule)) {
    if (parent.has('Use') && parent.children.at(-1)?.rule !== 'UseLine') return undefined;
    const message = 'This constraint belongs to no property.';
    return { span: statement.span, message, hint: 'Indent it under the name of one.' };
  }
  return undefined;
}

export function fitsAmongSiblings(
  statement: Statement,
  block: OpenBlock,
  reporter: Reporter,
): boolean {
  return !findOrphan(statement, block) && !findDuplicate(statement, block, reporter);
}

export function findBadValue(statement: Statement, text: string): Problem | undefined {
  if (statement.rule === 'Uri' && text.startsWith('://', statement.span.end - 1)) {
    return {
      span: statement.span,
      message: "The '//' in this path starts a comment.",
      hint: "A URI is a path such as /books. The host belongs in the API's baseURI.",
    };
  }
  if (!statement.template.hasIntegers) return undefined;
  const integers = [...statement.parts('int'), ...statement.parts('count')];
  const unsafe = integers.find((integer) => !Number.isSafeInteger(Number(integer.value)));
  return (
    unsafe && {
      span: unsafe.span,
      message: `${quote(unsafe.value)} is too large: a whole number must lie within ±${Number.MAX_SAFE_INTEGER}.`,
    }
  );
}

/** Checks a statement whose children have all been read. */
export function findMissingChild(statement: Statement): Problem | undefined {
  if (statement.rule !== 'SecurityScheme' || statement.child('SchemeType')) return undefined;
  return {
    span: statement.span,
    message: `The security scheme ${quote(statement.required('Name'))} has no type.`,
    hint: "Add 'type basic', 'type oauth2' or 'type custom' under it.",
  };
}
