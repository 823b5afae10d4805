import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { parse, parseDocument, RapidError } from '../../src/index.js';
import { Scanner } from '../../src/syntax/scan/scanner.js';
import { data, model, resource, structure, VALID_SOURCES } from '../support/models.js';
import { fuzz, mutantsOf } from '../support/mutations.js';

function expectSoundFormatting(source) {
  const formatted = format(source);
  expect(formatted.replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
  expect(format(formatted)).toBe(formatted);
  for (const docTags of [false, true])
    expect(parse(formatted, { docTags })).toEqual(parse(source, { docTags }));
  return formatted;
}

test.each([
  [structure('a:int [ 1 .. * ]//x  '), structure('a : int[1..*] //x')],
  ['rapidModel Zoo\n /* a\n  */\n dataModel A', model('/* a', ' */', 'dataModel A')],
  [resource('only  properties a ,b !,'), resource('only properties a, b!,')],
  [
    resource('URI a / { b }/ "c"', 'referenceEmbed> >a'),
    resource('URI a/{b}/"c"', 'referenceEmbed >> a'),
  ],
  [resource('mediaTypes image / * , a / * + b'), resource('mediaTypes image/*, a/ *+b')],
  [
    model('mediaTypesLibrary', '\tmediaType a', '\t\tderivedFrom( b,c )'),
    model('mediaTypesLibrary', '\tmediaType a', '\t\tderivedFrom (b, c)'),
  ],
  [
    `\n\n${data('structure A')}/** B. */\n // c\n\n\n\t\tstructure B\n\t\t// end`,
    `${data('structure A', '/** B. */', '// c')}\n\t\tstructure B\n\t\t// end\n`,
  ],
  [
    'rapidModel Zoo\n  dataModel A\n    structure B\n      // a : int\n        // length 1\n   /** C. */\n  dataModel C',
    model(
      'dataModel A',
      '\tstructure B',
      '\t\t// a : int',
      '\t\t\t// length 1',
      '/** C. */',
      'dataModel C',
    ),
  ],
  [
    data('structure A', ' // a', '/* b', '*/ structure B'),
    data('structure A', '// a', '/* b', '*/ structure B'),
  ],
  [
    'rapidModel Zoo\n  /**\n   * - a \n   */\n  dataModel A',
    model('/**', ' * - a', ' */', 'dataModel A'),
  ],
  [
    'rapidModel Zoo\n  /** A:\n- b\n  - c\n*/\n  dataModel A',
    model('/** A:', '- b', '  - c', '*/', 'dataModel A'),
  ],
  [
    "\ufeffrapidModel Zoo\r\n dataModel A\r\n  structure B\r\n   dataExample '''a \n b'''",
    "\ufeffrapidModel Zoo\r\n\tdataModel A\r\n\t\tstructure B\r\n\t\t\tdataExample '''a \n b'''\r\n",
  ],
])('%j', (source, expected) => {
  expect(expectSoundFormatting(source)).toBe(expected);
});

test('a source with errors is refused', () => {
  expect(() => format(structure('a int'))).toThrow(RapidError);
});

const BETWEEN = [' ', '  ', '\t', '\u00a0', '/* a */', ' /** b */ ', ' /*\n c\n\t*/ '];
const AFTER = [
  '  ',
  '\n\n\n',
  ' // a ',
  '\r\n  // b',
  '\n /* a\n\t\t\t\t\tb \n*/',
  '\n\t/**\n * - a  \n\t *   b\n */',
  '\n/**\n * a\nb\n *@c\n */',
  '\n/**\n* a\nb\n */',
  '\n/** a\n\u00a0 - b\n\t\t\t- c */',
  '\n/**\n      - x: b\n~~~\n@return it */',
  '\n\t\t\t\t/** @see a\n\t\t\t\t\t```\n@since 2 */',
];

/** A source with filling after some of its tokens. */
function littered(source, choices) {
  const scanner = new Scanner(source, Number.POSITIVE_INFINITY);
  while (scanner.next().tokenCount > 0);
  const { tokens } = scanner;
  const places = new Map(
    choices.map(([token, filling]) => [tokens.endOf(token % tokens.count), filling]),
  );
  let text = source;
  for (const [offset, filling] of [...places].sort(([a], [b]) => b - a)) {
    const fillings = /^[\r\n]?$/.test(source.charAt(offset)) ? AFTER : BETWEEN;
    text = text.slice(0, offset) + fillings[filling % fillings.length] + text.slice(offset);
  }
  return text;
}

test('only whitespace changes, and only once', { timeout: 700_000 }, async () => {
  const choices = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { maxLength: 8 });
  const sources = fc.oneof(
    mutantsOf(VALID_SOURCES),
    fc.tuple(fc.constantFrom(...VALID_SOURCES), choices).map((args) => littered(...args)),
  );
  const property = fc.property(sources, (source) => {
    fc.pre(parseDocument(source).diagnostics.every(({ severity }) => severity !== 'error'));
    expectSoundFormatting(source);
  });
  await fuzz(property, 1000);
});

test('a hundred other warnings do not hide the one that stops formatting', () => {
  const withGutter = '\t/**\n\t * A\n\t */\n\tdataModel D\n';
  const source = `rapidModel M\n${withGutter.repeat(120)}\t\t/** About D. */\n\tdataModel E\n`;
  expect(format(source, { ignore: ['indented-doc-comment'] })).toBe(source);
});
