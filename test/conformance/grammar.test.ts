// The parser matches shapes. These tests compare that with Ohm's reading of the whole text.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scanner } from '../../src/syntax/scan/scanner.js';
import { stringKindAt } from '../../src/syntax/scan/strings.js';
import { CASES, EXAMPLES, example } from '../support/models.js';
import { fuzz } from '../support/mutations.js';
import { COMMENTS_OR_WILDCARDS } from '../support/wildcards.js';
import { partsByGrammar } from './reference-reader.js';

function partsByScanner(source) {
  const comments = [];
  const scanner = new Scanner(source, Number.POSITIVE_INFINITY, comments);
  const { tokens } = scanner;
  const parts = [];
  for (let line = scanner.next(); line.tokenCount > 0 || line.fault; line = scanner.next()) {
    if (line.fault) return undefined;
    parts.push({ kind: 'line', start: tokens.startOf(line.firstToken) });
  }
  for (let token = 0; token < tokens.count; token++) {
    const start = tokens.startOf(token);
    if (stringKindAt(source, start))
      parts.push({ kind: 'string', start, text: tokens.textOf(token) });
  }
  for (const comment of comments) {
    const part = {
      kind: 'comment',
      start: comment.start,
      text: source.slice(comment.start, comment.end),
    };
    const { documentation } = comment;
    parts.push(documentation === undefined ? part : { ...part, kind: 'doc', documentation });
  }
  return parts.sort((a, b) => a.start - b.start);
}

function expectAgreement(source) {
  expect(partsByScanner(source)).toEqual(partsByGrammar(source));
}

test.each([
  ...CASES.map(({ id, source }) => [id, source.join('\n')]),
  ...EXAMPLES.map((name) => [name, example(name)]),
  ...COMMENTS_OR_WILDCARDS.map((source, index) => [`wildcards ${index}`, source]),
])('the scanner agrees with the grammar on %s', (_, source) => {
  expectAgreement(source);
});

test('the grammar finds lines, strings and comments', () => {
  expect(partsByGrammar('/** A\n  zoo. */\nURI /a/*-b // "c"\n\ttitle "/*"\n')).toEqual([
    { kind: 'doc', start: 0, text: '/** A\n  zoo. */', documentation: 'A zoo.' },
    { kind: 'line', start: 16 },
    { kind: 'comment', start: 27, text: '// "c"' },
    { kind: 'line', start: 35 },
    { kind: 'string', start: 41, text: '"/*"' },
  ]);
});

const joined = (maxLength, ...pieces) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
const STARTS = [
  'URI',
  'mediaTypes',
  'mediaType',
  'derivedFrom',
  'example',
  'dataModel',
  'resourceAPI',
  'a',
  '*',
  '',
];
const SIGNS = [
  ...'  \t\u00a0aa:,;)-.^*/\\r\n\r',
  '/*',
  '/*',
  '/*',
  '*/',
  '/**',
  '//',
  '"b"',
  "'",
  "'''",
];

test('the scanner agrees with the grammar on generated lines', { timeout: 700_000 }, async () => {
  const line = fc
    .tuple(fc.constantFrom(...STARTS), joined(7, ...SIGNS))
    .map((pair) => pair.join(''));
  const text = fc.array(line, { maxLength: 3 }).map((lines) => `${lines.join('\n')}\n// */`);
  await fuzz(fc.property(text, expectAgreement), 4000);
});

test('normalization agrees with the grammar on generated comments', {
  timeout: 700_000,
}, async () => {
  const comment = joined(14, ...' \t\n\r\u00a0a*/', '\r\n').map((text) => `/**${text}*/`);
  await fuzz(fc.property(comment, expectAgreement), 2000);
});
