import { expect, test } from 'vitest';
import { resource } from '../../support/models.js';
import { exported } from '../../support/openapi.js';

async function summaryOf(comment) {
  const { paths } = await exported(resource('URI /a', `/** ${comment} */`, 'method GET'));
  return paths['/a'].get.summary;
}

test.each([
  'Returns approx. 20 boats.',
  'Lists the books of J. R. Tolkien.',
  'Finds U.S. Navy boats, e.g. Tugs.',
  'Sends `a. B` as it is.',
  'See [Part one. Boats](https://docs.example/a_(b)) first.',
  'Is *not safe. At all* to repeat.',
  'Is __not safe. At all__ to repeat.',
  'Multiplies a * b in snake_case.',
  'Is it version 2.0?',
])('the first sentence is %j', async (sentence) => {
  expect(await summaryOf(`${sentence} Another * one_ follows.`)).toBe(sentence);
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
