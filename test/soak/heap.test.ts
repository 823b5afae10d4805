import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { hugeComments } from '../../bench/inputs.mjs';
import { editorOverStdio } from '../support/editor.js';
import { COMMAND } from '../support/folders.js';
import { data, model, resource, structure } from '../support/models.js';

test.each([
  [
    '2 MB of spaces in a doc comment',
    () => data(`/** a\n${' '.repeat(2e6)}b${' '.repeat(2e6)}c */`, 'structure A'),
    0,
  ],
  ...Object.entries(hugeComments).map(([name, source]) => [name, source, 0]),
  ['200,000 bad lines', () => structure() + '\t\t\ta b\n'.repeat(2e5), 1],
  ['200,000 bad flush-left lines', () => model() + 'dataModel\nlength 1\n'.repeat(1e5), 1],
  ['200,000 comment openers', () => model() + '/** '.repeat(2e5), 1],
  ['200,000 wildcards', () => resource(`URI a${'/*'.repeat(2e5)}`), 1],
  ['200,000 doc comments in a row', () => `${'/** a */\n'.repeat(2e5)}${model()}`, 0],
  ['200,000 quotes', () => model() + '\ttitle "a\n'.repeat(2e5), 1],
  ['200,000 properties', () => structure() + '\t\t\ta : int\n'.repeat(2e5), 0],
])('%s fit a 512 MB heap', (_name, source, status) => {
  const result = spawnSync(process.execPath, ['--max-old-space-size=512', COMMAND, '-'], {
    input: source(),
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  expect(result.status).toBe(status);
});

const inOneComment = (lines) => `/** a\n${lines} b */\nrapidModel   M\n`;
const inManyComments = (comment, count) =>
  data('enum int E') +
  Array.from({ length: count }, (_, n) => `\t\t\t${comment}\n\t\t\tA${n}\n`).join('');

test.each([
  ['3 million lines', () => inOneComment(' * a\n'.repeat(3e6)), true],
  ['3 million blank lines', () => inOneComment('\n'.repeat(3e6)), true],
  ['700,000 tags', () => inOneComment('@a b\n'.repeat(7e5)), true],
  [
    '700,000 tags in 7,000 comments',
    () => inManyComments(`/**${'\n@a b'.repeat(100)} */`, 7000),
    true,
  ],
  ['99,000 tags', () => inOneComment(' * @a b\n'.repeat(99_000)), false],
])('under a 512 MB heap, %s are read or refused', (_name, source, isRefused) => {
  const input = source();
  for (const command of ['--doc-tags', 'check', 'fmt']) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=512', COMMAND, command, '-'],
      { input, maxBuffer: 1 << 28 },
    );
    expect([status, `${stdout}${stderr}`.includes('limit-exceeded')]).toEqual([
      Number(isRefused),
      isRefused,
    ]);
  }
});

test('10,000 edits fit a small heap', async () => {
  const editor = await editorOverStdio({}, { nodeFlags: ['--max-old-space-size=64'] });
  // A server that kept each version would need 200 MB.
  const padding = `// ${'x'.repeat(20_000)}\n`;
  for (let edit = 0; edit < 10_000; edit++) {
    const { contents } = await editor.askAt('hover', `${padding}rapidModel |Zoo${edit}`);
    if (edit % 1000 === 0) expect(contents.value).toContain(`Zoo${edit}`);
  }
});
