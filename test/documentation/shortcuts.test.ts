// The shortcuts for plain text must change nothing but the time.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stretchesOf } from '../../src/documentation/code.js';
import { needsItsLineBreaks } from '../../src/documentation/line-breaks.js';
import { isBlockLine, isPlainProse } from '../../src/documentation/markdown.js';
import { HEADING, QUOTE } from '../../src/documentation/markers.js';
import { normalizeDocumentation } from '../../src/documentation/normalize.js';
import { readTagged } from '../../src/documentation/tags.js';
import { blocks } from '../../src/generated/grammar.js';
import { Matcher } from '../../src/syntax/match/matcher.js';
import { fuzz } from '../support/mutations.js';

const PIECES = [
  ...[
    'word',
    'é',
    '7',
    ' ',
    '\t',
    '\u00a0',
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    ...'-*+#>=_~`|:[]<@{}\\.)"(',
  ],
  ...[
    '- ',
    '1. ',
    '```',
    '---',
    '<p>',
    '<pre>',
    '</pre>',
    '<div>',
    '{@code a}',
    '{@link A}',
    '[a]: b',
    '@see',
    '|-|',
  ],
];

test('what is taken for plain prose has no tag, block or markup', {
  timeout: 700_000,
}, async () => {
  let plain = 0;
  const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 7 });
  const property = fc.property(fc.constantFrom('', 'A ', 'A\n'), text, (start, rest) => {
    const content = start + rest;
    if (!isPlainProse(content)) return;
    plain++;
    expect(readTagged(content)).toEqual({ description: normalizeDocumentation(content), tags: [] });
    const lines = content.split(/\r?\n/);
    const isMarked = (line) => isBlockLine(line, '') || HEADING.test(line) || QUOTE.test(line);
    expect(lines.filter(isMarked)).toEqual([]);
    expect(stretchesOf(lines.join('\n')).filter(({ kind }) => kind !== 'text')).toEqual([]);
    expect(needsItsLineBreaks(content) || /<p>|\{@/.test(content)).toBe(false);
  });
  await fuzz(property, 50_000);
  expect(plain).toBeGreaterThan(1000);
});

test('no statement starts with two names', () => {
  const matcher = new Matcher(Number.POSITIVE_INFINITY);
  expect(
    [...blocks.keys()].filter((parent) => !(matcher.mismatch(parent, 'x x')?.token < 2)),
  ).toEqual([]);
});
