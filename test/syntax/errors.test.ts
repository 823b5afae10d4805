import { expect, test } from 'vitest';
import { isHardError } from '../../src/diagnostics/diagnostic.js';
import { parseDocument } from '../../src/index.js';
import { data, model, problemsOf, resource, structure } from '../support/models.js';

// Each source has one mistake: the text that the error points at, and what it says.
test.each([
  [data('strucutre Pen', '\ta : int'), 'strucutre', "Did you mean 'structure'?"],
  [resource('method get'), 'get', "Did you mean 'GET'?"],
  ['RapidModel Zoo\n\tdataModel A', 'RapidModel', "Did you mean 'rapidModel'?"],
  [structure('a : refrence Pen'), 'refrence', "Did you mean 'reference'?"],
  [model('structure Pen'), 'structure Pen', "It belongs under 'dataModel'."],
  [structure('structure Yard'), 'structure Yard', 'Indent it less.'],
  [data('structure Pen', 'a : int'), 'a : int', 'Indent it further.'],
  [
    model('dataModel C', 'import A.B from "a"'),
    'import A.B from "a"',
    'It belongs at the outermost level.',
  ],
  [structure('size int'), 'size', "A colon is missing after 'size'."],
  [structure('size :'), '', "Expected a type name after ':'."],
  [resource('method FETCH'), 'FETCH', "Expected 'GET', 'PUT',"],
  [resource('method GET', '\tresponse 200'), '200', 'statusCode 200'],
  [structure('first-name : string'), '-', 'needs quotes'],
  [resource('URI https://zoo.example/pens'), 'URI https:', 'starts a comment'],
  [model('title “Zoo”'), '“', 'curly quote'],
  [structure('a\u200b : int'), '\u200b', 'U+200B'],
  [model('# note'), '#', 'Write: // note'],
  [
    model('title "Zoo', 'dataModel A', '\ttitle "A"', "\t/** It's */", '\tstructure B'),
    '"',
    'never closed',
  ],
  [resource("example '''{", '}', 'method GET'), "'''", 'never closed'],
  [structure('/* a', '/* b */', "it's c", '*/', 'a : int'), '*/', 'Comments do not nest'],
  [structure('/** Use */ to close', ' a comment. */', 'a : int'), '*/', "cannot contain '*/'"],
  [' \n', '', 'The file is empty.'],
  ['// nothing\nnamespace a', '', "no 'rapidModel'"],
  ['dataModel A\n\tstructure B\ndataModel C', 'dataModel A', "no 'rapidModel'"],
  ['{\n  "kind": "rapidModel"\n}', '{', 'looks like JSON'],
  ["# Zoo's\nopenapi: 3.1.0\ninfo:\n  title: Zoo", "# Zoo's", 'looks like YAML'],
  ['<?xml version="1.0"?>\n<a/>', '<?xml version="1.0"?>', 'looks like XML'],
  ['rapidModel Zoo\ndataModel A\nstructur B\nsize : int', 'structur', "Did you mean 'structure'?"],
])('%j', (source, atFault, words) => {
  const errors = parseDocument(source).diagnostics.filter(isHardError);
  expect(errors).toHaveLength(1);
  const [{ range, message, hint }] = errors;
  expect(source.slice(range.start.offset, range.end.offset)).toBe(atFault);
  expect(`${message} ${hint}`).toContain(words);
});

test('a block pasted with spaces is one error', () => {
  const source = `${data('structure A')}    structure B\n      b : int\n\t\tstructure C\n\t\t\tc`;
  expect(problemsOf(source)).toEqual(['inconsistent-indentation@4', 'syntax-error@7']);
});

test('what depends on a bad statement is not reported too', () => {
  expect(problemsOf(resource('with al properties', 'excluding name'))).toEqual(['syntax-error@4']);
  const scheme = model('securitySchemesLibrary A', '\tsecurityScheme B', '\t\ttype oauth');
  expect(problemsOf(scheme)).toEqual(['syntax-error@4']);
});

test('stops at 100 diagnostics and says so', () => {
  expect(problemsOf(structure(...Array(100).fill('a')))).toHaveLength(100);
  const problems = problemsOf(structure(...Array(300).fill('a')));
  expect(problems.slice(99)).toEqual(['syntax-error@103', 'too-many-diagnostics@104']);
});

test('warnings neither stop the parse nor hide an error', () => {
  const warnings = Array(300).fill('a : int /** x */');
  expect(
    parseDocument(structure(...warnings)).model.dataModels[0].types[0].properties,
  ).toHaveLength(300);
  expect(problemsOf(structure(...warnings, 'b'))).toContain('syntax-error@304');
});
