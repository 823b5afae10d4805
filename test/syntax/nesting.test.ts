// Where a line goes, and what is said when it can go nowhere.
import { expect, test } from 'vitest';
import { parse, parseDocument } from '../../src/index.js';
import { applied, data, model, problemsOf, resource, structure } from '../support/models.js';

const flush = (source) => source.replaceAll('\t', '');
const lines = (...parts) => parts.join('\n');

/** A source's only error or warning: the text that it points at, and what it says. */
function complaintOf(source, options?) {
  const { diagnostics } = parseDocument(source, options);
  expect(diagnostics).toHaveLength(1);
  const [{ range, message, hint = '' }] = diagnostics;
  return [source.slice(range.start.offset, range.end.offset), `${message} ${hint}`];
}

test.each([
  [
    resource('only properties no', 'all properties'),
    'all properties',
    'A property set may appear only once here. The first is on line 4.',
  ],
  [
    resource('all properties including no', 'including name'),
    'including name',
    "'including' may appear only once",
  ],
  [
    resource('all properties excluding no', 'excluding name'),
    'excluding name',
    "'excluding' may appear only once",
  ],
  [
    resource('all properties excluding no', 'only properties name'),
    'only properties name',
    'A property set may',
  ],
  [
    resource('referenceLink > next', '\ttargetProperties no', '\tlinkDescriptor L'),
    'linkDescriptor L',
    "'targetProperties' or 'linkDescriptor' may",
  ],
  [
    resource('collectionParam a type int', '\tdefault "1"', '\tdefault "2"').replace(
      'object',
      'collection',
    ),
    'default "2"',
    "'default' may appear only once",
  ],
  [
    resource('collectionParam a type int', '\tdefault "1" fixed "1"', '\tfixed "2"').replace(
      'object',
      'collection',
    ),
    'fixed "2"',
    "'fixed' may appear only once",
  ],
  [resource('URI /a', 'including no'), 'including no', "'including' must follow 'all properties'."],
  [
    resource('only properties', '\tlength 2'),
    'length 2',
    'This constraint belongs to no property. Indent it under the name of one.',
  ],
  [resource('only properties no', '\tname', '\tlength 2'), 'length 2', 'belongs to no property'],
  [structure('a : int[0..9007199254740992]'), '9007199254740992', 'is too large'],
  [
    model('securitySchemesLibrary L', '\tsecurityScheme S'),
    'securityScheme S',
    "'S' has no type. Add 'type basic'",
  ],
])('a clause that does not fit its siblings is named: %j', (source, text, words) => {
  expect(complaintOf(source)).toEqual([text, expect.stringContaining(words)]);
});

test.each([
  [
    lines('rapidModel M', '\tdataModel A', '\tdataModel B', '  dataModel C'),
    '  ',
    'indented with spaces, but the file is indented with tabs. Indent it with tabs.',
  ],
  [
    lines('rapidModel M', ' dataModel A', ' dataModel B', '\tdataModel C'),
    '\t',
    'indented with tabs, but the file is indented with spaces.',
  ],
  [
    lines('rapidModel M', '    dataModel A', '  dataModel B'),
    '  ',
    'by 2 spaces, which lines up with no statement above it. Indent it like the statements beside it, for example by 4.',
  ],
  [model('dataModel A', '  structure S'), '\t  ', 'has spaces after its tabs'],
  [model('title r"Zoo'), 'r"', 'This string is never closed. Close it with ".'],
  [model("title '''Zoo"), "'''", 'This text is never closed.'],
  [model('/* Zoo'), '/*', 'This comment is never closed. Close it with */.'],
  [model('/* Zoo */', 'dataModel A */'), '*/', "This '*/' closes no comment."],
  [model('dataModel A */'), '*/', "This '*/' closes no comment."],
  [model('/* a */ b */'), '*/', "an earlier '*/' inside the comment ended it"],
  [
    model('/** A. */', '/** B. */', 'dataModel A'),
    '/** A. */',
    'documents nothing: another one follows it.',
  ],
  [model('dataModel A /** A. */'), '/** A. */', 'follows code on its line'],
  [model('/** A. */'), '/** A. */', 'it is at the end of the file'],
  [model('/** A. */', 'title "A"'), '/** A. */', "'title' takes none"],
  [
    model('/** A.', '/** B. */', 'dataModel A'),
    '/** A.\n\t/** B. */',
    'runs on into the one on line 3',
  ],
  [model('/** A', '\u00a0B */', 'dataModel A'), '\u00a0', 'no-break spaces in its margin'],
])('a mistake in layout, quotes or comments is pointed at: %j', (source, text, words) => {
  expect(complaintOf(source)).toEqual([text, expect.stringContaining(words)]);
});

test('a stray line is reported once with its children, and each of its siblings again', () => {
  const tabbed = data('structure A', 'structure B', 'structure C');
  const strays = lines('  structure D', '    a : int', '  structure E', '');
  expect(problemsOf(tabbed + strays)).toEqual([
    'inconsistent-indentation@6',
    'inconsistent-indentation@8',
  ]);
});

test('a line that may belong under a stray one is not blamed too', () => {
  const source = lines('rapidModel M', '\tdataModel D', '  structure S', '\t\t\ta : int');
  expect(problemsOf(source)).toEqual(['inconsistent-indentation@3']);
});

test("the outermost statements do not decide a file's kind of indentation", () => {
  expect(problemsOf(lines('namespace a', '\trapidModel M', '  dataModel D'))).toEqual([]);
  expect(problemsOf(lines('namespace a', '  rapidModel M', '\tdataModel D'))).toEqual([]);
});

const UNTYPED = ['securitySchemesLibrary L', '\tsecurityScheme S'];

test.each([
  [
    'siblings with different numbers of tabs',
    lines('rapidModel M', '\t\tdataModel A', '\tdataModel B'),
    [],
  ],
  ['a line with no indentation', `${data()}structure S`, ['syntax-error@3']],
  ['a misplaced line among tabs', model('structure S'), ['syntax-error@2']],
  ['a misplaced line among spaces', lines('rapidModel M', '  \tstructure S'), ['syntax-error@2']],
  ['spaces, with a tab in a comment', lines('rapidModel M', '  dataModel A', '/*', '\t*/'), []],
  [
    'a bad sibling of an incomplete statement',
    model(...UNTYPED, '\tsecurityScheme'),
    ['syntax-error@3', 'syntax-error@4'],
  ],
  [
    'a bad child of one, without indentation',
    flush(model(...UNTYPED, 'type nope')),
    ['missing-indentation@2', 'syntax-error@4'],
  ],
  [
    'a string of two lines, before more words',
    model('resourceAPI A version "1', '" baseURI "b"'),
    ['line-break-in-string@2'],
  ],
  ['a string of two lines, in a bad statement', model('titel "a', 'b"'), ['syntax-error@2']],
  [
    'a lost quote, with an even number after it',
    model('title "a', 'resourceAPI A version "1" // "'),
    ['unterminated-string@2'],
  ],
  [
    'a documentation comment on the line of its statement',
    model('dataModel A', '/* a */ /** B. */ dataModel B'),
    [],
  ],
])('%s gets its own problems and no others', (_, source, problems) => {
  expect(problemsOf(source)).toEqual(problems);
});

test.each([
  model('dataModel', '/* Fine. */'),
  model('/* Fine. */ dataModel', '/* Fine. */'),
  model('dataModel', '// A stray */'),
  `${model()}{`,
])('an ordinary error is not put down to a comment or another format: %j', (source) => {
  expect(complaintOf(source)[1]).not.toMatch(/\*\/|JSON/);
});

test('the rest of a comment that ended early is not blamed for its indentation', () => {
  const source = lines('rapidModel M', '    dataModel A', '    /* a /* b */', '  c */');
  expect(complaintOf(source)).toEqual(['*/', expect.stringContaining('Comments do not nest')]);
});

test('a skipped statement ends its elder sibling', () => {
  const source = data('structure A', 'structure B !', '\ta : int', 'structure C');
  const { model, diagnostics } = parseDocument(source);
  expect(diagnostics).toHaveLength(1);
  expect(model.dataModels[0].types).toMatchObject([{ name: 'A', properties: [] }, { name: 'C' }]);
});

test.each([
  model(
    'extensions',
    '\ta : b',
    'dataModel D',
    '\tenum string Kind',
    '\t\tA',
    '\t\textensions',
    '\t\t\tc : d',
  ),
  data('enum string Kind', '\textensions', '\tA'),
  resource('only properties', '\tno', 'mediaTypes', '\ta/b'),
  model('dataModel D', '\tenum string Kind', '\t\tA', 'mediaTypesLibrary'),
  resource('mediaTypes a/b', 'method GET', '\trequest', '\t\tmediaTypes c/d'),
])('%j reads the same without its indentation', (source) => {
  expect(parse(flush(source))).toEqual(parse(source));
});

test('without indentation, a third clause of which each block has one is a duplicate in the innermost', () => {
  const source = resource(
    'mediaTypes a/b',
    'method GET',
    '\trequest',
    '\t\tmediaTypes c/d',
    '\t\tmediaTypes e/f',
  );
  expect(parseDocument(flush(source)).diagnostics.at(-1)).toMatchObject({
    code: 'duplicate-clause',
    message: expect.stringContaining('The first is on line 7.'),
  });
});

test('without indentation, a bad line is judged in the block where it gets furthest', () => {
  const source = flush(data('structure A', '\ta : int', 'simpleType T as'));
  expect(parseDocument(source).diagnostics.at(-1).message).toContain("after 'as'");
});

test('the limits of depth, tokens and variety name themselves', () => {
  const source = structure('a : int');
  expect(problemsOf(source, { limits: { maxDepth: 4 } })).toEqual([]);
  for (const [limit, value] of Object.entries({ maxDepth: 3, maxTokens: 2, maxVariety: 10 })) {
    expect(parseDocument(source, { limits: { [limit]: value } }).diagnostics).toMatchObject([
      { code: 'limit-exceeded', hint: expect.stringContaining(`limits.${limit}`) },
    ]);
  }
});

test('the fix for zenModel gives rapidModel', () => {
  const [{ fix }] = parseDocument('zenModel M').diagnostics;
  expect(applied('zenModel M', fix)).toBe('rapidModel M');
});
