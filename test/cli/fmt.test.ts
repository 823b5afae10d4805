import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { structure } from '../support/models.js';

const TIDY = structure('café : int');
const UNTIDY = TIDY.replaceAll('\t', ' ');

test('fmt prints, checks and writes, and touches nothing that is right', async () => {
  const folder = folderWith({ 'a.rapid': UNTIDY, 'b.rapid': TIDY });
  const { ino } = statSync(folder.path('b.rapid'));
  expect((await folder.run('fmt -', UNTIDY)).stdout).toBe(TIDY);
  expect(await folder.run('fmt . --check')).toMatchObject({ status: 1, stdout: 'a.rapid\n' });
  expect((await folder.run('fmt . --write')).status).toBe(0);
  expect([folder.read('a.rapid'), statSync(folder.path('b.rapid')).ino]).toEqual([TIDY, ino]);
  expect((await folder.run('fmt . --check')).status).toBe(0);
});

test('UTF-16 stays, and errors or another encoding leave a file alone', async () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
  const files = {
    'a.rapid': wide(UNTIDY),
    'b.rapid': Buffer.from(UNTIDY, 'latin1'),
    'c.rapid': Buffer.from(`${UNTIDY}?`),
  };
  const folder = folderWith(files);
  expect(await folder.run('fmt . --write')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b.rapid was not.*c.rapid was not/s),
  });
  expect(Object.keys(files).map((name) => readFileSync(folder.path(name)))).toEqual([
    wide(TIDY),
    files['b.rapid'],
    files['c.rapid'],
  ]);
});

test('from-json writes source, or says where it cannot', async () => {
  const folder = folderWith({ 'a.rapid': UNTIDY });
  const json = (await folder.run('a.rapid')).stdout;
  expect((await folder.run('from-json - -o b.rapid', json)).status).toBe(0);
  expect(await folder.run('from-json - -o b.rapid', json.replace('Zoo', 'a b'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('/name must be letters'),
  });
  expect((await folder.run('from-json -', '{')).status).toBe(1);
  expect(folder.read('b.rapid')).toBe(TIDY);
});
