import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { load, parseFile, settingsFor } from '../../src/node.js';
import { folderWith } from '../support/folders.js';
import { resource } from '../support/models.js';

const CONFIG = 'rapid-ml.config.json';
const STARRED = '/**\n * Mine.\n */\nrapidModel Zoo\n';

test('a script reads a model as the command does', async () => {
  const { path, run } = folderWith({ [CONFIG]: '{ "docTags": true }', 'a/b/zoo.rapid': STARRED });
  const file = path('a/b/zoo.rapid');
  const model = await parseFile(file, await settingsFor(pathToFileURL(file)));
  expect(model.documentation).toBe('Mine.');
  expect(model).toEqual(JSON.parse((await run('a/b/zoo.rapid')).stdout));
});

test('the nearest file wins, and a change to it is seen', async () => {
  const { path, write } = folderWith({ 'a/zoo.rapid': STARRED });
  expect(await settingsFor(path('a/zoo.rapid'))).toEqual({});
  write(CONFIG, '{ "docTags": true }');
  write(`a/${CONFIG}`, '{ "lint": true }');
  expect(await settingsFor(path('a/zoo.rapid'))).toEqual({ lint: true });
});

test('a folder has the settings of the models in it', async () => {
  const { path } = folderWith({
    [CONFIG]: '{ "lint": true }',
    [`a/${CONFIG}`]: '{ "docTags": true }',
    'a/b/zoo.rapid': STARRED,
  });
  for (const folder of [path('a'), `${path('a')}/`, path('a/b'), pathToFileURL(path('a'))])
    expect(await settingsFor(folder)).toEqual({ docTags: true });
});

test('load obeys lint and ignore', async () => {
  const { path } = folderWith({
    [CONFIG]: '{ "lint": true, "ignore": ["implied-body"] }',
    'zoo.rapid': resource('URI /a/:b', 'method POST'),
  });
  const { diagnostics } = await load(path('zoo.rapid'), await settingsFor(path('zoo.rapid')));
  expect(diagnostics.map(({ code }) => code)).toEqual(['colon-variable']);
});

test("a broken file is refused with the command's message", async () => {
  const { path, run } = folderWith({ [CONFIG]: '{ "doctags": true }', 'zoo.rapid': STARRED });
  const { message } = await settingsFor(path('zoo.rapid')).catch((error) => error);
  expect(message).toContain("Did you mean 'docTags'?");
  expect((await run('zoo.rapid')).stderr).toContain(
    message.replace(relative('.', path(CONFIG)), CONFIG),
  );
});
