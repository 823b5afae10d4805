import { execSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

test('changed whitespace rules in a copy of the grammar change the documentation', async () => {
  const grammar = readFileSync('grammar/rapid-ml.ohm', 'utf8');
  const { root, path, spawn } = folderWith({
    'grammar/rapid-ml.ohm': grammar
      .replace(/(?<=oneBreak += ).*/, 'paddedBreak+')
      .replace(/(?<=docBlank += ).*/, '" " | "\\u00A0"')
      .replace(/(?<=lineBreak += ).*/, '$& | "\\u2028"'),
    'zoo.rapid': '/** One\n line.\n\n Another. */\nrapidModel Zoo\n',
  });
  for (const name of ['package.json', 'grammar/usual-forms.rapid', 'schema', 'scripts', 'src'])
    cpSync(name, path(name), { recursive: true });
  symlinkSync(resolve('node_modules'), path('node_modules'));

  const inCopy = (command) => execSync(command, { cwd: root, encoding: 'utf8' });
  inCopy('node scripts/generate.mjs && node scripts/bundle.mjs');
  const changed = JSON.parse(inCopy('node dist/cli/main.js zoo.rapid'));
  expect(changed.documentation).toBe('One line. Another.');
  const { normalizeDocumentation } = await import(path('dist/index.js'));
  expect(normalizeDocumentation('One\n\nTwo')).toBe('One Two');
  expect(normalizeDocumentation('One\u00a0\u2028\tTwo')).toBe('One \tTwo');
  expect(JSON.parse(spawn('zoo.rapid').stdout).documentation).toBe('One line.\n\nAnother.');
});
