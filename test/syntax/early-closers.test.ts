import { parse as parseHTML } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { toHTML } from '../../src/html.js';
import { parseDocument } from '../../src/index.js';
import { applied, data, problemsOf, resource, structure } from '../support/models.js';
import { soundProjectOf } from '../support/projects.js';

const PATTERNS = [
  'pens/*/gates/*',
  'pens/*/gates',
  'pens/*/',
  'pens/*/*',
  'pens/*/gates/*/keys',
  'pens/*/gates/*/keys/*',
  'pens/*/gates/*.json',
  '/*/gates',
  '*/gates/*',
  'logs/**/*.txt',
  'logs/**/old/**',
  '**/old/**',
  '**/*.txt',
  '*/*',
  '*/5 * * * *',
  '0 */2 */3 * *',
];
const SENTENCES = [
  (pattern) => `/** Covers ${pattern} */`,
  (pattern) => `/** Covers ${pattern}, and it's all. */`,
  (pattern) => `/** Covers\n * ${pattern}\n * and more.\n */`,
];
const PLACES = {
  'an enum constant': (comment) => data('enum string Area', `\t${comment}`, '\tYARD'),
  'a property': (comment) => structure(comment, 'a : int'),
  'a method': (comment) => resource(comment, 'method GET'),
  'a listed property': (comment) => resource('only properties', `\t${comment}`, '\tno'),
};

describe.each(Object.entries(PLACES))('above %s', (_, place) => {
  test.each(PATTERNS)('the closer in %s is named as the cause', (pattern) => {
    for (const sentence of SENTENCES) {
      const source = place(sentence(pattern));
      const { diagnostics } = parseDocument(source, { docTags: true });
      const causes = diagnostics.filter(({ message }) => message.includes('too early'));
      expect(
        causes.map(({ range }) => range.start.offset),
        source,
      ).toEqual([source.indexOf('*/')]);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      expect(errors.filter(({ hint }) => hint !== causes[0].hint)).toEqual([]);
      if (source.includes('and more')) continue;
      const { fix } = causes[0];
      const meant = sentence(pattern.replaceAll('*/', '*&#47;'));
      expect(fix && applied(source, fix)).toBe(place(meant));
    }
  });
});

test('a code comment that closes early is noticed too', () => {
  const source = PLACES['an enum constant']('/* pens/*/gates/* */');
  expect(problemsOf(source)).toEqual(['comment-closed-early@4']);
});

test.each([
  ['/** A. */a : int'],
  ['/**A*/a : int/* b */'],
  ['/* a *//** A. */a/*b*/:/*c*/int'],
  ['/** See https://zoo.example/*/', 'a : int /* b */'],
  ['/** Takes image/**/', 'a : int'],
  ['/** A. *//*b*//*c*/', 'a : int'],
  ['/*', 'b : int', '//*/', 'a : int'],
])('a comment that is only tightly written is accepted: %s', (...lines) => {
  expect(problemsOf(structure(...lines))).toEqual([]);
});

test('a mistake after a tight comment is not put down to that comment', () => {
  const [error] = parseDocument(structure('/** A. */a int', 'b : int/* b */')).diagnostics;
  expect(error.message).toContain('colon');
});

test('the formatter does not hide the mistake', () => {
  const source = PLACES['an enum constant'](SENTENCES[0](PATTERNS[0]));
  expect(format(source, { ignore: ['comment-closed-early'] })).toBe(source);
});

test.each(PATTERNS)('after following the hint, the page shows %s', async (pattern) => {
  const sentence = `Covers ${pattern} and ${pattern} too.`;
  const [{ hint }] = parseDocument(PLACES['a property'](`/** ${sentence} */`)).diagnostics;
  const [, replacement] = /Write '(.*?)'/.exec(hint);
  const source = PLACES['a property'](`/** ${sentence.replaceAll('*/', replacement)} */`);
  expect(parseHTML(toHTML(await soundProjectOf(source))).querySelector('td p').text).toBe(sentence);
});
