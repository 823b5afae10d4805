// Small changes to a statement's tokens. Each token keeps the space before it.
import { keywordsUnder, type StatementRule } from '../../generated/grammar.js';
import type { Mismatch } from '../../grammar/statements.js';
import { closest } from '../../text/closest.js';
import { keywordsMeantBy } from './foreign-words.js';

type Words = readonly string[];

// A misspelled keyword can pass for a name, so matching may stop a few tokens after it.
const LOOK_BACK = 3;

// The keywords that people leave out. Others, such as linkDescriptor, would fit before any words.
const OPENERS = 'structure simpleType objectResource method param templateParam'.split(' ');

const spaced = (word: string): string => ` ${word.trim()}`;
const isWord = (token: string): boolean => /^ ?[\p{L}\d_"]/u.test(token);

/** The places at and before the mismatch, nearest first. */
function suspectsOf(words: Words, { token }: Mismatch): number[] {
  const last = Math.min(token, words.length - 1);
  return Array.from({ length: Math.min(last, LOOK_BACK) + 1 }, (_, back) => last - back);
}

/** A misspelled or foreign word, as each keyword that it may stand for. */
export function respellings(words: Words, mismatch: Mismatch, parent: StatementRule): Words[] {
  const known = keywordsUnder.get(parent) ?? [];
  return suspectsOf(words, mismatch).flatMap((index) => {
    const word = words[index]?.trim() ?? '';
    const meant = [...keywordsMeantBy(word), ...closest(word, known)];
    return meant.map((keyword) => words.with(index, spaced(keyword)));
  });
}

/** Groups of edits, likeliest first. Where several of a group would do, none is certain. */
export function* editsOf(
  words: Words,
  mismatch: Mismatch,
  parent: StatementRule,
): Generator<Words[]> {
  const at = mismatch.token;
  const found = words[at] ?? '';
  const insert = (index: number, word: string): Words => [
    ...words.slice(0, index),
    spaced(word),
    ...words.slice(index).map((next, offset) => (offset === 0 ? spaced(next) : next)),
  ];
  const replace = (word: string): Words => insert(at, word).toSpliced(at + 1, 1);

  if (found && !isWord(found)) {
    yield mismatch.words.map(replace);
    // Dropping a cardinality would change what was meant.
    if (!/[?!*+]/.test(found)) {
      yield [words.toSpliced(at, 1).map((next, index) => (index === at ? spaced(next) : next))];
    }
  }
  if (found && at > 0) yield mismatch.words.map((word) => insert(at, word));
  yield* moves(words, mismatch, parent);
  const start = words.findLastIndex((word, index) => index <= at && word.startsWith(' '));
  const end = words.findIndex((word, index) => index > at && word.startsWith(' '));
  const wantsString = mismatch.descriptions.includes('a quoted string');
  if (found && ((start > 0 && wantsString) || found === '-')) {
    yield [quoted(words, start, end < 0 ? words.length : end)];
    if (wantsString) yield [quoted(words, start, words.length)];
  }
  if (at === 0) yield OPENERS.map((keyword) => insert(0, keyword));
  // A small word between two others, such as `of` or `until`, may stand for the keyword there.
  else if (/^ [a-z]+$/.test(found) && at < words.length - 1) yield mismatch.words.map(replace);
}

/** Each keyword near the mismatch, in each other place. */
function* moves(words: Words, mismatch: Mismatch, parent: StatementRule): Generator<Words[]> {
  const known: Words = keywordsUnder.get(parent) ?? [];
  for (const from of suspectsOf(words, mismatch)) {
    const word = words[from] ?? '';
    if (!known.includes(word.trim())) continue;
    const others = words.toSpliced(from, 1);
    for (let to = 0; to <= others.length; to++) {
      const isBetweenWords = to === others.length || others[to]?.startsWith(' ');
      if (isBetweenWords && to !== from) yield [others.toSpliced(to, 0, spaced(word))];
    }
  }
}

function quoted(words: Words, start: number, end: number): Words {
  const text = words.slice(start, end).join('').trim();
  return words.toSpliced(start, end - start, ` "${text}"`);
}
