import { parse as parseHTML } from 'node-html-parser';
import { expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { toOpenAPI } from '../../../src/openapi.js';
import { resource } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';

async function summaryOf(comment, options) {
  const source = resource('URI /a', `/** ${comment} */`, 'method GET');
  return toOpenAPI(await soundProjectOf(source, options)).document.paths['/a'].get.summary;
}

test.each([
  'Returns approx. 20 boats.',
  'Lists the books of J. R. Tolkien.',
  'Finds U.S. Navy boats, e.g. Tugs.',
  'Costs w*h*d for a List<Pen>.',
  'Multiplies a * b in snake_case.',
  'Is it version 2.0?',
])('the first sentence is %j', async (sentence) => {
  expect(await summaryOf(`${sentence} Another * one_ follows.`)).toBe(sentence);
});

test.each([
  ['Sends `a. B` as it is.', 'Sends a. B as it is.'],
  ['See [Part one. Boats](https://docs.example/a_(b)) first.', 'See Part one. Boats first.'],
  ['Is *not safe. At all* to repeat.', 'Is not safe. At all to repeat.'],
  ['Is __not safe. At all__ to repeat.', 'Is not safe. At all to repeat.'],
  ['Takes \\*all\\* &amp; more of \\d+\\.', 'Takes *all* & more of \\d+\\.'],
  ['Gives a {@link Pen} or {@link Pen two}.', 'Gives a Pen or two.'],
  ['See {@link https://zoo.example C:\\pens [1]}.', 'See C:\\pens [1].'],
  ['Lists\\\n**all** the\n[pens][1].', 'Lists all the pens.'],
])('the summary of %j is the text that the page shows', async (sentence, shown) => {
  const comment = `${sentence} Another follows.\n\n[1]: https://zoo.example`;
  expect(await summaryOf(comment, { docTags: true })).toBe(shown);
  const source = resource('URI /a', `/** ${comment} */`, 'method GET');
  const page = toHTML(await soundProjectOf(source, { docTags: true }));
  expect(parseHTML(page).querySelector('.prose p').text.replace(/\s+/g, ' ')).toContain(shown);
});

test.each([
  ['# All pens\nIn order.', 'All pens'],
  ['Lists these:\n- pens\n- gates', 'Lists these:'],
  ['```\nGET /a\n```\nLists pens.', 'Lists pens.'],
  ['```\nGET /a\n```', 'GET One'],
])('the summary of %j is from its first block of text', async (comment, summary) => {
  expect(await summaryOf(comment, { docTags: true })).toBe(summary);
});

test('a long sentence is cut at a space outside any markup', async () => {
  const start = 'word '.repeat(22).trim();
  expect(await summaryOf(`${start} \`a b c d e f g h\` end.`)).toBe(`${start}…`);
});

test('a sentence of 120 characters is whole, and one of 121 is cut', async () => {
  const start = 'word '.repeat(23);
  expect(await summaryOf(`${start}last.`)).toBe(`${start}last.`);
  expect(await summaryOf(`${start}final.`)).toBe(`${start.trim()}…`);
});
