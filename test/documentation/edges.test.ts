// The edges of each rule for comments, which generated text and whole models seldom reach.
import { expect, test } from 'vitest';
import { partsOfPre } from '../../src/documentation/code.js';
import { isWebAddress, replaceLinks } from '../../src/documentation/links.js';
import { readTagged } from '../../src/documentation/tags.js';
import { parse, parseDocument } from '../../src/index.js';
import { resource, structure } from '../support/models.js';

const TAGS = { docTags: true };

test.each([
  ['a list that starts at 1', 'A:\n1. b', 'A:\n1. b'],
  ['a list after a blank line', 'A:\n \n2. b', 'A:\n\n2. b'],
  ['a list on the first line', '2. b', '2. b'],
  ['numbers in a row', 'A:\n2. b\n3. c', 'A:\n2. b\n3. c'],
  ['a year after a line break', 'Since\n2019. So', undefined],
  ['ticks in {@code}', '{@code a`b}', '`` a`b ``'],
  ['line breaks in {@code}', '{@code  a\nb  \n  c\nd }', '`a b c d`'],
  ['paragraph markers', '\n\n A <p>  b</p>', 'A\n\nb'],
  ['a closing paragraph marker', '<p>a</p> b<p><p>c', 'a b\n\nc'],
  ['Javadoc in a fence of tildes', '~~~\n{@code a}\n~~~', '~~~\n{@code a}\n~~~'],
  ['stars on every line, with the closer after the text', '\n * - a\n * - b ', '- a\n- b'],
  ['Javadoc in a fence', '```\n{@code a} <pre>b</pre>\n```', '```\n{@code a} <pre>b</pre>\n```'],
  ['a <pre> among words', 'A <pre>  b</pre>  c', 'A\n```\nb\n```\nc'],
  ['a <pre> of several lines', '<pre>a\nb</pre>c', '```\na\nb\n```\nc'],
  ['a <pre> with {@code}', '<pre> {@code a} </pre>', '```\na\n```'],
  ['a <pre> with only a closing marker', '<pre>a</code></pre>', '```\na</code>\n```'],
  ['a <pre> with only an opening marker', '<pre><code>a</pre>', '```\n<code>a\n```'],
  ['a <pre> after the last closer', '<pre>a</pre> <pre>b', '```\na\n```\n<pre>b'],
  ['indentation after a fence', 'A\n```\nb\n```\n  c  \n```\n```', 'A\n```\nb\n```\nc  \n```\n```'],
  ['a margin that shrinks', 'A:\n    - b\n  - c', 'A:\n- b\n- c'],
  ['a margin of tabs and spaces', 'A:\n\t\t- b\n\t - c', 'A:\n- b\n- c'],
  ['a line that lost its star', '\n * - a\n     - b\n ', '- a\n  - b'],
])('markdown of %s', (_, text, markdown) => {
  expect(readTagged(text).markdown).toBe(markdown);
});

test.each([
  ['an item that starts with one blank line', 'A\n\n-\n  ```\n@a', ['a']],
  ['an item that two blank lines have ended', 'A\n\n-\n\n  ```\n@a', []],
  ['an item that goes on after a blank line', 'A\n\n- b\n\n  ```\n@a', ['a']],
  ['an outer item around an empty one', 'A\n\n- -\n\n  ```\n@a', ['a']],
  ['a list that a <pre> has ended', 'A\n\n- b <pre>c</pre>\n  ```\n@a', []],
  ['a list that an unclosed <pre> has not', 'A\n\n- b <pre>\n  ```\n@a', ['a']],
  ['a <pre> on the line of the last closer', '<pre>a</pre> <pre>\n@a', ['a']],
  ['a fence on an indented first line', '     ```\n@a', []],
  ['a <pre> that a tag opens', '@a <pre>\n@b\n</pre>', ['a']],
  ['a fence that a tag opens', '@a     ```\n@b\n```', ['a']],
  ['a <pre> that is never closed', '<pre>a</pre>\n@a <pre>\n@b', ['a', 'b']],
  [
    'a fence aligned under a tag',
    '\n@a b\n      ```\n      c\n      @d\n      ```\n @e',
    ['a', 'e'],
  ],
  ['a list under an ordinary tag', '@a\n- b: c', ['a']],
  ['words after the heading of a list', '- Parameters: all of them', ['parameters']],
])('the tags after %s', (_, text, tags) => {
  expect(readTagged(text).tags.map(({ value }) => value.tag)).toEqual(tags);
});

test('a <pre> comes apart into its markers and its code', () => {
  expect(partsOfPre('<pre><code>a</code> </pre>')).toEqual({
    opener: '<pre><code>',
    code: 'a',
    closer: '</code> </pre>',
  });
});

test('links are replaced outside code, and lose only a leading bar', () => {
  const text = '{@link A b|c} {@link D  | e} `{@link F}`\n```\n\n{@link G}';
  expect(replaceLinks(text, (name, label) => `[${name}:${label}]`)).toBe(
    '[A:b|c] [D:e] `{@link F}`\n```\n\n{@link G}',
  );
  expect(['http://a.example', 'javascript:https://a.example'].map(isWebAddress)).toEqual([
    true,
    false,
  ]);
});

test('a warning about a tag marks its line, and names what is missing', () => {
  const source = resource(
    '/**',
    ' *  @param size Big.',
    ' * @error 404 None.',
    ' * @return A.',
    ' * @return B.',
    ' */',
    'method GET',
  );
  const marked = parseDocument(source, TAGS).diagnostics.map(({ range, message }) => [
    source.slice(range.start.offset, range.end.offset),
    message,
  ]);
  expect(marked).toEqual([
    ['@param size Big.', expect.stringContaining("no parameter 'size'")],
    ['@error 404 None.', expect.stringContaining("no response '404'")],
    ['@return B.', expect.stringContaining('is not used')],
  ]);
});

test('a tag whose target was skipped after an error gives no second diagnostic', () => {
  const source = resource('/** @error 404 None. */', 'method GET', '\tresponse statusCode 404 !');
  expect(parseDocument(source, TAGS).diagnostics.map(({ code }) => code)).toEqual(['syntax-error']);
});

test("a method's tag documents a response's parameter, and only a method's documents a response", () => {
  const source = resource(
    '/** @param ETag Its version. */',
    'method GET',
    '\t/** @error 404 None. */',
    '\tresponse',
    '\t\tparam ETag type string',
  );
  const [response] = parse(source, TAGS).resourceAPIs[0].resources[0].methods[0].responses;
  expect(response.parameters[0].documentation).toBe('Its version.');
  expect(parseDocument(source, TAGS).diagnostics).toEqual([]);
});

test.each([
  ['/**_a */', true],
  ['/** _a*/', true],
  ['/** a_*/', true],
  ['/**a_ */', true],
  ['/** a _\n b */', true],
  ['/** a\n_ b */', true],
  ['/** é _ é */', false],
])('with _ as a no-break space, whether %j warns at it', (comment, warns) => {
  const source = structure(comment.replace('_', '\u00a0'), 'no : int');
  const offsets = parseDocument(source).diagnostics.map(({ range }) => range.start.offset);
  expect(offsets).toEqual(warns ? [source.indexOf('\u00a0')] : []);
});
