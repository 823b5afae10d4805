// Compiles the grammar, and derives from it the lists and types that the source needs.
import { readFileSync } from 'node:fs';
import { grammar } from 'ohm-js';

const compiled = grammar(readFileSync('grammar/rapid-ml.ohm', 'utf8'));
export const { rules } = compiled;

/** The statements that a rule such as InModel lists, through any helper rules. */
function statementsOf(expression) {
  if (expression.terms) return expression.terms.flatMap(statementsOf);
  const [statement] = expression.args;
  return statement ? [statement.ruleName] : statementsOf(rules[expression.ruleName].body);
}

/** The words that an expression can match, through every rule that it applies. */
function keywordsOf(expression, seen = new Set()) {
  const { obj, ruleName, terms, factors, args, expr } = expression;
  if (typeof obj === 'string') return /^[a-z]\w+$/i.test(obj) ? [obj] : [];
  const isNew = Object.hasOwn(rules, ruleName) && !seen.has(ruleName) && seen.add(ruleName);
  const inner = [terms, factors, args, expr, isNew && rules[ruleName].body].flat().filter(Boolean);
  return [...new Set(inner.flatMap((each) => keywordsOf(each, seen)))];
}

const blockRules = Object.entries(rules).filter(([name]) => /^In[A-Z]/.test(name));
const byBlock = (listOf) => blockRules.map(([name, { body }]) => [name.slice(2), listOf(body)]);
export const keywords = [...new Set(blockRules.flatMap(([, { body }]) => keywordsOf(body)))];

export const mediaListEnds = keywordsOf(rules.mediaListEnd.body);

const union = (names) => [...new Set(names)].map((name) => JSON.stringify(name)).join(' | ');

/** Every character that could be whitespace. CRLF comes first, so that it is replaced before CR is. */
function whitespaceCandidates() {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const unseen = characters.filter((each) => /[\p{Z}\p{Cc}\p{Cf}]/u.test(each));
  return ['\r\n', ...unseen];
}

/** What the grammar takes for whitespace in a comment. */
export function whitespaceModule() {
  const candidates = whitespaceCandidates();
  const matching = (rule) => candidates.filter((each) => compiled.match(each, rule).succeeded());
  const whitespace = [...matching('docBlank'), '\n'].join('');
  const otherBreaks = matching('lineBreak').filter((each) => each !== '\n');
  return `/** A line feed, and the characters of the rule docBlank. */
export const WHITESPACE: string = ${JSON.stringify(whitespace)};
/** The other forms of the rule lineBreak. */
export const OTHER_BREAKS: readonly string[] = ${JSON.stringify(otherBreaks)};
`;
}

/** `require` loads Ohm on the first call, and most parses never make one. */
export function ohmModule() {
  const recipe = JSON.stringify(JSON.parse(compiled.toRecipe()), (key, value) =>
    key === 'source' || key === 'sourceInterval' ? undefined : value,
  );
  return `exports.loadGrammar = () => require('ohm-js').makeRecipe(${JSON.stringify(recipe)});\n`;
}

export const OHM_TYPES = `import type { Grammar } from 'ohm-js' with { 'resolution-mode': 'import' };
export function loadGrammar(): Grammar;
`;

export function grammarModule() {
  const blocks = byBlock(statementsOf);
  return `
/** A rule that matches a whole statement. The parent of the outermost ones is File. */
export type StatementRule = ${union(['File', ...blocks.flatMap(([, statements]) => statements)])};
export type Keyword = ${union(keywords)};
/** What a part of a statement goes by: the rule that matched it, or its keyword. */
export type PartName = StatementRule | Keyword | ${union(Object.keys(rules))};

export const keywords: readonly Keyword[] = ${JSON.stringify(keywords)};
export const constraintRules: readonly StatementRule[] = ${JSON.stringify(statementsOf(rules.Constraint.body))};
export const mediaListEnds: ReadonlySet<string> = new Set(${JSON.stringify(mediaListEnds)});
/** The statements that may stand under each statement. */
export const blocks: ReadonlyMap<StatementRule, readonly StatementRule[]> =
  new Map<StatementRule, StatementRule[]>(${JSON.stringify(blocks)});
/** The keywords that mean something under each statement. Other words are names there. */
export const keywordsUnder: ReadonlyMap<StatementRule, readonly Keyword[]> =
  new Map<StatementRule, Keyword[]>(${JSON.stringify(byBlock(keywordsOf))});
`;
}
