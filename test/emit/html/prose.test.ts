import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { parse as parseHTML } from 'node-html-parser';
import { expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { structure } from '../../support/models.js';
import { fuzz } from '../../support/mutations.js';
import { soundProjectOf } from '../../support/projects.js';

// The text alone, and in comments that also have the key `markdown`.
const FRAMES = [
  (text) => [text],
  (text) => [text, '', 'See {@link S}.'],
  (text) => [text, '', '- one', '- two'],
];

async function paragraphOf(text, frame = FRAMES[0]) {
  const comment = ['/**', ...frame(`Q ${text} Z`).map((line) => ` * ${line}`), ' */'];
  const page = toHTML(await soundProjectOf(structure(...comment, 'a : int'), { docTags: true }));
  const paragraph = parseHTML(page.slice(page.indexOf('<main'))).querySelector('td p');
  return paragraph.set_content(paragraph.innerHTML.slice('Q '.length, -' Z'.length));
}

const LITERALS = String.raw`w*h 2*3*4 größe*höhe 2**8 *.jpg (*.png) *.* *-thumb image/* /api/**.json
  application/*+json file*.txt ^a.*$ [a-z]*[0-9]* \d+\.\d+ \d*\s* \\server\share C:\a\ \(x\) \$1
  (a+b)*(c+d) (*) "*" '*' * count(*) *** {year}_{month}_{day}.csv ^\[\d+\]$ C:\data\_tmp *.jpg,*.png
  a_[0]_b x**2+y**2`.split(/\s+/);
const MARKED = [
  ...['*very*', '*very much*,', '(*so*)', '*"quoted"*', '"*quoted*"', '*(aside)*.', '*really?*'],
  ...['**bold**', '**Note:**', '***both***', '*a **b** c*', '_so_', '*_both_*', '**`code`**'],
  ...['`a*b\\.`', '[*a* b](https://zoo.example/a\\(b)', '这是**重要**的', 'non-*standard*'],
  ...['\\*no\\*', '\\_no\\_', '\\`no\\`', '\\[no\\]', '\\#12', '\\<no\\>'],
  ...['**-1**', '最多**100**个', '**중요**합니다', '*so*—', '（*so*）', '*`--all`*', '~~*so*~~'],
];
const commonMark = new MarkdownIt();

test('patterns keep their characters beside markup that works, whatever else the comment has', async () => {
  const words = fc.array(fc.constantFrom(...LITERALS, ...MARKED), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(words, fc.constantFrom(...FRAMES), async (chosen, frame) => {
    const expected = chosen.map((word) =>
      MARKED.includes(word) ? commonMark.renderInline(word) : commonMark.utils.escapeHtml(word),
    );
    expect((await paragraphOf(chosen.join(' '), frame)).innerHTML).toBe(expected.join(' '));
  });
  await fuzz(property, 4000);
});

test.each(LITERALS)('%s keeps its characters when it is written twice', async (literal) => {
  const text = `Takes ${literal} and ${literal}.`;
  expect((await paragraphOf(text)).text).toBe(text);
});

test.each([
  'Takes **kwargs and count(*).',
  'Takes *_id or [0-9]* here.',
  'Is **-** or **?** here.',
  'Is a**b c** or **a b**c.',
  'Is 2***3***4 or (a)***b***(c).',
  'Is under /v1/**a and b** too.',
])('no pair of marks in %j is emphasis', async (text) => {
  expect((await paragraphOf(text)).innerHTML).toBe(text);
});
