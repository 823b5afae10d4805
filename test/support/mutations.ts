import fc from 'fast-check';
import { keywords } from '../../src/generated/grammar.js';

const FRAGMENTS = [
  ...['/**', '/*', '*/', '//', '"', "'", "'''", 'r"', '\\', '^', ':', ',', '.', '/', '*', '{', '}'],
  ...[
    '[',
    ']',
    '..',
    '>',
    '!',
    '+',
    '-',
    '\t',
    ' ',
    '\n',
    '\r',
    '\n\t\t',
    '\n  ',
    '\n * ',
    '\n@param x ',
  ],
  ...[
    '\u00a0',
    '\ufeff',
    '\u200b',
    '“',
    '🦓',
    '\ud800',
    'é',
    '0',
    '99999999999999999999',
    '__proto__',
  ],
  ...keywords.map((keyword) => ` ${keyword} `),
];

const pick = (list, number) => list[number % list.length];

function onText(change) {
  return (text, a, b) =>
    change(text.slice(0, a % (text.length + 1)), text.slice(a % (text.length + 1)), b);
}

function onParts(separator, change) {
  return (text, a, b) => {
    const parts = text.split(separator);
    change(parts, a % parts.length, b % parts.length);
    return parts.join('');
  };
}

const LINES = /(?<=\n)/;
const WORDS = /\b/;
const MUTATIONS = [
  onText((before, after, b) => before + pick(FRAGMENTS, b) + after),
  onText((before, after, b) => before + pick(FRAGMENTS, b) + after.slice(1)),
  onText((before, after, b) => before + after.slice(1 + (b % 12))),
  onText((before, after, b) => (b % 8 ? before + after.slice(1) : before)),
  onParts(LINES, (lines, a) => lines.splice(a, 1)),
  onParts(LINES, (lines, a, b) => lines.splice(a, 0, lines[b] ?? '')),
  onParts(LINES, (lines, a, b) =>
    lines.splice(a, 1, b % 2 ? `\t${lines[a]}` : (lines[a]?.slice(1) ?? '')),
  ),
  onParts(WORDS, (words, a, b) => words.splice(a, 1, words[b] ?? '')),
  (text, a) => text.replaceAll('\t', pick(['', '  ', '\t', '\t'], a)),
];

/** Sources that are a few mistakes away from one of these. */
export function mutantsOf(sources) {
  const mistake = fc.noBias(fc.tuple(fc.constantFrom(...MUTATIONS), fc.nat(), fc.nat()));
  return fc
    .tuple(fc.constantFrom(...sources), fc.array(mistake, { minLength: 1, maxLength: 4 }))
    .map(([source, mistakes]) =>
      mistakes.reduce((text, [mutate, a, b]) => mutate(text, a, b), source),
    );
}

export const isSoak = process.env.SOAK === 'true';

/** `npm test` takes one case in every `step`, from the first, and `npm run test:soak` all of them. */
export const someOf = (cases, step) => cases.filter((_, index) => isSoak || index % step === 0);

/**
 * `npm test` makes a tenth of the runs, and `npm run test:soak` all of them. `npm run fuzz` goes on
 * through later seeds for ten minutes.
 */
export async function fuzz(property, fullRuns) {
  const numRuns = isSoak ? fullRuns : fullRuns / 10;
  const end = Date.now() + (process.env.npm_lifecycle_event === 'fuzz' ? 600_000 : 0);
  let seed = 0;
  do {
    await fc.assert(property, { seed: ++seed, numRuns });
    await new Promise((resolve) => setImmediate(resolve));
  } while (Date.now() < end);
  if (seed > 1) console.log(`${seed * numRuns} inputs`);
}
