import { expect, test } from 'vitest';
import { parseDocument } from '../../src/index.js';
import {
  applied,
  data,
  model,
  PEN,
  problemsOf,
  resource,
  service,
  structure,
} from '../support/models.js';
import { projectOf } from '../support/projects.js';
import { constraint, message, parameter, SYNTAX_CASES } from '../support/syntax-cases.js';

test.each(SYNTAX_CASES)('mistake %#', (around, written, meant) => {
  for (const source of [around(written), around(written).replaceAll('\t', '  ')]) {
    const [{ hint, fix }] = parseDocument(source).diagnostics;
    expect(fix.text.replace(/\n\s*/g, '⏎')).toBe(meant);
    for (const line of meant.split('⏎')) expect(hint).toContain(line);
    expect(problemsOf(applied(source, fix))).toEqual([]);
  }
});

test.each([
  [structure('a : Map<string, int>'), 'no maps'],
  [structure('a : int | string'), 'no unions'],
  [message('response type Pen[]'), 'collectionResource'],
  [message('request this[1..500]'), 'already the whole list'],
  ...[
    'a : readOnly containing Pen',
    'readonly a : reference Pen',
    'a : containing Pen readOnly',
    'a : writeOnly string',
    'writeOnly a : string',
  ].map((line) => [structure(line), 'excluding']),
  [constraint('writeOnly: true'), 'excluding'],
  [parameter('param no type int in path'), 'templateParam'],
  [resource('GET /pens'), "'URI' line"],
  [service(['GET /pens'], PEN), 'belongs to a resource'],
  [model('resourceAPI Gate "1"'), "'baseURI' or 'version'"],
  [structure('properties:'), 'directly under the structure'],
  [constraint('required: true'), 'has ! after'],
  [constraint('format : Paper'), 'Indent it less'],
  [data('structure Page<T>'), 'no generic types'],
  [`import "farm.rapid"\n${model()}`, 'import Model.Data from'],
  [resource('method getPen'), "Expected 'GET'"],
])('what has no one fix is explained: %j', (source, words) => {
  const [{ message, hint, fix }] = parseDocument(source).diagnostics;
  expect(`${message} ${hint}`).toContain(words);
  expect(fix).toBeUndefined();
});

test.each([
  ['a : int64', "There is no primitive type, simple type or enum named 'int64'.", 'a : long'],
  ['a : Pen', 'It is a structure.', 'a : reference Pen'],
])('a name that does not resolve has a fix too: %s', async (line, words, meant) => {
  const [{ message, hint, fix }] = (await projectOf(structure(line))).diagnostics;
  expect(`${message} ${hint}`).toContain(words);
  expect(applied(structure(line), fix)).toBe(structure(meant));
});

test.each([
  ['json', 'application/json'],
  ['csv', 'text/csv'],
  ['text/cvs', 'text/csv'],
])('the media type %s is corrected to %s', async (written, meant) => {
  const source = resource(`mediaTypes ${written}`);
  const [{ fix }] = (await projectOf(source)).diagnostics;
  expect(applied(source, fix)).toBe(resource(`mediaTypes ${meant}`));
});

test('a comment that swallowed a parent is blamed, as well as the child', () => {
  const source = data('/** A pen.', 'structure Pen', '\t/** Its number. */', '\tno : int');
  expect(problemsOf(source)).toEqual(['comment-inside-comment@3', 'syntax-error@6']);
});

test.each(['  ', '    '])(
  'a fix indents by %j as the statements do, and not as a comment does',
  (step) => {
    const sourceWith = (...lines) =>
      `/** One\n   two. */\n${structure(...lines)}`.replaceAll('\t', step);
    const source = sourceWith('a : string length 3');
    expect(applied(source, parseDocument(source).diagnostics[0].fix)).toBe(
      sourceWith('a : string', '\tlength 3'),
    );
  },
);
