import { expect, test } from 'vitest';
import { formatDiagnostic, parseDocument } from '../../src/index.js';
import { model } from '../support/models.js';

const format = (source, options?) =>
  formatDiagnostic(
    parseDocument(source, { file: 'zoo.rapid' }).diagnostics[0],
    source,
    options,
  ).split('\n');

test('the caret lines up after tabs, wide characters and accents', () => {
  expect(format(model('title\t"動物e\u0301" zoo;'))).toEqual([
    `zoo.rapid:2:15: error syntax-error: Unexpected 'zoo': the statement is complete after '"動物e\u0301"'.`,
    ' 2 |     title    "動物e\u0301" zoo;',
    '   |                      ^^^',
  ]);
});

test('a long line is clipped around the fault', () => {
  const [, line, carets] = format(model(`title "${'a'.repeat(5000)}" zoo ${'b'.repeat(5000)}`));
  expect(line).toMatch(/^ 2 \| …a+" zoo b+…$/);
  expect(line.length).toBeLessThan(130);
  expect(carets.indexOf('^^^')).toBe(line.indexOf('zoo'));
});

test('control characters are escaped, and colour comes only on request', () => {
  const source = model('title "\x1b[31m\u202e" zoo');
  expect(format(source)[1]).toContain('"<U+001B>[31m<U+202E>"');
  expect(format(source).join()).not.toContain('\x1b');
  expect(format(source, { color: true })[0]).toContain('\x1b[1;31merror syntax-error\x1b[0m');
});

test('without the source it prints the message and hint', () => {
  expect(formatDiagnostic(parseDocument('').diagnostics[0])).toMatch(
    /^<input>:1:1: error syntax-error: The file is empty.\n {3}= hint: .*$/,
  );
});
