import { expect, test } from 'vitest';
import { editComments } from '../../src/format.js';
import { parseDocument, RapidError } from '../../src/index.js';
import { call, methodOf, starred, TAGS } from '../support/comments.js';
import { structure, VALID_SOURCES } from '../support/models.js';

const setting = (text) => (_, node) => (node.name === 'go' ? text : undefined);
const FORMS = [
  (source) => source,
  (source) => `\ufeff${source.replaceAll('\n', '\r\n')}`,
  (source) => source.replaceAll('\n', '\r'),
];

test.each([
  [[], ''],
  [['/** */'], ''],
  [['/**  One.  */'], 'One.'],
  [['/**One**/'], 'One'],
  [['/** Kinds:', '    - a', '      - b */'], 'Kinds:\n- a\n  - b'],
  [['/**', '', '\tA', '  ', '\t\tb', '', '*/'], 'A\n\n\tb'],
  [
    starred('', 'A {@code b}', '', '    c', '@param {int} [q=1]  d', ''),
    'A {@code b}\n\n    c\n@param {int} [q=1]  d',
  ],
  [['/*******', ' * * a', ' *******/'], '* a'],
  [['/** A', ' * b', '   c', ' */'], 'A\nb\nc'],
])('the text of %j is %j', (comment, text) => {
  for (const form of FORMS)
    for (const options of [{}, TAGS]) {
      const source = form(call(...comment));
      const seen = new Map();
      const edit = (each, node) => seen.set(node.name, each).get(node.name);
      expect(editComments(source, edit, options)).toBe(source);
      expect(seen.get('go')).toBe(text);
    }
});

const LONG = 'word '.repeat(40).trim();

test.each([
  [[], 'New.', ['/** New. */']],
  [[], '\n@since 2\n', ['/** @since 2 */']],
  [[], LONG, [`/** ${LONG} */`]],
  [['/***/'], 'A\r\nb', ['/** A', '    b */']],
  [['/** Old. */'], ' \n', []],
  [['/** A. */'], 'A.\n\n@since 2', ['/** A.', '', '    @since 2 */']],
  [['/** A', '  b */'], 'New\nA\nb', ['/** New', '  A', '  b */']],
  [['/** A', '  b */'], 'b', ['/** b */']],
  [starred('A', '@since 2'), 'A\n\n@see b', starred('A', '', '@see b')],
  [starred('A', '', 'b'), 'A\nc\nb', starred('A', 'c', 'b')],
  [starred('A', 'c', 'b'), 'A\n\nb', starred('A', '', 'b')],
  [['/**', ' *\tA', ' */'], 'A\nb', ['/**', ' *\tA', ' *\tb', ' */']],
  [['/****', ' * A', ' ****/'], 'b\nA', ['/****', ' * b', ' * A', ' ****/']],
  // A line keeps its own margin.
  [
    ['/**', ' * A', '   b', '  * c', ' */'],
    'A\nB\nc\nd',
    ['/**', ' * A', '   B', '  * c', ' * d', ' */'],
  ],
  // The text must stay apart from the markers.
  [['/**Old*/'], '/v1 *', ['/** /v1 * */']],
  [['/**', ' *@see a', ' */'], '/v1', ['/**', ' * /v1', ' */']],
  [['/**', ' *@see a', ' *@see b', ' */'], '@see a\n/v1', ['/**', ' *@see a', ' * /v1', ' */']],
  [['/**', ' *@see a', ' *@see b', ' */'], '@see a\n  b', ['/**', ' *@see a', ' *   b', ' */']],
  [['/**A', '/v1*/'], '/v1', ['/** /v1*/']],
  // Beside the opener, these lists would be read differently.
  [['/** A. */'], '- a\n  - b', ['/**', '    - a', '      - b */']],
  [['/** A. */'], 'A:\n* a\n* b', ['/**', '    A:', '    * a', '    * b */']],
  [['/** A', '  b', '', '      aligned */'], 'A:\n* a', ['/**', '  A:', '  * a */']],
])('%j with the text %j', (before, text, after) => {
  for (const form of FORMS)
    for (const options of [{}, TAGS]) {
      const result = editComments(form(call(...before)), setting(text), options);
      expect(result).toBe(form(call(...after)));
      expect(parseDocument(result, TAGS).diagnostics).toEqual([]);
    }
});

test('only with tags does a comment gain the stars that its new text needs', () => {
  const [source, text] = [call('/** Run. */'), 'Run:\n\n    it'];
  const result = editComments(source, setting(text), TAGS);
  expect(result).toBe(call(...starred('Run:', '', '    it')));
  expect(methodOf(result).markdown).toBe(text);
  expect(editComments(source, setting(text))).toBe(call('/**', '    Run:', '', '        it */'));
});

test('lines that are indented only to align them do not become code', () => {
  const source = call('/**', '  Acme:', '', '      aligned', '*/');
  expect(editComments(source, (text) => text.replace('Acme', 'Zen'), TAGS)).toBe(
    source.replace('Acme', 'Zen'),
  );
});

test('a line that is added to every comment can be removed again', () => {
  for (const source of VALID_SOURCES) {
    const added = editComments(source, (text) => text && `${text}\n@stable`);
    expect(editComments(added, (text) => text.replace('\n@stable', ''))).toBe(source);
  }
});

test('a huge comment keeps its lines, even if they all move', () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `- number ${n}`);
  const reversed = (text) => text.split('\n').toReversed().join('\n');
  expect(
    editComments(call(...starred(...lines)), reversed) === call(...starred(...lines.toReversed())),
  ).toBe(true);
});

test.each([
  ['a */ b', /method 'go' on line 4 cannot hold \*\//],
  ['a\n*/ b', /cannot hold \*\//],
  ['\ud800', /half a character/],
  [null, /must be a string or undefined/],
  [Promise.resolve('a'), /must be synchronous/],
])('%j is refused', (text, message) => {
  expect(() => editComments(call(), setting(text))).toThrow(TypeError);
  expect(() => editComments(call(), setting(text))).toThrow(message);
});

test('a source with errors is refused', () => {
  expect(() => editComments(structure('a int'), () => 'A.')).toThrow(RapidError);
});
