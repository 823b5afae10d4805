import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { parse as parseHTML } from 'node-html-parser';
import { expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { structure } from '../../support/models.js';
import { fuzz } from '../../support/mutations.js';
import { soundProjectOf } from '../../support/projects.js';

async function paragraphOf(text) {
  const page = toHTML(await soundProjectOf(structure(`/** ${text} */`, 'a : int')));
  return parseHTML(page.slice(page.indexOf('<main'))).querySelector('td p');
}

const LITERALS = String.raw`w*h 2*3*4 größe*höhe 2**8 *.jpg (*.png) *.* *-thumb image/* /api/**.json
  application/*+json file*.txt ^a.*$ [a-z]*[0-9]* \d+\.\d+ \d*\s* \\server\share C:\a\ \(x\) \$1
  (a+b)*(c+d) (*) "*" '*' * count(*) ***`.split(/\s+/);
const MARKED = [
  ...['*very*', '*very much*,', '(*so*)', '*"quoted"*', '"*quoted*"', '*(aside)*.', '*really?*'],
  ...['**bold**', '**Note:**', '***both***', '*a **b** c*', '_so_', '*_both_*', '**`code`**'],
  ...['`a*b\\.`', '[*a* b](https://zoo.example/a\\(b)', '这是**重要**的', 'non-*standard*'],
  ...['\\*no\\*', '\\_no\\_', '\\`no\\`', '\\[no\\]'],
];
const commonMark = new MarkdownIt();

test('formulas and patterns keep their characters, beside markup that works', async () => {
  const words = fc.array(fc.constantFrom(...LITERALS, ...MARKED), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(words, async (chosen) => {
    const expected = chosen.map((word) =>
      MARKED.includes(word) ? commonMark.renderInline(word) : commonMark.utils.escapeHtml(word),
    );
    expect((await paragraphOf(chosen.join(' '))).innerHTML).toBe(expected.join(' '));
  });
  await fuzz(property, 4000);
});

test.each(LITERALS)('%s keeps its characters when it is written twice', async (literal) => {
  const text = `Takes ${literal} and ${literal}.`;
  expect((await paragraphOf(text)).text).toBe(text);
});
