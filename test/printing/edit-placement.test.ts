// Where editComments puts a comment, and what it leaves alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editComments, format } from '../../src/format.js';
import { normalizeDocumentation, parse, takesDocumentation, walk } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { commentsIn } from '../../src/syntax/tree/comments.js';
import { starred } from '../support/comments.js';
import { example, resource, structure, VALID_SOURCES } from '../support/models.js';
import { fuzz } from '../support/mutations.js';

const setting = (name, text) => (_, node) => (node.name === name ? text : undefined);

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
    '\nSame   text\nhere\n',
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
    expect(editComments(form(structure(...before)), setting('a', text))).toBe(
      form(structure(...after)),
    );
});

test('each element is offered once, in the order of walk, with its location', () => {
  const calls = [];
  const source = example('clinic');
  expect(editComments(source, (...call) => void calls.push(call))).toBe(source);
  expect(calls.map(([, node]) => node)).toEqual(elementsOf(source, { locations: true }));
});

test('a formatted source stays formatted', () => {
  const edited = editComments(example('clinic'), () => `${'Some words. '.repeat(30)}End.\n\nMore.`);
  expect(format(edited)).toBe(edited);
});

test('bytes are decoded as parse decodes them', () => {
  const bytes = Buffer.from('\ufeffrapidModel Zoo // Größe', 'utf16le');
  expect(editComments(bytes, () => 'A.')).toBe('\ufeff/** A. */\nrapidModel Zoo // Größe');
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
    // These texts can need a comment with stars.
    (text) => !/^[\r\n]*[ \t]|(^|\n)[ \t]*\*|\n.*\/\*|\/\*.*\n/s.test(text),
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
    const edit = (old) => {
      const text = stream.next().value;
      wanted.push(normalizeDocumentation(text ?? old));
      return text;
    };
    const edited = editComments(source, edit, { docTags });
    const seen = [];
    editComments(edited, (text) => void seen.push(normalizeDocumentation(text)));
    expect(seen).toEqual(wanted);
    expect(codeOf(edited)).toBe(codeOf(source));
  });
  await fuzz(property, 3000);
});
