import { isMultiple } from '../../model/cardinality.js';
import { primitiveLike } from '../../model/primitives.js';
import { NO_SCHEME } from '../../model/security.js';
import type { RapidModel } from '../../model/types.js';
import { adviceOnSibling } from '../../syntax/explain/words.js';
import { keywordForStructure, NO_READ_ONLY_REFERENCE } from '../../syntax/repair/habits/data.js';
import { isPlainName } from '../../text/characters.js';
import { closest } from '../../text/closest.js';
import { listOf, printable, quote } from '../../text/printable.js';
import { type Element, fullNameOf, type Kind } from '../elements.js';
import { PRIMITIVES } from '../names/built-ins.js';
import type { Category } from '../names/names.js';
import { type Members, REFERENCE_KEYS } from '../names/references.js';
import { meansPublic } from './public-calls.js';
import { type At, forKinds, type Rule, type RuleContext } from './rule.js';

// A suggestion searches every name in scope, so a model full of bad names gets only so many.
export const MOST_SUGGESTIONS = 200;

const NOUNS: Partial<Record<Category, string>> = {
  valueType: 'primitive type, simple type or enum',
  linkDescriptor: 'link descriptor',
  securityScheme: 'security scheme',
};

/** For a scheme that is not declared: the type that its name suggests, and the guide's recipe. */
type Recipe = readonly [type: string, title: string];
const API_KEY: Recipe = ['custom', 'An API key'];
const SCHEME_RECIPES: readonly [name: RegExp, Recipe][] = [
  [/oauth|oidc|openid/i, ['oauth2', 'OAuth scopes']],
  [/bearer|token|jwt/i, ['custom', 'A bearer token']],
  [/basic/i, ['basic', 'An API key']],
];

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
      const isEarly = failures++ < MOST_SUGGESTIONS;
      const meant = isEarly ? suggest(name, element, scope, context) : undefined;
      const what = typeof scope === 'string' ? (NOUNS[scope] ?? scope) : printable(scope.noun);
      const missing =
        typeof scope === 'string' || !scope.owner ? 'There is' : `${quote(scope.owner)} has`;
      const message = `${missing} no ${what} named ${quote(name)}.`;
      const { hint, fix } = (isEarly && wrongKind(name, element, context)) || {};
      const isNewScheme = scope === 'securityScheme' && meant === undefined;
      const advice = isNewScheme ? adviceOnDeclaringScheme(name, element.file.model) : undefined;
      if (hint) report('unresolved-reference', at, message, hint, fix);
      else report('unresolved-reference', at, message + didYouMean(meant), advice, ifPlain(meant));
    }
  };

  return forKinds(Object.keys(REFERENCE_KEYS) as Kind[], (node) => {
    const element = elements.of(node);
    if (element.kind === 'securedBy' && meansPublic(element.node, context)) return;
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
  const primitive = scope === 'valueType' ? primitiveLike(name) : undefined;
  if (primitive) return primitive;
  if (typeof scope === 'string') return context.suggester.suggest(name, node, scope);
  return closest(name, scope.byName.keys()).find(
    (near) => context.references.find(near, node, scope).length > 0,
  );
}

function adviceOnDeclaringScheme(name: string, model: RapidModel | undefined): string {
  const [type, recipe] = SCHEME_RECIPES.find(([pattern]) => pattern.test(name))?.[1] ?? API_KEY;
  const library = model?.securitySchemesLibrary;
  const start = library
    ? `Under ${quote(`securitySchemesLibrary ${library.name}`)}, write`
    : "Under the rapidModel, write 'securitySchemesLibrary Access', under that";
  const scheme = `securityScheme ${name.split('.').at(-1)}`;
  return `Declare it. ${start} '${printable(scheme)}', and under that 'type ${type}'. The recipe "${recipe}" in docs/guide.md shows the rest.`;
}

/** A name as it can be written, unless it would need quotes. */
function ifPlain(name: string | undefined): string | undefined {
  return name?.split('.').every(isPlainName) ? name : undefined;
}

/** Explains a name that exists, but is of a kind that is not allowed here. */
function wrongKind(
  name: string,
  { kind, node }: Element,
  { names }: RuleContext,
): { hint: string; fix?: string } | undefined {
  const is = (category: Category): boolean => names.find(name, node, category).length > 0;
  if (kind === 'primitiveProperty' && is('structure')) {
    const hint = `It is a structure. Write 'reference ${name}', or 'containing ${name}' if it is a part of this one.`;
    if ('readOnly' in node) return { hint: `${hint} ${NO_READ_ONLY_REFERENCE}` };
    const keyword = keywordForStructure(isMultiple(node.cardinality));
    return { hint, fix: 'key' in node ? undefined : `${keyword} ${name}` };
  }
  if (kind === 'primitiveProperty' && /^(?:object|any|map|json|array|list)$/i.test(name)) {
    return {
      hint: "Name the type of the values: a structure after 'containing', and * for a list.",
    };
  }
  if (
    kind === 'securedBy' &&
    /^(?:none|public|anonymous|anyone|open)$/i.test(name) &&
    name !== NO_SCHEME
  ) {
    return { hint: "For a call that anyone may make, write 'none' alone." };
  }
  const ofSibling = kind === 'propertyUse' && adviceOnSibling(name);
  if (ofSibling) return { hint: ofSibling };
  if (kind === 'enum') {
    return { hint: "The base type is 'string' or 'int', and comes first: enum string Colour" };
  }
  if (kind === 'referenceProperty' && is('valueType')) {
    return { hint: "It is not a structure, so leave out 'reference' and 'containing'." };
  }
  if (/[pP]aram$/.test(kind) && 'type' in node && is('structure')) {
    return {
      hint: 'It is a structure, and a parameter is a single value. Give it a primitive type, a simple type or an enum.',
    };
  }
  if (kind !== 'request' && kind !== 'response') return undefined;
  if (is('structure'))
    return { hint: `It is a structure. Write 'type ${name}'.`, fix: `type ${name}` };
  if (is('valueType') && !PRIMITIVES.has(name))
    return { hint: 'A body is always a structure. Declare one with a property of that type.' };
  return is('resource') ? { hint: "It is a resource, so leave out 'type'." } : undefined;
}

function reportAmbiguity(
  name: string,
  found: readonly object[],
  at: At,
  { elements, report }: RuleContext,
): void {
  const fullNames = found.map((target) => `'${printable(fullNameOf(elements.of(target)))}'`);
  const message = `${quote(name)} could be ${listOf(fullNames, 'or')}.`;
  report('ambiguous-reference', at, message, 'Write the full name of the one that is meant.');
}
