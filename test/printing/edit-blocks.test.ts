// An edit keeps each list, table, heading and block of code, or is refused. markdown-it judges the result.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editComments, editDocumentation } from '../../src/format.js';
import { blocksOf, call, methodOf, starred, TAGS, unstarred } from '../support/comments.js';
import { fuzz } from '../support/mutations.js';

const edited = (source, change, options) =>
  editDocumentation(
    source,
    (node) => (node.name === 'go' ? change(node.documentation) : undefined),
    options,
  );
const replacing = (from, to) => (text) => text.replaceAll(from, to);
const CODE = ['```sh', 'npm i acme', 'acme login', '```'];
const TABLE = ['| a | b |', '|---|---|', '| 1 | 2 |'];

describe.each([
  ['with tags', starred, TAGS],
  ['with tags and no stars', unstarred, TAGS],
  ['without tags', unstarred, {}],
])('%s', (_, comment, options) => {
  test.each([
    [CODE, replacing('acme', 'zen ctl'), ['```sh', 'npm i zen ctl', 'zen ctl login', '```']],
    [['```', '$ a', '```'], replacing('$', 'sudo $'), ['```', 'sudo $ a', '```']],
    [['# By Acme', 'Acme sells.'], replacing('Acme', 'Zen Co'), ['# By Zen Co', 'Zen Co sells.']],
    [['by Acme', 'Acme sells'], replacing('Acme', 'Zen Co'), ['by Zen Co', 'Zen Co sells']],
    [CODE, (text) => `${text} Log in.`, [...CODE, 'Log in.']],
    [CODE, (text) => `Log in. ${text}`, ['Log in.', ...CODE]],
    [['- a', '- b'], (text) => `Kinds: ${text}`, ['Kinds:', '- a', '- b']],
    [['a', '# Head'], (text) => `${text} A sentence.`, ['a', '# Head', 'A sentence.']],
    [[...CODE, '- a'], replacing('``` -', '``` Then: -'), [...CODE, 'Then:', '- a']],
    [TABLE, (text) => `${text} | 3 | 4 |`, [...TABLE, '| 3 | 4 |']],
    [CODE, (text) => `${text}\n\n# More\n- a`, [...CODE, '', '# More', '- a']],
    [['- a', '- b', '  - c', '- d'], replacing(' - b - c', ''), ['- a', '- d']],
    [['```', 'a b', '  a c', '```'], replacing(' a b', ''), ['```', '  a c', '```']],
    [['Kinds:', '- a', '- b'], () => 'See the guide.', ['See the guide.']],
    [
      ['Run:', ...CODE],
      () => 'Run:\n```sh\nnpm i acme login\n```',
      ['Run:', '```sh', 'npm i acme login', '```'],
    ],
  ])('edit %# keeps the blocks of %j', (before, change, after) => {
    expect(edited(call(...comment(...before)), change, options)).toBe(call(...comment(...after)));
  });

  test.each([
    ['a sentence would become a row', TABLE, (text) => `${text} Log in.`],
    ['a cell would be dropped', TABLE, replacing('| 2 |', '| 2 | 3 |')],
    ['two spaces cannot be a line break', ['- a beta', '- b'], replacing('beta', '')],
    ['an item would be put inside another', ['- a', '- b'], replacing('- b', '- c - b')],
    ['items change places', ['- a', '- b c'], () => '- b c - a'],
    ['two lines of code would become one', CODE, replacing('acme acme', 'zen')],
    ['lines of code change places', ['```', 'a b', 'c d e', '```'], () => '``` c d e a b ```'],
    ['text would join a heading', ['# A b', 'c d'], replacing('b c', 'e')],
    ['a sentence would become code', ['```', 'a'], (text) => `${text} Log in.`],
  ])('an edit is refused if %s', (_, lines, change) => {
    const attempt = () => edited(call(...comment(...lines)), change, options);
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(/method 'go' on line \d+ .* Use editComments/);
  });
});

test('a sentence does not join indented code', () => {
  const lines = ['Run:', '', '    a b', '    c'];
  expect(edited(call(...starred(...lines)), (text) => `${text} Log in.`, TAGS)).toBe(
    call(...starred(...lines, 'Log in.')),
  );
});

test('without tags, a sentence at the start leaves the stars in their column', () => {
  expect(edited(call(...starred('- a', '- b')), (text) => `Kinds: ${text}`, {})).toBe(
    call('/** Kinds:', ' * - a', ' * - b', ' */'),
  );
});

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

test('editDocumentation keeps every block, and seldom refuses', { timeout: 700_000 }, async () => {
  const same = (text) => text;
  const outcomes = [];
  const property = fc.property(
    TEXT,
    STYLE,
    fc.oneof(
      fc.constantFrom(...WORD_EDITS).map((change) => [change, change]),
      fc.constantFrom(...ADDITIONS).map((change) => [change, same]),
    ),
    fc.boolean(),
    (text, comment, [change, inBlocks], docTags) => {
      const source = call(...comment(...text.split('\n')));
      const expected = blocksOf(methodOf(source).markdown, inBlocks);
      let result: string;
      try {
        result = edited(source, change, { docTags });
      } catch (error) {
        expect(error.message).toContain('Use editComments');
        outcomes.push('refused');
        return;
      }
      outcomes.push('written');
      // Where a line break lies among replaced words cannot be known, so only the lines are counted.
      const shapeOf = (block) => (inBlocks === same ? block : block.replace(/ .*|[^\n]+$/gm, ''));
      const found = blocksOf(methodOf(result).markdown).slice(0, expected.length);
      expect(found.map(shapeOf), result).toEqual(expected.map(shapeOf));
    },
  );
  await fuzz(property, 5000);
  expect(outcomes.filter((each) => each === 'refused').length).toBeLessThan(outcomes.length * 0.05);
});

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
