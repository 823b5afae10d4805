import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource, structure } from '../support/models.js';
import { RESOLVED_SCHEMA } from '../support/resolved.js';

test('resolve prints or writes JSON that validate accepts', async () => {
  const { run, read } = folderWith({ 'zoo.rapid': resource('method GET') });
  const { stdout } = await run('resolve zoo.rapid --compact');
  expect(stdout).toMatch(/^\{"kind":"resolvedModel".*\n$/);
  expect(await run('resolve zoo.rapid -o zoo.json')).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(read('zoo.json'))).toEqual(JSON.parse(stdout));
  const both = stdout + (await run('zoo.rapid --compact')).stdout;
  expect(await run('validate -', both)).toMatchObject({ status: 0, stderr: '' });
});

test('validate reports the faults of a resolved model by its own schema', async () => {
  const { run } = folderWith();
  const json = JSON.parse((await run('resolve -', structure('no : int'))).stdout);
  json.types[0].properties[0].declaredIn = undefined;
  json.payloads = 7;
  const { status, stderr } = await run('validate -', JSON.stringify(json));
  expect([status, ...stderr.trimEnd().split('\n')]).toEqual([
    1,
    "<stdin>: /types/0/properties/0 must have the key 'declaredIn'",
    '<stdin>: /payloads must be of type array',
  ]);
});

test('a model with errors writes nothing', async () => {
  const { run, read } = folderWith({ 'zoo.rapid': structure('no : nothing'), 'zoo.json': 'old' });
  expect(await run('resolve zoo.rapid -o zoo.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('nothing'),
  });
  expect(read('zoo.json')).toBe('old');
});

test('schema --resolved prints the schema', async () => {
  expect(JSON.parse((await folderWith().run('schema --resolved')).stdout)).toEqual(RESOLVED_SCHEMA);
});

test('from-json says that it cannot take a resolved model', async () => {
  const { run } = folderWith();
  expect(await run('from-json -', (await run('resolve -', structure())).stdout)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('This is a resolved model.'),
  });
});
