import type { StatementRule } from '../../generated/grammar.js';
import type { Matcher } from '../match/matcher.js';
import type { Template } from '../match/template.js';
import { NAME_SHAPE } from '../scan/shape.js';

/** Whether a line was matched as `extensions` in an enum, where the word may also be a constant. */
export function isExtensionsOfEnum(parent: StatementRule, template: Template | undefined): boolean {
  return parent === 'Enum' && template?.rule === 'Extensions';
}

/** What the word is when nothing stands under it: a constant, with the shape of any name. */
export function constantTemplateOf(matcher: Matcher): Template | undefined {
  return matcher.match('Enum', NAME_SHAPE);
}
