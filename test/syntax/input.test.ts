import { describe, expect, test } from 'vitest';
import { parse, parseDocument } from '../../src/index.js';
import { EXAMPLES, example, model, problemsOf, structure } from '../support/models.js';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const indentedWith = (unit) => (text) => text.replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length));

const FORMS = {
  'UTF-8 bytes': (text) => new TextEncoder().encode(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'a string with two marks': (text) => `\ufeff\ufeff${text}`,
  'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': utf16be,
  'UTF-16 BE with a mark': (text) => utf16be(`\ufeff${text}`),
  'mixed line ends': (text) =>
    text.replace(/(?<!\n)\n(?!\n)/g, (_, at) => ['\r', '\r\n', '\n'][at % 3]),
  'no final line break': (text) => text.trimEnd(),
  'trailing blanks': (text) => text.replaceAll('\n', ' \t\n'),
  'two spaces': indentedWith('  '),
  'four spaces': indentedWith('    '),
  'no-break spaces': (text) =>
    text.replace(/^\t+(?![\t ])/gm, (tabs) => '\u00a0 '.repeat(tabs.length)),
  'all indented': (text) => text.replace(/^/gm, '\t'),
};

describe.each(EXAMPLES)('%s', (name) => {
  test.each(Object.keys(FORMS))('saved as %s', (form) => {
    const result = parseDocument(FORMS[form](example(name)));
    expect(result).toStrictEqual({ model: parse(example(name)), diagnostics: [] });
  });
});

test('flush-left text gives the same model, with one warning', () => {
  const flush = indentedWith('')(example('common'));
  expect(parse(flush)).toStrictEqual(parse(example('common')));
  expect(problemsOf(flush)).toEqual(['missing-indentation@6']);
});

test('spaces before the first statement do not hide the tabs after it', () => {
  expect(problemsOf(`    ${model('dataModel A')}`)).toEqual([]);
});

test('Windows-1252 is read with a warning at the first byte that is not UTF-8', () => {
  const bytes = Buffer.from(model('title "\x93\x80\x9f\xe9\x94"'), 'latin1');
  expect(parse(bytes).title).toBe('“€Ÿé”');
  expect(parseDocument(bytes).diagnostics).toMatchObject([
    { code: 'assumed-encoding', range: { start: { line: 2, column: 9 } } },
  ]);
});

test.each([
  ['a NUL', 'rapidModel Zoo\n\0', /NUL/],
  ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x72, 0, 0, 0), /UTF-32/],
  ['UTF-16 that is cut short', Buffer.from('rapidModel Zoo', 'utf16le').subarray(0, -1), /UTF-16/],
])('%s is not text', (_name, source, message) => {
  expect(parseDocument(source)).toMatchObject({
    diagnostics: [{ code: 'not-text', message: expect.stringMatching(message) }],
  });
});

test.each(['', '\ufeff'])(
  'a stray byte leaves the valid UTF-8 around it alone, after %j',
  (mark) => {
    const bytes = Buffer.concat([
      Buffer.from(`${mark}/** Größe 🦓 \ufffd it`),
      Buffer.from([0x92]),
      Buffer.from('s Tür */ rapidModel Zoo'),
    ]);
    expect(parseDocument(bytes)).toMatchObject({
      model: { documentation: 'Größe 🦓 \ufffd it’s Tür' },
      diagnostics: [{ code: 'assumed-encoding', range: { start: { offset: 17 } } }],
    });
  },
);

test.each([
  ['an overlong form', [0xe0, 0x80, 0xa9], 'à€©'],
  ['a surrogate', [0xed, 0xa1, 0xa9], 'í¡©'],
  ['a code point that is too high', [0xf4, 0xa1, 0xa9, 0xa9], 'ô¡©©'],
  ['a character that is cut short', [0xe2, 0x82], 'â‚'],
])('%s is not taken for UTF-8', (_, stray, title) => {
  const bytes = Buffer.from(model(`title "${String.fromCharCode(...stray)}"`), 'latin1');
  expect(parse(bytes).title).toBe(title);
});

test.each([
  ['a string', (text) => `regex "${text}"`],
  ['a raw string', (text) => `regex r"${text}"`],
])('line breaks in %s become LF', (_, statement) => {
  const { properties } = parse(structure('a : string', `\t${statement('a\r\nb\rc')}`)).dataModels[0]
    .types[0];
  expect(properties[0].constraints[0].pattern).toBe('a\nb\nc');
});

// Each byte as Windows-1252 has it. Five bytes are unassigned.
const SIGNS = [...'€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ'];
const asWindows1252 = (text) =>
  Uint8Array.from(text, (sign) =>
    sign !== '?' && SIGNS.includes(sign) ? 0x80 + SIGNS.indexOf(sign) : sign.charCodeAt(0),
  );

test('no word between quotation marks in Windows-1252 is taken for UTF-8', () => {
  const marks = ['„…“', '“…”', '‚…‘', '«…»', '»…«', '«\u00a0…\u00a0»', '‹…›', '¡…™'];
  const letters = [...'ÀÁÄÅÆÇÈÉÊËÍÎÐÑÓÖØÚÜÝßàáãäåæçèéêëíîïðñóôöøúüÿ'];
  const texts = marks.flatMap((pair) => letters.map((letter) => pair.replace('…', `Gru${letter}`)));
  const misread = texts.filter(
    (text) => parse(asWindows1252(`/** ${text} */ rapidModel Zoo`)).documentation !== text,
  );
  expect(misread).toEqual([]);
});

test.each([
  ['a byte-order mark', '\ufeff', 'Ж'],
  ['a Latin letter', '', 'é'],
  ['a dash', '', '–'],
  ['more sequences than stray bytes', '', 'Жук'],
])('%s shows that a file with a stray byte is UTF-8', (_, mark, text) => {
  const parts = [`${mark}/** ${text} it`, [0x92], 's */ rapidModel Zoo'];
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  expect(parse(bytes).documentation).toBe(`${text} it’s`);
});
