import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parse, parseDocument } from '../../src/index.js';
import { folderWith } from '../support/folders.js';
import { EXAMPLES, example, model, problemsOf, structure } from '../support/models.js';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const indentedWith = (unit) => (text) => text.replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length));

const FORMS = {
  'UTF-8 bytes': (text) => new TextEncoder().encode(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'a string with two marks': (text) => `\ufeff\ufeff${text}`,
  'UTF-16 LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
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

test.each([
  ['a NUL', 'rapidModel Zoo\n\0', /NUL/],
  ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x72, 0, 0, 0), /UTF-32/],
  ['UTF-16 without a mark', utf16be('rapidModel Café'), /UTF-16 without a byte-order mark/],
  ['UTF-16 cut short', Buffer.from('\ufeffrapidModel Zoo', 'utf16le').subarray(0, -1), /UTF-16/],
])('%s is not text', (_name, source, message) => {
  expect(parseDocument(source)).toStrictEqual({
    diagnostics: [
      expect.objectContaining({ code: 'not-text', message: expect.stringMatching(message) }),
    ],
  });
});

const BEFORE = '/** Größe ½ ý 🦓 \ufffd it';

test.each([
  ['Windows-1252', [0x92]],
  ['Shift-JIS', [0x93, 0xfa, 0x96, 0x7b]],
  ['an overlong form', [0xe0, 0x80, 0xa9]],
  ['a surrogate', [0xed, 0xbd, 0xa9]],
  ['a character that is cut short', [0xef, 0xbf]],
])('%s is refused at its first bad byte', (_, bad) => {
  for (const mark of ['', '\ufeff']) {
    const parts = [mark + BEFORE, bad, 's */ rapidModel Zoo'].map((part) => Buffer.from(part));
    expect(parseDocument(Buffer.concat(parts)).diagnostics).toMatchObject([
      { code: 'not-text', range: { start: { offset: BEFORE.length } } },
    ]);
  }
});

test('broken UTF-16 is refused at its first bad character', () => {
  const text = `\ufeff${BEFORE}\ud800 */ rapidModel Zoo`;
  for (const bytes of [Buffer.from(text, 'utf16le'), utf16be(text)])
    expect(parseDocument(bytes).diagnostics[0].range.start.offset).toBe(BEFORE.length);
});

test.runIf(spawnSync('iconv', ['--version']).status === 0).each([
  ['“€é”', Buffer.from('/** \x93\x80\xe9\x94 */ rapidModel Zoo', 'latin1')],
  ['é', Buffer.from('/** é */ rapidModel Zoo', 'utf16le')],
])("the hint's command converts %s", (documentation, old) => {
  const [{ hint }] = parseDocument(old).diagnostics;
  const folder = folderWith({ old });
  folder.shell(hint.slice(hint.indexOf('iconv')));
  expect(parse(folder.read('new')).documentation).toBe(documentation);
});

test('stored JSON and settings that are not UTF-8 are refused too', async () => {
  const json = JSON.stringify(parse('/** Café */ rapidModel Zoo'));
  const { run, write } = folderWith({ 'm.json': Buffer.from(json, 'latin1'), 'm.rapid': model() });
  const refusal = { stdout: '', stderr: expect.stringMatching(/not valid UTF-8.*iconv/) };
  expect(await run('validate m.json')).toMatchObject({ status: 1, ...refusal });
  expect(await run('from-json m.json')).toMatchObject({ status: 1, ...refusal });
  write('rapid-ml.config.json', Buffer.from('{ "denyTags": ["é"] }', 'latin1'));
  expect(await run('check m.rapid')).toMatchObject({ status: 2, ...refusal });
});

test.each([
  ['a string', (text) => `regex "${text}"`],
  ['a raw string', (text) => `regex r"${text}"`],
])('line breaks in %s become LF', (_, statement) => {
  const { properties } = parse(structure('a : string', `\t${statement('a\r\nb\rc')}`), {
    ignore: ['line-break-in-string'],
  }).dataModels[0].types[0];
  expect(properties[0].constraints[0].pattern).toBe('a\nb\nc');
});
