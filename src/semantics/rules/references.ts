import { closest } from '../../text/closest.js';
import { listOf, printable, quote } from '../../text/printable.js';
import { type Element, fullNameOf, type Kind } from '../elements.js';
import type { Category } from '../names/names.js';
import { type Members, REFERENCE_KEYS } from '../names/references.js';
import { type At, forKinds, type Rule, type RuleContext } from './rule.js';

// A suggestion searches every name in scope, so a model full of bad names gets only so many.
const MOST_SUGGESTIONS = 200;

const NOUNS: Partial<Record<Category, string>> = {
  valueType: 'primitive type, simple type or enum',
  linkDescriptor: 'link descriptor',
  securityScheme: 'security scheme',
};

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? '' : ` Did you mean ${quote(name)}?`;

export const referencesResolve: Rule = (context) => {
  const { elements, references, gaps, report } = context;
  let failures = 0;

  const check = (element: Element, key: string, name: string, index: number): void => {
    const scope = references.scopeOf(element, key);
    const found = references.find(name, element.node, scope);
    if (!scope || found.length === 1) return;
    const at: At = [element.node, key, index];
    if (typeof scope === 'string' && found.length > 1) {
      reportAmbiguity(name, found, at, context);
    } else if (!gaps.mayHide(name, element.file) && isSure(element, scope, context)) {
      const suggestion =
        failures++ < MOST_SUGGESTIONS ? suggest(name, element, scope, context) : undefined;
      const what =
        typeof scope === 'string' ? `${NOUNS[scope] ?? scope} in scope` : printable(scope.what);
      const message = `${quote(name)} is no ${what}.${didYouMean(suggestion)}`;
      report('unresolved-reference', at, message, wrongKindHint(name, element, context));
    }
  };

  return forKinds(Object.keys(REFERENCE_KEYS) as Kind[], (node) => {
    const element = elements.of(node);
    for (const key of REFERENCE_KEYS[element.kind] ?? []) {
      const value: string | string[] | undefined = Reflect.get(node, key);
      if (typeof value === 'string') check(element, key, value, 0);
      else if (value) for (const [index, name] of value.entries()) check(element, key, name, index);
    }
  });
};

function isSure(
  { file }: Element,
  scope: Category | Members,
  { gaps, properties }: RuleContext,
): boolean {
  if (typeof scope === 'string') return !gaps.lacksImport(file);
  return !scope.structure || properties.isComplete(scope.structure);
}

function suggest(
  name: string,
  { node }: Element,
  scope: Category | Members,
  context: RuleContext,
): string | undefined {
  if (typeof scope === 'string') return context.suggester.suggest(name, node, scope);
  return closest(name, scope.byName.keys()).find(
    (near) => context.references.find(near, node, scope).length > 0,
  );
}

function wrongKindHint(
  name: string,
  { kind, node }: Element,
  { names }: RuleContext,
): string | undefined {
  const is = (category: Category): boolean => names.find(name, node, category).length > 0;
  if (kind === 'primitiveProperty' && is('structure'))
    return `It is a structure: write 'reference' before it.`;
  if (kind === 'referenceProperty' && is('valueType'))
    return 'It is not a structure, so it needs no reference.';
  if (kind !== 'request' && kind !== 'response') return undefined;
  if (is('structure')) return "It is a structure: write 'type' before it.";
  return is('resource') ? "It is a resource: leave out 'type'." : undefined;
}

function reportAmbiguity(
  name: string,
  found: readonly object[],
  at: At,
  { elements, report }: RuleContext,
): void {
  const fullNames = found.map((target) => `'${printable(fullNameOf(elements.of(target)))}'`);
  const message = `${quote(name)} could be ${listOf(fullNames, 'or')}.`;
  report('ambiguous-reference', at, message, 'Write its full name, or give its import an alias.');
}
