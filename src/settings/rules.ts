import { tagsAreAllowed } from '../semantics/rules/denied-tags.js';
import { type Coverage, everythingIsDocumented } from '../semantics/rules/documentation.js';
import type { Rule } from '../semantics/rules/rule.js';
import type { Settings } from './settings.js';

/** The rules that `requireDocs` and `denyTags` ask for. */
export function rulesOnRequest({ requireDocs, denyTags }: Settings, coverage?: Coverage): Rule[] {
  return [
    ...(requireDocs ? [everythingIsDocumented(coverage)] : []),
    ...(denyTags?.length ? [tagsAreAllowed(denyTags)] : []),
  ];
}
