// However a comment's blocks are indented, they must render as they do at the margin.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { parse } from '../../src/index.js';
import { fuzz } from '../support/mutations.js';

const TAGS = { docTags: true };
const markdownIt = new MarkdownIt();
const modelOf = (lines, gutter) =>
  parse(`/**\n${lines.map((line) => gutter + line).join('\n')}\n */ rapidModel Zoo`, TAGS);

const LISTS = [
  ['- red', '- blue'],
  ['1. red', '   wrapped', '2. blue'],
  [
    '1. red',
    '   wrapped',
    '2. blue',
    '   1. dark',
    '      wrapped',
    '   2. pale',
    '3. green',
    '4. grey',
  ],
  ['- red', '\t- dark', '\t\t- darker', '- blue'],
  ['+ red', '', '  More.', '', '  ```', '  a', '      b', '  ```'],
];
const OTHERS = [
  ['Some text', 'that wraps.'],
  ['a | b', '-|-'],
  ['```', 'a', '\t@b', '```'],
  ['> Q'],
];
const indents = fc.constantFrom('', ' ', '  ', '    ', '\t', '\t\t', '      ');

test.each([
  ['without stars', '\t', [...LISTS, ...OTHERS], ['', 'Intro:', '']],
  ['without stars, under their introduction', '\t', [...LISTS, ...OTHERS], ['', 'Intro:']],
  ['with stars', ' * ', LISTS, ['', 'Intro:']],
])('indented blocks render as at the margin, %s', async (_, gutter, blocks, lead) => {
  const chosen = fc.array(fc.tuple(fc.constantFrom(...blocks), indents), { maxLength: 3 });
  const property = fc.property(chosen, fc.boolean(), (parts, isInTag) => {
    const linesOf = (isIndented) => [
      '# Title',
      ...parts.flatMap(([block, indent]) => [
        ...lead,
        ...block.map((line) => line && (isIndented ? indent : '') + line),
      ]),
    ];
    const model = modelOf([...(isInTag ? ['@note'] : []), ...linesOf(true)], gutter);
    const { markdown } = isInTag ? model.docTags[0] : model;
    expect(markdownIt.render(markdown)).toBe(markdownIt.render(linesOf(false).join('\n')));
    expect(parse(stringify(model), TAGS)).toEqual(model);
  });
  await fuzz(property, 3000);
});

test.each([
  ['code after a blank line', ['A:', '', '    - b', '    - c'], 'A:\n\n    - b\n    - c'],
  ['code after a moved list', ['  - a', '', '  B:', '', '    c'], '- a\n\nB:\n\n    c'],
  ['a list that starts the text', ['  - a', '  - b'], '- a\n- b'],
  ['an item that is left of the first', ['A:', '\t\t- b', '\t- c'], 'A:\n- b\n- c'],
  ['an item that is two tabs deeper', ['- a', '\t\t- b', '\t\t- c'], '- a\n  - b\n  - c'],
  ['a wrapped year', ['- a', '', 'In', '    2019. Then'], '- a\n\nIn\n    2019. Then'],
])('behind a gutter, %s', (_, lines, markdown) => {
  expect(modelOf(lines, ' * ').markdown).toBe(markdown);
});

test('the space after the opener is no indentation', () => {
  expect(parse('/** - a\n *   - b\n */ rapidModel Zoo', TAGS).markdown).toBe('- a\n  - b');
});
