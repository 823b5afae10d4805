// A sign in a comment reaches the page and OpenAPI's summary, wherever the text stands.
import { parse as parseHTML } from 'node-html-parser';
import { expect, test } from 'vitest';
import { stringify } from '../../../src/format.js';
import { toHTML } from '../../../src/html.js';
import { parse } from '../../../src/index.js';
import { toOpenAPI } from '../../../src/openapi.js';
import { methodOf, starred, TAGS } from '../../support/comments.js';
import { resource } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';

const sourceOf = (...lines) => resource('URI /a/{id}', ...starred(...lines), 'method GET');

async function outputsOf(...lines) {
  const project = await soundProjectOf(sourceOf(...lines), TAGS);
  const page = parseHTML(toHTML(project)).querySelector('main');
  const { summary } = toOpenAPI(project).document.paths['/a/{id}'].get;
  return { page, text: page.text.replace(/\s+/g, ' '), summary };
}

const ANYWHERE = [
  ...['>= 1', '> 0 items', '>0', '> = 1'],
  ...['https://x.example/s?q=red%20shoes%5B0%5D', 'https://xn--bcher-kva.example/%C3%A4'],
  ...[String.raw`^\[[A-Z]+\]$`, String.raw`is (^\[a\]$)`, String.raw`is "a\*|^\_"`],
];
const ON_ONE_LINE = ['# of retries', '* for all', '- 1 is none', '+ or not', '1. January', '> all'];

test.each([...ANYWHERE, ...ON_ONE_LINE])('one line keeps the signs of %j', async (line) => {
  const { text, summary } = await outputsOf(line);
  expect([text.includes(line), summary]).toEqual([true, line]);
  for (const tag of ['@param id:', '@since'])
    expect((await outputsOf(`${tag} ${line}`)).text).toContain(line.replace(/^- /, ''));
});

test.each(ANYWHERE)('a longer text keeps the signs of %j', async (line) => {
  for (const lines of [
    ['It is', line],
    ['It is', line, '- a'],
    [line, '', '# More'],
    ['- a', `- ${line}`, `  ${line}`],
    ['> Note:', `> ${line}`],
  ]) {
    const count = (text) => text.split(line).length - 1;
    expect(count((await outputsOf(...lines)).text), lines.join('\n')).toBe(count(lines.join('\n')));
  }
});

test('a comparison causes no markdown, and other one-line texts keep theirs', () => {
  expect(methodOf(sourceOf('It is', '>= 1')).markdown).toBeUndefined();
  expect(methodOf(sourceOf('# of retries')).markdown).toBe('# of retries');
});

test('a quote goes on before a digit, and code keeps its signs', async () => {
  const { page } = await outputsOf('> Steps:', '> 1. Go.', '', '```', '>= 1', '```');
  expect(page.querySelector('blockquote li').text).toBe('Go.');
  expect(page.querySelector('.prose pre').innerHTML).toBe('<code>&gt;= 1\n</code>');
});

test.each([
  ['See ![the *big* logo](https://x.example/a.png) here.', 'See the big logo here.'],
  ['Lists [pens](/docs/pens) and [![gates](a.png)](javascript:go()).', 'Lists pens and gates.'],
  ['Takes <urn:a> or <https://x.example>.', 'Takes <urn:a> or https://x.example.'],
])('the summary of %j has only labels', async (line, summary) => {
  expect((await outputsOf(line)).summary).toBe(summary);
  expect((await outputsOf(line, '- a')).summary).toBe(summary);
});

test('{@code} has balanced braces up to eight deep', () => {
  const braces = (depth) => `${'{"a": '.repeat(depth)}1${'}'.repeat(depth)}`;
  const markdownOf = (code) => methodOf(sourceOf(`Like {@code ${code}} here.`)).markdown;
  for (const depth of [1, 2, 8])
    expect(markdownOf(braces(depth))).toBe(`Like \`${braces(depth)}\` here.`);
  expect(markdownOf(braces(9))).toBe(`Like {@code ${braces(9)}} here.`);
});

test.each([
  ['{@code a} {@code {{b}}}', '`a` {@code {{b}}}'],
  ['{@code a}\n>= 1', '`a`\n>= 1'],
  ['It is\n>= 1', 'It is\n>= 1'],
  ['Steps:\n    1. a\n       b\n    2. c\n    3. d', 'Steps:\n1. a\n   b\n2. c\n    3. d'],
])('JSON that 0.7 stored for %j is still written', (text, markdown) => {
  const model = {
    ...parse(`${starred(...text.split('\n')).join('\n')} rapidModel M`, TAGS),
    markdown,
  };
  expect(parse(stringify(model), TAGS).documentation).toBe(model.documentation);
});
