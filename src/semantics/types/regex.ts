// A model's regexes are Java's. This respells them for JavaScript's Unicode mode, which is what
// JSON Schema validators use.

/** The same regex in JavaScript, or why there is none. */
export type Translation =
  | { readonly source: string; readonly problem?: undefined }
  | { readonly source?: undefined; readonly problem: string };

// Each is the inside of a character class. Java's POSIX classes are ASCII only.
const CLASSES = new Map([
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['Alpha', 'A-Za-z'],
  ['Digit', '0-9'],
  ['Alnum', '0-9A-Za-z'],
  ['XDigit', '0-9A-Fa-f'],
  ['Punct', '!-\\x2f:-@\\x5b-`\\x7b-~'],
  ['Graph', '!-~'],
  ['Print', ' -~'],
  ['Blank', ' \\t'],
  ['Space', '\\t-\\r '],
  ['Cntrl', '\\x00-\\x1f\\x7f'],
  ['h', ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000'],
  ['v', '\\n-\\r\\x85\\u2028\\u2029'],
]);

const ESCAPES = new Map([
  ['\\a', '\\x07'],
  ['\\e', '\\x1b'],
  ['\\A', '^'],
  ['\\z', '$'],
  ['\\R', '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])'],
]);

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[pPx]\{[^}]{0,60}\}|\\[pP]\w|\\0[0-3]?[0-7]{1,2}|\\.|\[\^?|&&|\(\?[a-zA-Z>-]|\{\d+,?\d*\}|./gsu;
const QUANTIFIER = /^(?:[*+?]|\{\d.*\})$/;
const SET = /^\\[dDwWsShHvVpP]/;

class Untranslatable extends Error {}

function refuse(feature: string): never {
  throw new Untranslatable(`JavaScript has no ${feature}`);
}

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

function literal(character: string): string {
  const isSign = /^[ -/:-@[-^`{-~]$/.test(character);
  return isSign ? `\\x${character.charCodeAt(0).toString(16)}` : character;
}

function translateSet(token: string, isInClass: boolean): string {
  const letter = token.charAt(1);
  const name = /p/i.test(letter) ? token.slice(2).replace(/[{}]/g, '') : letter.toLowerCase();
  const members = token.length === 2 || name.length > 1 ? CLASSES.get(name) : undefined;
  const isNegated = letter < 'a';
  if (members && isNegated && isInClass) refuse(`${token} inside a character class`);
  if (members) return isInClass ? members : `[${isNegated ? '^' : ''}${members}]`;
  if (token.length === 2) return token;
  const bare = name.replace(/^Is/, '');
  const known = [bare, `Script=${bare}`].find((each) => compiles(`\\p{${each}}`));
  return known ? `\\${letter}{${known}}` : refuse(token);
}

function translateEscape(token: string, isInClass: boolean): string {
  if (SET.test(token)) return translateSet(token, isInClass);
  if (token.startsWith('\\Q')) return [...token.slice(2).replace(/\\E$/, '')].map(literal).join('');
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  if (/^\\0\d/.test(token)) return `\\u{${Number.parseInt(token.slice(2), 8).toString(16)}}`;
  if (/^\\[GXZ]$/.test(token)) refuse(token);
  // Java lets any sign be escaped, and Unicode mode only those that mean something.
  const isNeedless = /^\\[^A-Za-z\d^$\\.*+?()[\]{}|/]$/u.test(token);
  if (isNeedless && !(isInClass && token === '\\-')) return literal(token.slice(1));
  return ESCAPES.get(token) ?? token;
}

function respell(tokens: readonly string[]): string {
  let depth = 0;
  const respellOne = (token: string, index: number): string => {
    const previous = tokens[index - 1] ?? '';
    if (token.startsWith('\\')) return translateEscape(token, depth > 0);
    if (token.startsWith('[')) {
      if (depth++ === 0) return token;
      // A class inside another only adds to it.
      return token === '[' ? '' : refuse('negated class inside a character class');
    }
    if (depth === 0) {
      if (token === '+' && QUANTIFIER.test(previous)) refuse('possessive quantifiers');
      if (token === '(?>') refuse('atomic groups');
      if (/^\(\?[a-z-]/i.test(token)) refuse('inline flags');
      return token === ']' || token === '}' ? `\\${token}` : token;
    }
    if (token === '&&') refuse('intersection of character classes (&&)');
    if (token === ']') return previous.startsWith('[') ? '\\]' : --depth === 0 ? token : '';
    const isBesideSet = SET.test(previous) || SET.test(tokens[index + 1] ?? '');
    return token === '-' && (isBesideSet || previous === ']') ? '\\-' : token;
  };
  return tokens.map(respellOne).join('');
}

export function translateRegex(pattern: string): Translation {
  try {
    const source = respell(pattern.match(TOKEN) ?? []);
    return compiles(source) ? { source } : { problem: 'it is not a valid regular expression' };
  } catch (error) {
    if (error instanceof Untranslatable) return { problem: error.message };
    throw error;
  }
}
