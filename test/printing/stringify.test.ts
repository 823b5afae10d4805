import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, stringify } from '../../src/format.js';
import { normalizeDocumentation, parse, parseDocument } from '../../src/index.js';
import { data, example, resource, structure, VALID_SOURCES } from '../support/models.js';
import { fuzz } from '../support/mutations.js';

function expectRoundTrip(model, options = {}) {
  const source = stringify(model);
  expect(parse(source, options)).toEqual(model);
  expect(format(source)).toBe(source);
  return source;
}

test('every valid source comes back, with and without tags', () => {
  for (const source of VALID_SOURCES) {
    for (const docTags of [false, true]) expectRoundTrip(parse(source, { docTags }), { docTags });
  }
});

test('it writes what a person would', () => {
  const source = structure(
    '/** Its number. */',
    'no : key int!',
    '"a b" : string*',
    '\tregex r"\\d"',
    '^type : reference Pen',
  );
  expect(stringify(parse(source, { locations: true }))).toBe(source);
  const tagged = stringify(
    parse(resource('/** @return it */', 'method GET', '\tresponse this'), { docTags: true }),
  );
  expect(tagged).toContain('/** @return it */\n\t\t\tmethod GET\n\t\t\t\tresponse this\n');
});

test.each(['', '?', '!'])('a restriction of a list to int%s comes back as that', (sign) => {
  const source = data(
    'structure A',
    '\ta : int*',
    'structure B extends A',
    `\trestrict a : int${sign}`,
  );
  const model = parse(source);
  expect(model.dataModels[0].types[1].properties[0].ownCardinality).toBe(sign === '?' || undefined);
  expect(expectRoundTrip(model)).toContain(`restrict a : int${sign}\n`);
});

test('no text is written again as a comment on the element that its tag documents', () => {
  const source = resource(
    ...['URI /{no}', '\ttemplateParam no type int'],
    ...['/**', ' * @param no Which one.', ' * @param q Words.', ' * @return It.', ' */'],
    ...['method GET', '\trequest', '\t\t/** @since 2 */', '\t\tparam q type int'],
    // The tag documents only the first of these, so the second needs its own comment.
    ...['\tresponse', '\t/** It. */', '\tresponse statusCode 201'],
  );
  const written = expectRoundTrip(parse(source, { docTags: true }), { docTags: true });
  const texts = (each) => each.match(/Which one|Words|It\./g);
  expect(texts(written)).toEqual(texts(source));
});

test('wrapping makes no gutter, tag or list', () => {
  const documentation = 'word * and - or @since 1. '.repeat(30).trim();
  const model = { ...parse('rapidModel Zoo'), documentation };
  const source = expectRoundTrip(model, { docTags: true });
  expect(Math.max(...source.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(100);
  expect(parseDocument(source).diagnostics).toEqual([]);
});

const widthOf = (source) =>
  Math.max(...source.split('\n').map((line) => line.replaceAll('\t', '    ').length));
const WORDS = 'a '.repeat(100).trim();

test("a property's comment is wrapped at 100 columns, with each tab as four", () => {
  const source = stringify(parse(structure(`/** ${WORDS} */`, 'a : int')));
  expect(widthOf(source)).toBeLessThanOrEqual(100);
  expect(widthOf(source)).toBeGreaterThan(94);
});

test.each(['-1 means no limit.', ': a', '#1', '<b>a</b>', '[a] b', '| a', '> a', 'See {@link A}'])(
  'a long text that starts with %j is wrapped if it reads back the same',
  (start) => {
    const source = stringify(parse(`/** ${start} ${WORDS} */ rapidModel Zoo`));
    expect(widthOf(source)).toBeLessThanOrEqual(100);
  },
);

test('only the paragraph that wrapping would change stays on one line', () => {
  const model = parse(`/** <?xml ${WORDS}\n\n${WORDS} */ rapidModel Zoo`, { docTags: true });
  const lines = expectRoundTrip(model, { docTags: true }).split('\n');
  expect(lines.filter(({ length }) => length > 100)).toEqual([`/** <?xml ${WORDS}`]);
});

const TYPE = '/dataModels/0/types/0';
test.each([
  [{ documentation: 'a */ b' }, `${TYPE}/documentation`],
  [{ examples: [{ body: "a'''\n\t\tstructure B" }] }, `${TYPE}/examples/0/body`],
  [{ extends: ['A', 'B\n\t\t\ta : int'] }, `${TYPE}/extends/1`],
  [{ documentation: 'a', markdown: '- b' }, `${TYPE}/markdown`],
  [{ name: 7 }, `${TYPE}/name`],
])('%j is refused', (change, path) => {
  const model = parse(structure());
  Object.assign(model.dataModels[0].types[0], change);
  expect(() => stringify(model)).toThrow(
    expect.objectContaining({ path, message: expect.stringContaining(path) }),
  );
});

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const TEXT = textOf(...'a1 ^"\'\\/*{}.:,-\n\r\t\0é\u00a0', 'type', 'r', '//', '\ud800');
const COMMENT = textOf(
  'a',
  ' ',
  '\n',
  '\n\n',
  '\n  ',
  '*',
  '- ',
  '@b ',
  '@param no ',
  '`',
  '\n```\n',
  '~~~',
  '\n~~~',
  '- x: b',
  '\n\t\t',
  '\n@return it',
  '{@code c}',
  '<p>',
  '<pre>',
  '</pre>',
  '<pre>{@code\n',
  '}</pre>',
  '\n * ',
  '\n *     ',
  '@return ',
  'word '.repeat(9),
  'word '.repeat(19),
  '<?xml ',
  '\\ ',
  '[a]: ',
);
const FREE_KEYS =
  /^(?:title|version|baseURI|from|value|pattern|default|fixed|path|specURL|property|inverse|linkRelation)$/;
const QUOTED_KINDS =
  /Resource$|Property$|[pP]aram$|^(?:structure|enumConstant|scope|mediaType|linkRelation)$/;

test('generated models come back', { timeout: 700_000 }, async () => {
  const property = fc.property(
    fc.constantFrom(...VALID_SOURCES),
    fc.infiniteStream(TEXT),
    fc.infiniteStream(COMMENT),
    (source, texts, comments) => {
      const model = JSON.parse(JSON.stringify(parse(source)), function vary(key, value) {
        if (typeof value !== 'string') return value;
        if (key === 'documentation')
          return normalizeDocumentation(comments.next().value) || undefined;
        if (key === 'uri') return `/${texts.next().value}`;
        return FREE_KEYS.test(key) || (key === 'name' && QUOTED_KINDS.test(this.kind))
          ? texts.next().value
          : value;
      });
      expectRoundTrip(model);
    },
  );
  await fuzz(property, 300);
});

test.each([
  '@see ```\n@since 2',
  'a<p> ```',
  '@see ```\n```\n@since 2',
  '<p>- a\n\n ```\nb\n```\n',
])('backticks beside a tag or a <p> come back: %j', (comment) => {
  const source = example('notes').replace('Short notes,', comment);
  expectRoundTrip(parse(source, { docTags: true }), { docTags: true });
});

test.each([
  [
    { documentation: '<pre> a b </pre>', docTags: [{ tag: 'since', text: '2' }] },
    '<pre> a b </pre>',
  ],
  [{ documentation: '- a <pre> b c </pre>', markdown: '- a\n<pre>\nb\nc\n</pre>' }, ' * b\n * c\n'],
  [
    { documentation: 'Use: <pre>', docTags: [{ tag: 'Override', text: 'run(); </pre>' }] },
    ' * Use: <pre>\n * @Override run(); </pre>\n',
  ],
  [{ documentation: 'a {@code', markdown: 'a\n{@code' }, ' * a\n * {@code\n'],
  [{ docTags: [{ tag: 'param', name: 'q', text: '- a', markdown: '- a' }] }, '@param q\n * - a'],
  [{ docTags: [{ tag: 'param', name: '{string}', text: 'q words' }] }, '@param {string} q words'],
  [{ docTags: [{ tag: 'param', name: '[q=all]', text: 'words' }] }, '@param [q=all] words'],
  [{ documentation: '@param[in] q', docTags: [{ tag: 'since', text: '2' }] }, ' * @param[in] q\n'],
  [{ docTags: [{ tag: 'note', text: 'a - b', markdown: 'a\n     - b' }] }, ' a\n *      - b'],
  [{ documentation: '{@code a} - b', markdown: '`a`\n\t- b' }, ' * {@code a}\n * \t- b'],
])('what an earlier release stored is still written: %j', (stored, text) => {
  expect(stringify({ ...parse('rapidModel Zoo'), ...stored })).toContain(text);
});

test('a stored response that its @error 200 did not document is still written', () => {
  const source = resource('/** @error 200 Fine. */', 'method GET', '\tresponse');
  const stored = parse(source, { docTags: true });
  delete stored.resourceAPIs[0].resources[0].methods[0].responses[0].documentation;
  expect(stringify(stored)).toContain(
    '/** @error 200 Fine. */\n\t\t\tmethod GET\n\t\t\t\tresponse\n',
  );
});

test('tagged comments come back', { timeout: 700_000 }, async () => {
  const property = fc.property(COMMENT, (comment) => {
    const source = `rapidModel M\n    /** ${comment} */\n    dataModel D\n`;
    const model = parse(source, { docTags: true });
    expectRoundTrip(model, { docTags: true });
    expect(parse(format(source), { docTags: true })).toEqual(model);
  });
  await fuzz(property, 2000);
});

test('markdown that disagrees with its documentation is refused, even if its code has a {@code}', () => {
  const model = parse('/** Old.\n```\n{@code a}\n``` */ rapidModel Zoo', { docTags: true });
  expect(() => stringify({ ...model, markdown: model.markdown.replace('Old', 'New') })).toThrow(
    '/markdown',
  );
});
