import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource } from '../support/models.js';

const FILE = 'rapid-ml.config.json';
const codesOf = ({ stdout }) => JSON.parse(stdout).map(({ code }) => code);

test("the flag adds to the file's list, for the parser's warnings, checks and lint", async () => {
  const source = resource('URI /a//b', 'mediaTypes text/foo', 'method DELETE');
  const { run } = folderWith({ [FILE]: '{ "ignore": ["implied-body"] }', 'm.rapid': source });
  const check = (flags) => run(`check m.rapid --lint --strict --format json ${flags}`.trim());
  expect(codesOf(await check(''))).toEqual(['comment-in-path', 'unknown-media-type']);
  expect(codesOf(await check('--ignore comment-in-path'))).toEqual(['unknown-media-type']);
  expect(await check('--ignore comment-in-path --ignore unknown-media-type')).toMatchObject({
    status: 0,
    stderr: 'Checked 1 file: 0 errors, 0 warnings.\n',
  });
});

test.each(['json', 'resolve', 'html', 'typescript -o out'])(
  '%s takes the setting',
  async (command) => {
    const folder = folderWith({ 'm.rapid': 'zenModel M\n' });
    expect((await folder.run(`${command} m.rapid --strict`)).status).toBe(1);
    folder.write(FILE, '{ "ignore": ["legacy-keyword"] }');
    expect(await folder.run(`${command} m.rapid --strict`)).toMatchObject({
      status: 0,
      stderr: '',
    });
  },
);

test("an export's own warning can be ignored", async () => {
  const { run } = folderWith({ 'm.rapid': resource('URI /a', 'method CONNECT') });
  expect((await run('openapi m.rapid --strict')).stderr).toContain('not-exportable');
  expect(await run('openapi m.rapid --strict --ignore not-exportable')).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('ignored warnings leave room for others under the limit of 100', async () => {
  const gutters = Array.from(
    { length: 120 },
    (_, n) => `\t/**\n\t * A\n\t */\n\tdataModel D${n}\n`,
  );
  const { run } = folderWith({ 'm.rapid': `rapidModel M\n${gutters.join('')}/** Lost. */\n` });
  expect(codesOf(await run('check m.rapid --format json --ignore doc-comment-gutter'))).toEqual([
    'misplaced-doc-comment',
  ]);
});

test.each([
  ['syntax-error', "'syntax-error' is an error that cannot be ignored."],
  ['implied-heder', "There is no code 'implied-heder'. Did you mean 'implied-header'?"],
  ['__proto__', "There is no code '__proto__'."],
])('%s cannot be ignored', async (code, message) => {
  const folder = folderWith({ 'm.rapid': 'rapidModel M\n' });
  const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(await folder.run(`m.rapid --ignore ${code}`)).toMatchObject(refusal(message));
  folder.write(FILE, `{ "ignore": ["${code}"] }`);
  expect(await folder.run('m.rapid')).toMatchObject(refusal(`${FILE}:1:14: ${message}`));
});

test('fmt does not report an ignored error, but still keeps its evidence', async () => {
  const source = 'rapidModel M\n\tdataModel A\n\t\t/** About A. */\n\tdataModel B\n';
  const folder = folderWith({
    [FILE]: '{ "ignore": ["indented-doc-comment"] }',
    'm.rapid': source,
  });
  expect(await folder.run('fmt --write m.rapid')).toMatchObject({
    status: 1,
    stderr:
      'rapid-ml: m.rapid was not formatted, because that would hide the ignored indented-doc-comment on line 3.\n',
  });
  expect(folder.read('m.rapid')).toBe(source);
});
