// The next call of editComments gets the text that the last one wrote.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isError } from '../../src/diagnostics/diagnostic.js';
import { editComments } from '../../src/format.js';
import { normalizeDocumentation, parse, parseDocument } from '../../src/index.js';
import { call, starred, TAGS } from '../support/comments.js';
import { fuzz } from '../support/mutations.js';

const changed = (source, change, options?) =>
  editComments(source, (text, { name }) => (name === 'go' ? change(text) : undefined), options);

function textOf(source) {
  let seen = '';
  changed(source, (text) => {
    seen = text;
  });
  return seen;
}

test.each([
  ['* one\n* two', /stars that would be read as the comment's own.*with -/, '- one\n- two'],
  ['    run();', /would lose its indentation.*in a fence/, '```\nrun();\n```'],
])('%j needs stars, so it is refused without tags', (text, message, advised) => {
  const source = call('/** Old. */');
  expect(() => changed(source, () => text)).toThrow(TypeError);
  expect(() => changed(source, () => text)).toThrow(message);
  expect(textOf(changed(source, () => advised))).toBe(advised);
  expect(textOf(changed(source, () => text, TAGS))).toBe(text);
  expect(textOf(changed(call(...starred('Old.')), () => text))).toBe(text);
});

const LINE = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      '',
      '- ',
      '  - ',
      '* ',
      '*',
      ' ',
      '/',
      '/* ',
      '<<<<<<< ',
      '1. ',
      '# ',
      '> ',
      '| ',
      '    ',
      '\t',
      '<p>',
    ),
    fc.array(
      fc.constantFrom(
        'Acme',
        'Acme',
        "(Acme's)",
        'Zenith',
        'the',
        'größer',
        '{@code Acme}',
        '\\',
        '',
      ),
      { maxLength: 5 },
    ),
    fc.constantFrom('', '', '', ' long'.repeat(25)),
  )
  .map(([marker, words, rest]) => marker + words.join(' ') + rest);
const LINES = fc
  .array(
    fc.oneof(
      { weight: 5, arbitrary: LINE.map((line) => [line]) },
      fc.constant(['']),
      LINE.map((line) => ['```js', line, '', '@Acme()', '```']),
      LINE.map((line) => ['<pre>', line, '</pre>']),
    ),
    { maxLength: 4 },
  )
  .map((blocks) => blocks.flat());
const LEADS = [
  ...['@param q ', '@param {int} [q=20] - ', '@param[in] q ', '@returns ', '@error 404: '],
  ...['@deprecated ', '@example', '- Parameter q: ', '- Parameters:\n  - q: ', '- Returns: '],
];
const TAG = fc
  .tuple(fc.constantFrom(...LEADS), LINES)
  .map(([lead, lines]) => (lead + (lead.endsWith(' ') ? '' : '\n') + lines.join('\n')).split('\n'));
const STYLES = [
  (lines) => starred(...lines),
  (lines) => ['/**', ...lines.map((line) => ` *${/^(@|$)/.test(line) ? '' : ' '}${line}`), ' */'],
  (lines) => ['/*****', ...lines.map((line) => ` *\t${line}`), ' *****/'],
  ([first = '', ...rest]) => [`/** ${first}`, ...rest.map((line) => ` * ${line}`), ' */'],
  (lines) => ['/**', ...lines.map((line) => `\t${line}`), '*/'],
  (lines) => `/** ${lines.join('\n    ')} */`.split('\n'),
  (lines) => `/**${lines.join('\n')}*/`.split('\n'),
];
const SOURCE = fc
  .tuple(
    LINES,
    fc.array(TAG, { maxLength: 3 }),
    fc.constantFrom(...STYLES),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([description, tags, style, lineBreak]) =>
    call(...style([description, ...tags].flat())).replaceAll('\n', lineBreak),
  )
  .filter((source) => !parseDocument(source).diagnostics.some(isError));

test('replacing a word in the text is replacing it in the source', {
  timeout: 700_000,
}, async () => {
  const names = fc.constantFrom('Apex', 'Zenith', 'the');
  const property = fc.property(SOURCE, names, fc.boolean(), (source, to, docTags) => {
    const renamed = (text) => text.replaceAll('Acme', to);
    expect(changed(source, renamed, { docTags })).toBe(renamed(source));
  });
  await fuzz(property, 5000);
});

/** Each takes the old lines, some new ones and a place among the old. */
const CHANGES = [
  (_, added) => added,
  (lines, added, at) => lines.toSpliced(at, 0, ...added),
  (lines, added, at) => lines.toSpliced(at, added.length, ...added),
  (lines, _, at) => lines.slice(at),
  (lines, _, at) => lines.toSpliced(at, 1),
  (lines) => lines.toReversed(),
  (lines) => lines.map((line) => `* ${line}`),
  (lines, _, at) => lines.map((line, index) => (index < at ? line : `  ${line}`)),
];
const trimmed = (text) => text.replace(/[ \t]+$/gm, '').replace(/^\n+|\n+$/g, '');

test('any text is read back, or is refused because it needs stars', {
  timeout: 700_000,
}, async () => {
  const change = fc.tuple(fc.constantFrom(...CHANGES), LINES, fc.nat());
  const property = fc.property(
    SOURCE,
    change,
    fc.boolean(),
    (source, [edit, added, n], docTags) => {
      const lines = textOf(source).split('\n');
      const wanted = edit(lines, added, n % (lines.length + 1)).join('\n');
      let result: string;
      try {
        result = changed(source, () => wanted, { docTags });
      } catch (error) {
        expect([docTags, error.message]).toEqual([false, expect.stringContaining('docTags')]);
        expect(trimmed(wanted)).toMatch(/^[ \t*]|\/\*|<{7}/);
        return;
      }
      expect(trimmed(textOf(result))).toBe(trimmed(wanted));
      // Without tags, stars would be part of the documentation.
      const [method] = parse(result).resourceAPIs[0].resources[0].methods;
      if (!docTags && !source.replace('/**', '').replace('*/', '').includes('*'))
        expect(method.documentation ?? '').toBe(normalizeDocumentation(wanted));
    },
  );
  await fuzz(property, 10_000);
});
