// Turns the grammar's rule Opener into a regular expression, which is all that VS Code can run.
import { pexprs } from 'ohm-js';
import { rules } from './grammar.mjs';

const { raw } = String;
const NAME_PART = raw`[\w\u00C0-\uFFFF]`;
const ID = raw`\^?${NAME_PART}+(?!${NAME_PART})`;
const STRING = `(?:"[^"]*"|'[^']*')`;
const DOTTED = raw`${ID}(?:\.${ID})*`;
const TOKENS = { id: ID, string: STRING, name: `(?:${ID}|${STRING})`, qname: DOTTED };
const COMMENT = raw`(?:/\*(?:(?!\*/).)*\*/\s*)?`;

/** Each token's pattern takes the spaces after it. */
function patternOf(expression) {
  if (expression instanceof pexprs.Terminal) return raw`[${expression.obj}]\s*`;
  if (expression instanceof pexprs.Alt) return `(?:${expression.terms.map(patternOf).join('|')})`;
  if (expression instanceof pexprs.Seq) return expression.factors.map(patternOf).join('');
  if (expression instanceof pexprs.Iter)
    return `(?:${patternOf(expression.expr)})${expression.operator}`;
  if (!(expression instanceof pexprs.Apply)) throw new Error(`No pattern for ${expression}.`);

  const { ruleName, args } = expression;
  if (Object.hasOwn(TOKENS, ruleName)) return raw`${TOKENS[ruleName]}\s*`;
  if (ruleName === 'kw' || ruleName === 'Before') return raw`${args[0].obj}\b\s*`;
  if (ruleName === 'List') return raw`[^\s:][^:]*,\s*`;
  if (ruleName === 'doc') return '';
  return patternOf(args[0] ?? rules[ruleName].body);
}

/** Matches a whole line after which a block must open. */
export const opener = raw`^\s*${COMMENT}${patternOf(rules.Opener.body)}${COMMENT}(?://.*)?$`;
