// A fence that never closes must not hide a tag in silence.
import { expect, test } from 'vitest';
import { call, methodOf, starred, TAGS, unstarred } from '../support/comments.js';
import { folderWith } from '../support/folders.js';
import { projectOf } from '../support/projects.js';

const warningsOf = async (source) =>
  (await projectOf(source, { ...TAGS, lint: true })).diagnostics.filter(
    ({ code }) => code === 'unread-tag',
  );
const isDenied = async (source) =>
  (
    await folderWith({ 'm.rapid': source }).run('check --deny-tag internal m.rapid')
  ).stdout.includes('denied-tag');

// Each has the index of the fence's line, and the same lines once the hint is followed.
const UNCLOSED = [
  [['```', 'a = 1```'], 0, ['```', 'a = 1', '```']],
  [['Title', '~~~~~', 'Text.'], 1, ['Title', '-----', 'Text.']],
  [['````', 'a', '```'], 0, ['````', 'a', '````']],
  [['<p>A<p>B', '```', 'a', '```', '@example', '```js', ''], 5, ['@example', '```js', '```']],
];

test.each(UNCLOSED)('lint names the fence of %j', async (lines, index, closed) => {
  for (const comment of [starred, unstarred])
    for (const tag of ['@internal', '- Returns: it']) {
      const [warning, ...others] = await warningsOf(call(...comment(...lines, tag, '@since 2')));
      expect(warning.message).toContain(`fence on line ${5 + index} `);
      expect([warning.range.start.line, others]).toEqual([5 + lines.length, []]);

      const followed = call(...comment(...closed, tag, '@since 2'));
      expect(await warningsOf(followed)).toEqual([]);
      expect(methodOf(followed).docTags.at(-1).tag).toBe('since');
    }
});

test.each([
  ...UNCLOSED.map(([lines]) => [[...lines, '@internal'], true]),
  [['```', 'It is @internal.', 'a```'], true],
  [['- ```', '  @internal', '', 'Text.'], true],
  [['```', '@internal', '```'], false],
  [['```', '@internal', '```', '```', 'a'], false],
])('--deny-tag finds the tag in %j: %s', async (lines, isFound) => {
  expect(await isDenied(call(...starred(...lines)))).toBe(isFound);
});

test('code that only looks like a tag gets no warning', async () => {
  expect(await warningsOf(call(...starred('```', '@Input() a;')))).toEqual([]);
});
