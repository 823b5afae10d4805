import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { data, model, problemsOf, structure } from '../support/models.js';

const pasted = (source) => source.replaceAll('\t', '\u00a0\u00a0');

test('mistakes in comments are found behind no-break spaces', () => {
  expect(problemsOf(pasted(structure('/** A.', 'a : int', '/** B. */', 'b : int')))).toEqual([
    'comment-inside-comment@4',
    'no-break-space@5',
  ]);
  expect(problemsOf(pasted(structure('/**', ' * A.', ' */', 'a : int')))).toEqual([
    'doc-comment-gutter@4',
    'no-break-space@5',
  ]);
});

test.each([
  ['/** 5\u00a0km */', []],
  ['/** A.\u202f\nB. */', ['no-break-space@3']],
  ['/**\u00a0A. */', ['no-break-space@3']],
])('only a margin is a mistake: %j', (comment, problems) => {
  expect(problemsOf(data(comment, 'structure A'))).toEqual(problems);
});

test('each pasted fragment is told so once', () => {
  const fragment = (name) => [`structure ${name}`, '  a : string', '    length 1', '  b : int'];
  expect(problemsOf(data(...fragment('A'), ...fragment('B')))).toEqual([
    'inconsistent-indentation@4',
    'inconsistent-indentation@8',
  ]);
});

test('the rarer kind of indentation is blamed', () => {
  const spaces = structure('a : int', 'b : int', 'c : int').replaceAll('\t', '  ');
  expect(problemsOf(spaces.replace(/ +b/, '\tb'))).toEqual(['inconsistent-indentation@5']);
});

test.each(['ឈ្មោះ', 'ຊື່', 'שֵׁם', 'اسْم'])('%s is a name', (name) => {
  expect(parse(structure(`${name} : int`)).dataModels[0].types[0].properties[0].name).toBe(name);
});

test('a scope may be quoted, where it is defined and used', () => {
  const { resourceAPIs, securitySchemesLibrary } = parse(
    model(
      ...['resourceAPI A', '\tsecured by', '\t\tLogin', '\t\t\tscopes "pens:read", feed'],
      ...['securitySchemesLibrary L', '\tsecurityScheme Login', '\t\ttype oauth2'],
      ...['\t\tscopes', '\t\t\t"pens:read"'],
    ),
  );
  expect(resourceAPIs[0].securedBy[0].scopes).toEqual(['pens:read', 'feed']);
  expect(securitySchemesLibrary.securitySchemes[0].scopes[0].name).toBe('pens:read');
});
