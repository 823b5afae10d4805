// An edit keeps each list, table, heading and block of code. markdown-it judges the result.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editComments } from '../../src/format.js';
import { blocksOf, call, methodOf, starred, TAGS, unstarred } from '../support/comments.js';
import { fuzz } from '../support/mutations.js';

const replacing = (from, to) => (text) => text.replaceAll(from, to);

const PHRASE = fc
  .array(fc.constantFrom('Acme', 'Acme', 'Big Co', 'boats', 'the', 'sells', '(größer)', 'x=1;'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((words) => words.join(' '));
const BLOCK = fc
  .tuple(
    fc.constantFrom(
      (a, b) => [a, `${b}.`],
      (a, b) => [`${a}:`, `- ${b}`, `  - ${a}`, `    ${b}`, `- ${a}`],
      (a, b) => [`1. ${a}`, `2. ${b}`],
      (a, b) => [`## ${a}`, `${b}.`],
      (a, b) => [a, '```js', a, `  ${b}`, '', b, '```'],
      (a, b) => ['~~~', a, b, '~~~', `${a}.`],
      (a, b) => ['<pre>', a, b, '</pre>'],
      (a, b) => [`| ${a} | b |`, '|---|---|', `| ${b} | ${a} |`],
      (a, b) => ['Then:', '', `    ${a}`, `      ${b}`],
    ),
    PHRASE,
    PHRASE,
  )
  .map(([shape, a, b]) => shape(a, b).join('\n'));
const TEXT = fc.array(BLOCK, { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join('\n\n'));

/** Each change of words, which the text in a block must follow. */
const WORD_EDITS = [
  replacing('Acme', 'Zenith Marine Works'),
  replacing('Big Co', 'Zenith'),
  replacing(/Acme|boats/g, 'neue Boote'),
  (text) => text.replace(/\b(?!js|pre)[a-z]{2,}/gi, '$&o'),
];
const ADDITIONS = [
  (text) => `Needs a login. ${text}`,
  (text) => `${text} Needs a login.`,
  (text) => `${text}\n\n# More\n- one\n- two`,
  (text) => text.replace('Then:', 'Danach geht es so weiter, wie es hier steht:'),
];
const STYLE = fc.constantFrom(starred, unstarred);

test('editComments writes exactly the blocks and tags of its text', {
  timeout: 700_000,
}, async () => {
  const TAG_EDITS = [
    (text) => `${text}\n@deprecated Use Acme.`,
    (text) => text.replace('\n@since 2', ''),
    (text) =>
      text
        .split('\n\n')
        .toReversed()
        .join('\n\n')
        .replace(/\n@since 2/, ''),
  ];
  const changes = fc.array(fc.constantFrom(...WORD_EDITS, ...ADDITIONS, ...TAG_EDITS), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.property(
    TEXT,
    STYLE,
    changes,
    fc.constantFrom('\n', '\r\n'),
    (description, comment, [first, second = first], lineBreak) => {
      // Without stars, indented lines are not code.
      fc.pre(comment === starred || !description.includes('Then:'));
      const text = `${description}\n@since 2`;
      const sourceOf = (each, style = comment) =>
        call(...style(...each.split('\n'))).replaceAll('\n', lineBreak);
      const wanted = second(first(text));
      const result = editComments(
        sourceOf(text),
        (seen, { name }) => (name === 'go' ? second(first(seen)) : undefined),
        TAGS,
      );
      const [read, expected] = [methodOf(result), methodOf(sourceOf(wanted, starred))];
      expect(blocksOf(read.markdown)).toEqual(blocksOf(expected.markdown));
      expect(read.docTags).toEqual(expected.docTags);
      expect([sourceOf(wanted), sourceOf(wanted, starred)]).toContain(result);
    },
  );
  await fuzz(property, 3000);
});
