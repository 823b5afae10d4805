import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { CodeBlocks } from '../../src/documentation/commonmark.js';
import { fuzz } from '../support/mutations.js';

const markdownIt = new MarkdownIt();
const KINDS = { fence: 'fenced', code_block: 'indented' };

function kindsByMarkdownIt(lines) {
  const kinds = lines.map(() => 'text');
  let paragraphEnd = -1;
  for (const { type, map } of markdownIt.parse(`${lines.join('\n')}\n`, {})) {
    if (type === 'paragraph_open') paragraphEnd = map[1];
    // In nested blocks it can let indented code interrupt a paragraph, which CommonMark forbids.
    fc.pre(type !== 'code_block' || map[0] !== paragraphEnd);
    if (KINDS[type]) kinds.fill(KINDS[type], ...map);
  }
  return kinds;
}

const PREFIXES = [
  '',
  '',
  ' ',
  '  ',
  '   ',
  '    ',
  '\t',
  '- ',
  '* ',
  '1. ',
  '2) ',
  '-  ',
  '> ',
  '>',
];
const CONTENTS = [
  '',
  'a',
  '@b',
  '```',
  '```',
  '````',
  '```js',
  '``` `',
  '~~~',
  '---',
  '===',
  '# c',
  '-',
  '1.',
];
const line = fc
  .tuple(fc.array(fc.constantFrom(...PREFIXES), { maxLength: 2 }), fc.constantFrom(...CONTENTS))
  .map(([prefixes, content]) => prefixes.join('') + content);

test('code is found where markdown-it finds it', { timeout: 700_000 }, async () => {
  const property = fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
    // For us, that is a comparison.
    fc.pre(!lines.some((each) => /> ?[=\d]/.test(each)));
    const blocks = new CodeBlocks();
    // A blank line holds no tag, wherever it counts.
    const withText = (kinds) => kinds.filter((_, index) => /[^\s>]/.test(lines[index]));
    expect(withText(lines.map((each) => blocks.take(each)))).toEqual(
      withText(kindsByMarkdownIt(lines)),
    );
  });
  await fuzz(property, 20_000);
});
