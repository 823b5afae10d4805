import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource, structure } from '../support/models.js';

test('the format follows the extension, unless --format says otherwise', async () => {
  const folder = folderWith({ 'a.rapid': resource('URI /a', 'method GET') });
  await folder.run('openapi a.rapid -o a.yml');
  await folder.run('openapi a.rapid -o b.yaml --format json');
  expect(folder.read('a.yml')).toMatch(/^openapi: 3.1.0\n/);
  expect(JSON.parse(folder.read('b.yaml')).paths['/a'].get).toBeDefined();
  expect((await folder.run('openapi a.rapid')).stdout).toBe(folder.read('b.yaml'));
});

test('errors, strict warnings and wrong usage write nothing', async () => {
  const folder = folderWith({
    'bad.rapid': structure('a : nope'),
    'odd.rapid': resource(),
    'out.json': 'old',
  });
  const statuses = [];
  for (const args of ['bad.rapid', 'odd.rapid --strict', 'odd.rapid --api None', '.'])
    statuses.push((await folder.run(`openapi ${args} -o out.json`)).status);
  expect(statuses).toEqual([1, 1, 2, 2]);
  expect(folder.read('out.json')).toBe('old');
  expect(await folder.run('openapi odd.rapid')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('odd.rapid:3:18: warning not-exportable'),
  });
});
