// What the grammar cannot see in one statement: how it fits with its siblings, and its values.

import type { Reporter } from '../../diagnostics/reporter.js';
import { blocks, constraintRules } from '../../generated/grammar.js';
import { capitalize, quote } from '../../text/printable.js';
import type { Problem } from '../explain/problem.js';
import { nameOf } from '../explain/words.js';
import { FOR_A_BEARER_TOKEN, FOR_AN_API_KEY } from '../repair/habits/api.js';
import { piecesOf } from '../scan/shape.js';
import type { Statement } from '../tree/statement.js';
import type { OpenBlock, Slot } from './block.js';

const NO_SLOTS: readonly Slot[] = [];
const PROPERTY_SET_WORDS = ['all', 'properties', 'including'];

/** The slots of its block that a statement fills. */
export function slotsOf(statement: Statement): readonly Slot[] {
  switch (statement.rule) {
    case 'OnlyProperties':
      return ['PropertySet'];
    case 'AllProperties':
      return statement.has('including') ? ['PropertySet', 'Including'] : ['PropertySet'];
    case 'AllExcluding':
      return ['PropertySet', 'Excluding'];
    case 'TargetProperties':
    case 'TargetDescriptor':
      return ['LinkContent'];
    case 'Defaults':
      return (['Default', 'Fixed'] as const).filter((rule) => statement.has(rule));
    default:
      return statement.template.isOnce ? [statement.rule] : NO_SLOTS;
  }
}

function nameOfSlot(slot: Slot): string {
  if (slot === 'PropertySet') return 'a property set';
  return slot === 'LinkContent' ? "'targetProperties' or 'linkDescriptor'" : nameOf(slot);
}

export function findDuplicate(
  statement: Statement,
  block: OpenBlock,
  reporter: Reporter,
): Problem | undefined {
  if (!block.slots) return undefined;
  for (const slot of slotsOf(statement)) {
    const first = block.slots.get(slot);
    if (!first) continue;
    return {
      code: 'duplicate-clause',
      span: statement.span,
      message: `${capitalize(nameOfSlot(slot))} may appear only once here. The first is on line ${reporter.lineOf(first.span)}.`,
    };
  }
  return undefined;
}

/** Finds a statement that lacks the one that it adds to. */
export function findOrphan(statement: Statement, block: OpenBlock): Problem | undefined {
  const { rule } = statement;
  const parent = block.statement;
  if (rule === 'Including' || rule === 'Excluding') {
    if (block.slots?.get('PropertySet')?.has('all')) return undefined;
    return { span: statement.span, message: `${nameOf(rule)} must follow 'all properties'.` };
  }
  if (constraintRules.includes(rule) && blocks.get(parent.rule)?.includes('UseLine')) {
    if (parent.has('Use') && parent.children.at(-1)?.rule !== 'UseLine') return undefined;
    const message = 'This constraint belongs to no property.';
    return { span: statement.span, message, hint: 'Indent it under the name of one.' };
  }
  return undefined;
}

/** Whether an orphan's error would only follow from that of the sibling that it lacks. */
export function hasSkippedPropertySet({ skippedShape = '' }: OpenBlock): boolean {
  return piecesOf(skippedShape).some((piece) => PROPERTY_SET_WORDS.includes(piece.trim()));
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
    hint: `Add 'type basic' or 'type oauth2' under it. ${FOR_A_BEARER_TOKEN} ${FOR_AN_API_KEY}`,
  };
}
