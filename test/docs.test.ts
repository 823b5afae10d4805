import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../src/diagnostics/codes.js';
import { parse } from '../src/index.js';
import { example, problemsOf } from './support/models.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const blocksOf = (page) => [...textOf(page).matchAll(/^```(\w*)\n(.*?)^```/gms)];

test('docs/diagnostics.md has each code, with its severity, an example and a fix', () => {
  const rows = textOf('docs/diagnostics.md').matchAll(/^\| `([\w-]+)` \| (\w+) \| .+ \| .+ \|$/gm);
  expect([...rows].map(([, code, severity]) => [code, severity])).toEqual(
    Object.entries(SEVERITIES),
  );
});

test("the README's model is the example, and its JSON is the result", () => {
  const blocks = blocksOf('README.md');
  const [, , source] = blocks.find(([, language]) => language === '');
  const [, , json] = blocks.find(([, language]) => language === 'json');
  expect(source).toBe(example('notes'));
  expect(JSON.parse(json)).toEqual(parse(source));
});

test('the model on the language page parses', () => {
  expect(problemsOf(blocksOf('docs/language.md')[0][2])).toEqual([]);
});

test.each(PAGES)('%s links to files that exist', (page) => {
  const links = [...textOf(page).matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
});
