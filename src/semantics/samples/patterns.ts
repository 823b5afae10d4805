// Tests strings against a model's regexes, and makes strings that match them.
import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { RE2JS } from 're2js';
import type { RegexConstraint } from '../../model/types.js';
import { memo } from '../memo.js';
import { translateRegex } from '../types/regex.js';

const LONGEST_PATTERN = 1000;
const LONGEST_SAMPLE = 200;
const CANDIDATES = [
  ...'aA1bB0_-. ',
  ...Array.from({ length: 95 }, (_, code) => String.fromCharCode(32 + code)),
  ...'éλж中',
];

// JavaScript's \s and \S, as the insides of character classes. RE2's own know only ASCII.
const SPACES = String.raw`\t-\r\x{feff}\p{Z}`;
const NOT_SPACES = String.raw`\x00-\x08\x0e-\x1f!-\x9f\xa1-\x{167f}\x{1681}-\x{1fff}\x{200b}-\x{2027}\x{202a}-\x{202e}\x{2030}-\x{205e}\x{2060}-\x{2fff}\x{3001}-\x{fefe}\x{ff00}-\x{10ffff}`;

// One compiled regex can grow to megabytes as it is used.
const MOST_KEPT = 16;
const compiled = new Map<string, RE2JS | undefined>();

function sourceOf({ pattern }: RegexConstraint): string | undefined {
  return pattern.length > LONGEST_PATTERN ? undefined : translateRegex(pattern).source;
}

const parsed = (source: string): AST.Pattern =>
  new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });

/** Spells out what RE2 would read differently, so that it agrees with the exported pattern. */
function forRE2(source: string): string {
  let result = '';
  let copied = 0;
  const replace = ({ start, end }: AST.Node, text: string): void => {
    result += source.slice(copied, start) + text;
    copied = end;
  };
  visitRegExpAST(parsed(source), {
    onCharacterEnter: (node) => replace(node, `\\x{${node.value.toString(16)}}`),
    onCharacterSetEnter(node) {
      if (node.kind === 'any') replace(node, String.raw`[^\n\r\x{2028}\x{2029}]`);
      if (node.kind === 'property') replace(node, node.raw.replace('Script=', ''));
      if (node.kind !== 'space') return;
      const members = node.negate ? NOT_SPACES : SPACES;
      replace(node, node.parent.type === 'CharacterClass' ? members : `[${members}]`);
    },
  });
  return result + source.slice(copied);
}

function compile(regex: RegexConstraint): RE2JS | undefined {
  const source = sourceOf(regex);
  try {
    return source === undefined ? undefined : RE2JS.compile(forRE2(source));
  } catch {
    return undefined;
  }
}

/**
 * Whether all of `text` matches. RE2 cannot be made to hang, as JavaScript's own engine can, but
 * it lacks lookarounds and back-references: then the answer is `undefined`.
 */
export function matches(regex: RegexConstraint, text: string): boolean | undefined {
  if (compiled.size > MOST_KEPT) compiled.clear();
  return memo(compiled, regex.pattern, () => compile(regex))
    ?.matcher(text)
    .matches();
}

/** Strings that may match, from short to long. */
export function* guessesFor(regex: RegexConstraint): Generator<string> {
  const source = sourceOf(regex);
  if (source === undefined || matches(regex, '') === undefined) return;
  const pattern = parsed(source);
  for (let spare = 0; spare <= LONGEST_SAMPLE; spare++) {
    const growth = { spare };
    yield write(pattern, growth);
    if (growth.spare > 0) return;
  }
}

/** The least that a node demands, and as many more repeats as `growth` has to spare. */
function write(node: AST.Pattern | AST.Element, growth: { spare: number }): string {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives[0]?.elements.map((each) => write(each, growth)).join('') ?? '';
    case 'Quantifier': {
      const before = growth.spare;
      const once = write(node.element, growth);
      const least = growth.spare < before ? Math.max(node.min, 1) : node.min;
      const extra = Math.max(0, Math.min(node.max - least, growth.spare));
      growth.spare -= extra;
      return once.repeat(Math.min(least + extra, LONGEST_SAMPLE)).slice(0, LONGEST_SAMPLE);
    }
    case 'Character':
      return String.fromCodePoint(node.value);
    case 'CharacterClass':
    case 'CharacterSet': {
      const set = new RegExp(node.raw, 'u');
      return CANDIDATES.find((character) => set.test(character)) ?? '';
    }
    default:
      return '';
  }
}
