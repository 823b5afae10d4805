import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { blocksOf } from '../support/manual.js';
import { EXAMPLES, example, structure } from '../support/models.js';

// The command loads Ohm with `require`, whose cache shows whether it did.
const REPORT = `process.on('exit', () =>
  console.error(Object.keys(require.cache).some((path) => path.includes('ohm-js'))));`;

function startsOhm(sources) {
  const files = Object.fromEntries(sources.map((source, index) => [`${index}.rapid`, source]));
  const { shell } = folderWith({ ...files, 'report.cjs': REPORT });
  return JSON.parse(shell('NODE_OPTIONS="--require ./report.cjs" rapid .').stderr);
}

test("the examples and the guide's models are read without starting Ohm", () => {
  const guide = blocksOf('docs/guide.md').filter(({ language }) => language === 'rapid');
  expect(startsOhm([...EXAMPLES.map(example), ...guide.map(({ code }) => code)])).toBe(false);
});

test('an unusual form starts it', () => {
  expect(startsOhm([structure('a : to readOnly a.b.c.d[1..2]')])).toBe(true);
});

test('so does an unusual comment', () => {
  expect(startsOhm([structure('/** One.\n\n\n\nTwo. */', 'a : int')])).toBe(true);
});
