// Messages name a statement as its author knows it. Most rules are their keyword, capitalized.
import type { PartName } from '../../generated/grammar.js';

const KEYWORD_NAMES: Partial<Record<PartName, string>> = {
  Model: 'rapidModel',
  Uri: 'URI',
  Secured: 'secured by',
  AutoRealizations: 'with autoRealizations',
  OnlyProperties: 'only properties',
  AllProperties: 'all properties',
  AllExcluding: 'excluding',
  TargetDescriptor: 'linkDescriptor',
  TargetRelation: 'linkRelation',
  ExactLength: 'length',
  AuthorizedScopes: 'scopes',
  SchemeType: 'type',
};

const DESCRIPTIONS: Partial<Record<PartName, string>> = {
  File: 'the outermost level',
  PrimitiveProperty: 'a property',
  ReferenceProperty: 'a reference property',
  EnumConstant: 'an enum constant',
  Extension: 'an extension',
  Setting: 'a setting',
  Scope: 'a scope',
  Defaults: 'a default or fixed value',
  RuleFile: 'the name of a rule file',
  SchemeUse: 'the name of a security scheme',
  UseLine: 'a line of property names',
  ExcludedLine: 'a line of property names',
  MediaLine: 'a line of media types',
  ScopeLine: 'a line of scopes',
};

/** "'dataModel'" or "a property", for the rule of a statement. */
export function nameOf(rule: PartName): string {
  const keyword = KEYWORD_NAMES[rule] ?? rule.charAt(0).toLowerCase() + rule.slice(1);
  return DESCRIPTIONS[rule] ?? `'${keyword}'`;
}

export function namesOf(rules: readonly PartName[]): string[] {
  return [...new Set(rules.map(nameOf))];
}

/** "under 'dataModel'" or "at the outermost level". */
export function placeOf(parent: PartName): string {
  return `${parent === 'File' ? 'at' : 'under'} ${nameOf(parent)}`;
}

/** What to say of `including` or `excluding` that is indented under `all properties`. */
export function adviceOnSibling(word: string): string | undefined {
  return word === 'including' || word === 'excluding'
    ? `'${word}' is a sibling of 'all properties', so give it the same indentation.`
    : undefined;
}
