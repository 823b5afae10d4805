import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { parse, parseDocument } from '../../src/index.js';
import { folderWith } from '../support/folders.js';
import { applied, codesAndLines, problemsOf, resource, structure } from '../support/models.js';

const meant = resource('method GET', '\tsecured by', '\t\tKey');
const inTabs = meant.replace('\tsecured', '    secured');
const inSpaces = meant.replaceAll('\t', '    ').replace('    secured', '\tsecured');

const SHOWN_BY_LAYOUT = ['misleading-indentation', 'indented-doc-comment', 'comment-in-path'];

test.each([inTabs, inSpaces])(
  'a line that looks deeper warns, and its fix moves it: %j',
  (source) => {
    const { model, diagnostics } = parseDocument(source);
    expect(codesAndLines(diagnostics)).toEqual(['misleading-indentation@5']);
    expect(diagnostics[0].message).toMatch(/'method' on line 4.*'objectResource' on line 3/);
    expect(model.resourceAPIs[0].resources[0].securedBy).toEqual([{ scheme: 'Key' }]);
    expect(parseDocument(applied(source, diagnostics[0].fix))).toEqual({
      model: parse(meant),
      diagnostics: [],
    });
  },
);

test.each([
  ['one space', resource('method GET', ' secured by', '\tKey')],
  ['a statement that the other block refuses', resource('method GET', '    method PUT')],
  [
    'a clause that the other block already has',
    resource('method GET', '\tsecured by', '\t\tKey', '    secured by', '\tKey'),
  ],
])('%s misleads no one', (_, source) => {
  expect(problemsOf(source)).toEqual([]);
});

test('formatting keeps the evidence', async () => {
  expect(format(inTabs, { ignore: SHOWN_BY_LAYOUT })).toBe(inTabs);
  const folder = folderWith({ 'a.rapid': inTabs });
  expect(await folder.run('fmt --write a.rapid')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('misleading-indentation'),
  });
  expect(folder.read('a.rapid')).toBe(inTabs);
});

test('a file whose lines end in CR is read as tabs, though spaces come first', () => {
  const source = 'rapidModel Zoo\r  dataModel A\r\tdataModel B\r\tdataModel C';
  expect(problemsOf(source)).toEqual(['inconsistent-indentation@2']);
});

test('with as many lines of spaces as of tabs, the spaces are blamed', () => {
  const source = 'rapidModel Zoo\n\tdataModel A\n  dataModel B';
  expect(problemsOf(source)).toEqual(['inconsistent-indentation@3']);
});

test.each([structure('a : int', '\t/** Of a. */', 'b : int'), resource('URI /pens//{no}')])(
  'formatting leaves %j alone, since it would hide the mistake',
  (source) => {
    expect(format(source, { ignore: SHOWN_BY_LAYOUT })).toBe(source);
  },
);

test("each meaning of a path's // can be written", () => {
  const uriOf = (source) => parse(source).resourceAPIs[0].resources[0].uri;
  const source = resource('URI /pens//{no}');
  const meant = [
    applied(source, parseDocument(source).diagnostics[0].fix),
    resource('URI "/pens//{no}"'),
    resource('URI /pens //{no}'),
  ];
  expect(meant.map(uriOf)).toEqual(['/pens/{no}', '/pens//{no}', '/pens']);
  expect(meant.flatMap((each) => problemsOf(each))).toEqual([]);
});

test('a scheme with an error under secured by is not also missing', () => {
  expect(problemsOf(resource('secured by', '\tLogin Key'))).toEqual(['syntax-error@5']);
});

test.each([
  [
    ['a : string', 'length 3'],
    ['a : string', '\tlength 3'],
  ],
  [
    ['a : string', ' length 3'],
    ['a : string', '\tlength 3'],
  ],
  [
    ['a : string', '\tregex "a"', '/* b */ length 3'],
    ['a : string', '\tregex "a"', '\t/* b */ length 3'],
  ],
])('the fix for %j indents it as the file is', (lines, fixed) => {
  for (const step of lines[1].startsWith(' ') ? ['\t'] : ['\t', '  ', '    ']) {
    const [source, expected] = [lines, fixed].map((each) =>
      structure(...each).replaceAll('\t', step),
    );
    const [{ fix }] = parseDocument(source).diagnostics;
    expect(fix && applied(source, fix)).toBe(expected);
  }
});

test('the lines under a line move with it', () => {
  const source = resource(
    'method GET',
    'response this',
    '\tparam a type int',
    '\t\tfixed "1"',
    'method PUT',
  );
  expect(applied(source, parseDocument(source).diagnostics[0].fix)).toBe(
    resource(
      'method GET',
      '\tresponse this',
      '\t\tparam a type int',
      '\t\t\tfixed "1"',
      'method PUT',
    ),
  );
});

test('there is no fix for the indentation if two blocks would take the line', () => {
  const source = resource('method GET', '\tresponse this').replace(
    '\tdataModel',
    '\t\tmediaTypes text/csv\n$&',
  );
  expect(parseDocument(source).diagnostics.map(({ hint, fix }) => [hint, fix])).toEqual([
    ['Indent it further.', undefined],
  ]);
});
