// The JSON files here never change. format-1.json and resolved-1.json are what each format's first release
// wrote for library.rapid. Each tagged-X.json is what release X wrote for tagged.rapid with --doc-tags.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { parse } from '../../src/index.js';
import { load } from '../../src/node.js';
import { toResolvedModel } from '../../src/resolved.js';
import { folderWith } from '../support/folders.js';

const textOf = (name) => readFileSync(`test/stored/${name}`, 'utf8');

const TAGGED = ['0.2', '0.3', '0.4', '0.6', '0.7', '0.8'].map(
  (release) => `tagged-${release}.json`,
);

test.each(['format-1.json', 'resolved-1.json', ...TAGGED])('%s still validates', async (name) => {
  expect(await folderWith().run('validate -', textOf(name))).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('format 1 is still written back whole', () => {
  const stored = JSON.parse(textOf('format-1.json'));
  expect(parse(stringify(stored))).toEqual(stored);
});

test.each(TAGGED)('%s is written as source that says what its model did', (name) => {
  const stored = JSON.parse(textOf(name));
  const original = parse(textOf('tagged.rapid'), { docTags: true });
  expect(stored).not.toEqual(original);
  expect(parse(stringify(stored), { docTags: true })).toEqual(original);
});

test('the same model still gives every stored key and value', async () => {
  const project = await load('test/stored/library.rapid');
  expect(project.model).toMatchObject(JSON.parse(textOf('format-1.json')));
  // The first release did not list a scheme's errors after a method's own responses.
  const ownResponses = (key, value) =>
    key === 'responses' ? value.filter(({ scheme }) => !scheme) : value;
  const resolved = JSON.parse(JSON.stringify(toResolvedModel(project), ownResponses));
  expect(resolved).toMatchObject(JSON.parse(textOf('resolved-1.json')));
});
