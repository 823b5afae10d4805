import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RegionError } from '../../../src/emit/typescript/markers.js';
import { mergeRegions } from '../../../src/emit/typescript/regions.js';
import { HEADER } from '../../../src/emit/typescript/writer.js';

const END = '// PROTECTED REGION END';
const start = (id) => `// PROTECTED REGION ID(${id}) START`;
const fileOf = (version, contents) =>
  [HEADER, ...contents.flatMap((code, id) => [`v${version}();`, start(id), ...code, END]), ''].join(
    '\n',
  );
const regenerate = (contents) => mergeRegions(fileOf(2, [[], [], []]), fileOf(1, contents));

const template = (code) => `\`\${${code}}\``;
const VALID = [
  `a = ${template('c! / 100')};`,
  `a = ${template('f(x)! / 2')} + "/";`,
  'a = /[`"]/.test(b!) ? c! / d : 1;',
  'a = <T,>(b: T) => b; // it`s',
  `a = \`\n${END}\n\`;`,
  `a = \`\n${END}\nb\n${start('other')}\n\`;`,
  `/*\n${start(1)}\n*/`,
  `a = '${END}';`,
];
const AWKWARD = [
  ...VALID,
  '`',
  '/*',
  '*/',
  '${',
  '}',
  END,
  start(2),
  `a = ${template('b<T> / 2')};`,
];
const contentsOf = (lines) =>
  fc.array(fc.array(fc.constantFrom(...lines), { maxLength: 3 }), { minLength: 3, maxLength: 3 });

test('valid TypeScript in a region survives', () => {
  fc.assert(
    fc.property(contentsOf(VALID), (contents) => {
      expect(regenerate(contents)).toBe(fileOf(2, contents));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('anything else survives too, or nothing is written', () => {
  fc.assert(
    fc.property(contentsOf(AWKWARD), (contents) => {
      let merged = '';
      try {
        merged = regenerate(contents);
      } catch (error) {
        expect(error).toBeInstanceOf(RegionError);
        return;
      }
      const ownLines = (text) => text.split('\n').filter((line) => !/^(\/\/|v\d|$)/.test(line));
      expect(ownLines(merged)).toEqual(ownLines(contents.flat().join('\n')));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('markers that were reworded stop the run', () => {
  const edited = fileOf(1, [['mine();']]).replace(/START|END/g, '$& (mine)');
  expect(() => mergeRegions(fileOf(2, [[]]), edited)).toThrow(/line 3.*region marker/);
});
