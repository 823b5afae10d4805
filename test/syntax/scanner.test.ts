import { expect, test } from 'vitest';
import { isMixed, marginBelow } from '../../src/syntax/scan/margin.js';
import { Scanner } from '../../src/syntax/scan/scanner.js';
import { plainShapeOf } from '../../src/syntax/scan/shape.js';
import { columnsOfMargin } from '../../src/text/columns.js';

const firstLineOf = (text, maxTokens = 100) => new Scanner(text, maxTokens).next();

/** Whether the last line's slash and star are text. If not, they open a comment that never ends. */
function endsInWildcard(text) {
  const scanner = new Scanner(text, 100);
  for (let line = scanner.next(); line.tokenCount > 0 || line.fault; line = scanner.next())
    if (line.fault) return false;
  return true;
}

test.each([
  ['URI /a/*b', true],
  ['URI /a /*b', false],
  ['mediaTypes a/*', true],
  ['mediaTypes a /*', false],
  ['mediaTypes a/b\nc/*', true],
  ['mediaTypes a/b\n/*', false],
  ['mediaTypes a/b\nURI /a\nc/*', false],
  ['mediaTypes a/b\nexample "-" c/*', false],
  ['dataModel D\nmediaType a/*', false],
  ['dataModel ^type\nmediaType a/*', false],
  ['dataModel D\nmediaTypesLibrary\nmediaType a/*', true],
  ['dataModel\nmediaType a/*', true],
  ['a\ndataModel : b\nmediaType a/*', true],
])('%j ends in a wildcard: %s', (text, isWildcard) => {
  expect(endsInWildcard(text)).toBe(isWildcard);
});

test.each([
  ['a /* b', { cause: 'open-comment', start: 2, end: 4 }],
  ['a "b', { cause: 'open-string', start: 2, end: 3 }],
  ["a '''b", { cause: 'open-text', start: 2, end: 5 }],
])('the fault in %j covers its opening, and ends the line', (text, fault) => {
  expect(firstLineOf(text)).toMatchObject({ fault, tokenCount: 1 });
});

test('a line may have exactly as many tokens as the limit', () => {
  expect(firstLineOf('a b', 2).fault).toBeUndefined();
  expect(firstLineOf('a b c', 2).fault).toEqual({ cause: 'too-many-tokens', start: 4, end: 5 });
});

test('only comments and quoted strings with a line break of their own are noted as long', () => {
  expect(firstLineOf("/* a */ b '''c\nd'''")).toMatchObject({
    multilineComments: undefined,
    multilineString: undefined,
  });
  expect(firstLineOf('/*\n*/ "\n"')).toMatchObject({
    multilineComments: [{ start: 0, end: 5 }],
    multilineString: { start: 6, end: 9 },
  });
});

test('a word that starts with a digit is a number only if it is all digits', () => {
  expect(firstLineOf('12 1a 1a1').shape).toBe('1 1x 1x');
});

test('spaces around signs make no new shape, except in a path', () => {
  expect(plainShapeOf('x:x !', 'Structure').join('')).toBe('x : x!');
  expect(plainShapeOf('URI /x *', 'ObjectResource').join('')).toBe('URI /x *');
});

test.each([
  ['a\n\tb\n\t\tc', '\n\t\t\t'],
  ['a b\n   b\n      c', '\n         '],
  ['/* a\n b */\na\n   "b"', '\n      '],
])("a line under the last of %j takes the file's step of indentation", (text, margin) => {
  expect(marginBelow(text, text.length - 1, 1)).toBe(margin);
});

test('a tab reaches the next stop, and two spaces beside one make a margin mixed', () => {
  expect(['\t', '  \t', '\t  '].map(columnsOfMargin)).toEqual([4, 4, 6]);
  expect(['\t ', '\t  ', '    '].map(isMixed)).toEqual([false, true, false]);
});
