import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editDocumentation, format } from '../../src/format.js';
import {
  normalizeDocumentation,
  parse,
  RapidError,
  takesDocumentation,
  walk,
} from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { commentsIn } from '../../src/syntax/tree/comments.js';
import { call, starred, TAGS } from '../support/comments.js';
import { example, resource, structure, VALID_SOURCES } from '../support/models.js';
import { fuzz } from '../support/mutations.js';

const setting = (name, text) => (node) => (node.name === name ? text : undefined);

function elementsOf(source, options?) {
  const elements = [];
  walk(parse(source, options), (node) => void (takesDocumentation(node) && elements.push(node)));
  return elements;
}

test.each([
  [['// kept', 'a  :  int // kept'], 'New.', ['// kept', '/** New. */', 'a  :  int // kept']],
  [['/* kept', '*/ a : int'], 'New.', ['/** New. */', '/* kept', '*/ a : int']],
  [['/** Old,', '  long. */', '', 'a : int'], 'New.', ['/** New. */', '', 'a : int']],
  [['/** */', 'a : int'], 'Two\nlines.', ['/** Two', '    lines. */', 'a : int']],
  [['/**Old.*/a : int'], 'One.\n\nTwo.', ['/**One.\n', '    Two.*/a : int']],
  [
    ['/**Same   text\n here*/', 'a : int'],
    ' Same   text\nhere',
    ['/**Same   text\n here*/', 'a : int'],
  ],
  [['/** Old. */  ', 'a : int'], '', ['a : int']],
  [['/** Old,', '  long. */ a : int'], ' \n', ['a : int']],
  [['/* kept */ /** Old. */', 'a : int'], '', ['/* kept */', 'a : int']],
  [['/** Old. */ // kept', 'a : int'], '', ['// kept', 'a : int']],
  [['/** Stray. */', '/** Old. */', 'a : int'], '', ['/** Stray. */', '/** */', 'a : int']],
  [['a : int'], '', ['a : int']],
])('%j with the text %j', (before, text, after) => {
  const forms = [
    (source) => source,
    (source) => `\ufeff${source.replaceAll('\n', '\r\n')}`,
    (source) => source.replaceAll('\t', '  ').replaceAll('\n', '\r').trimEnd(),
  ];
  for (const form of forms)
    expect(editDocumentation(form(structure(...before)), setting('a', text))).toBe(
      form(structure(...after)),
    );
});

test('each element is offered once, in the order of walk, with its location and ancestors', () => {
  const calls = [];
  const source = example('clinic');
  expect(editDocumentation(source, (...call) => void calls.push(call))).toBe(source);
  expect(calls.map(([node]) => node)).toEqual(elementsOf(source, { locations: true }));
  expect(calls.at(-1)[1][0].kind).toBe('rapidModel');
});

test('a formatted source stays formatted', () => {
  const edited = editDocumentation(
    example('clinic'),
    () => `${'Some words. '.repeat(30)}\n\nMore.`,
  );
  expect(format(edited)).toBe(edited);
});

test('bytes are decoded as parse decodes them', () => {
  const bytes = Buffer.from('\ufeffrapidModel Zoo // Größe', 'utf16le');
  expect(editDocumentation(bytes, () => 'A.')).toBe('\ufeff/** A. */\nrapidModel Zoo // Größe');
});

describe('with tags', () => {
  test.each([
    ['go', 'New.', starred('New.', '@param q Old q.', '@return Old result.', '@since 2')],
    ['go', '', starred('@param q Old q.', '@return Old result.', '@since 2')],
    [
      'go',
      'A:\n* b\n  * c',
      starred('A:', '* b', '  * c', '@param q Old q.', '@return Old result.', '@since 2'),
    ],
    ['q', 'New.', starred('Old.', '@param q New.', '@return Old result.', '@since 2')],
    ['q', '', starred('Old.', '@return Old result.', '@since 2')],
  ])('%s gets %j', (name, text, comment) => {
    const before = call(...starred('Old.', '@param q Old q.', '@return Old result.', '@since 2'));
    expect(editDocumentation(before, setting(name, text), TAGS)).toBe(call(...comment));
  });

  test('a comment goes with its last tag', () => {
    expect(editDocumentation(call('/** @return Old. */'), () => '', TAGS)).toBe(call());
  });

  test('returning markdown as it is changes nothing', () => {
    const source = call('/** Send {@code a}:<p>- b */');
    expect(editDocumentation(source, (node) => node.markdown, TAGS)).toBe(source);
  });

  const shared = (...texts) =>
    resource(
      ...['URI /{id}', '\ttemplateParam id type int'],
      ...['GET', 'PUT', 'DELETE'].flatMap((verb, index) => [
        ...(texts[index] ? [`/** @param id ${texts[index]} */`] : []),
        `method ${verb}`,
      ]),
    );

  test("another method's tag changes only if it had the same text, and goes with a removal", () => {
    const before = shared('Old.', 'Other.', 'Old.');
    expect(editDocumentation(before, setting('id', 'New.'), TAGS)).toBe(
      shared('New.', 'Other.', 'New.'),
    );
    expect(editDocumentation(before, setting('id', ''), TAGS)).toBe(shared());
  });

  test.each([
    ['a */ b', /method 'go' on line 5 cannot hold \*\//],
    ['a \0 b', /method 'go' on line 5 cannot hold/],
    ['a\n@since 3', /method 'go' on line 5 has a line that would be read as a tag/],
    ['a\n- Parameters:', /would be read as a tag/],
    ['```\nnever closed', /method 'go' on line 5 cannot be written so that/],
    [
      Promise.resolve('a'),
      /must be a string or undefined, not a promise. The callback must be synchronous/,
    ],
    [7, /must be a string or undefined\.$/],
  ])('%j is refused', (text, message) => {
    const attempt = () => editDocumentation(call('/** @since 2 */'), setting('go', text), TAGS);
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(message);
  });
});

test('a source with errors is refused', () => {
  expect(() => editDocumentation(structure('a int'), () => 'A.')).toThrow(RapidError);
});

const PIECES = [
  'word',
  'größer 🦓',
  'word '.repeat(12),
  ' ',
  '  ',
  '\t',
  '\n',
  '\r\n',
  '\n\n',
  '\n- ',
  '\n* ',
];
const TEXT = fc
  .string({
    unit: fc.constantFrom(
      ...PIECES,
      ' /* a',
      ' // a',
      "'''",
      '"',
      '\\',
      '`a`',
      ' a@b ',
      '$&',
      'a\u00a0b',
      ':',
      '-',
    ),
    maxLength: 8,
  })
  .filter(
    // Lines that have nothing but a star cannot be told from Javadoc's gutter, and are refused.
    (text) => !/^[\s*]*\*[\s*]*$/.test(text),
  );
const TAGGED = resource(
  ...['URI /{no}', '\ttemplateParam no type int'],
  ...starred(
    'Finds.',
    '@param no Which.',
    '@param q One of',
    '- a',
    '- b',
    '@return It.',
    '@error 404 None.',
    '@since 2',
  ),
  ...[
    'method GET',
    '\t/** - Parameter q: Nearer. */',
    '\trequest',
    '\t\tparam q type int',
    '\tresponse this',
  ],
  ...[
    '\t/** Its own. */',
    '\tresponse statusCode 404',
    '/** @param no Which to close. */',
    'method DELETE',
  ],
);
// Code comments go where they cannot be taken for part of a string or of another comment.
const withCodeComments = (source) => {
  const starts = [];
  read(source, { isTreeOnly: true }).tree.forEachBelow(({ span }) => starts.push(span.start));
  return starts.reduceRight(
    (text, start, index) =>
      text.slice(0, start) + (index % 3 ? '' : `/* ${index} */ `) + text.slice(start),
    `${source}\n// last`,
  );
};
const SOURCE = fc
  .tuple(
    fc.oneof(fc.constantFrom(...VALID_SOURCES), fc.constant(TAGGED)),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([source, lineBreak]) => withCodeComments(source).replace(/\r\n?|\n/g, lineBreak));

/** A source's code and code comments, without its documentation comments and whitespace. */
function codeOf(source) {
  const docs = commentsIn(read(source, { isTreeOnly: true }).tree).filter(
    (each) => each.documentation !== undefined,
  );
  return docs
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), source)
    .replace(/\s/g, '');
}

test('each element reads back with its text, and all else survives', {
  timeout: 700_000,
}, async () => {
  const texts = fc.infiniteStream(fc.option(TEXT, { nil: undefined }));
  const property = fc.property(SOURCE, texts, fc.boolean(), (source, stream, docTags) => {
    const wanted = [];
    const edit = (node) => {
      const text = stream.next().value;
      wanted.push(
        text === undefined ? node.documentation : normalizeDocumentation(text) || undefined,
      );
      return text;
    };
    let edited: string;
    try {
      edited = editDocumentation(source, edit, { docTags });
    } catch (error) {
      // A text is refused if it has a marker of the old list, but not as an item.
      fc.pre(!(/stay as they are/.test(error.message) && /^\s*\* (?:- a|hay)/m.test(source)));
      throw error;
    }
    expect(elementsOf(edited, { docTags }).map((node) => node.documentation)).toEqual(wanted);
    expect(codeOf(edited)).toBe(codeOf(source));
  });
  await fuzz(property, 3000);
});
