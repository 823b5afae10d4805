import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { example } from '../support/models.js';

test('the built main entry runs with no Node globals or modules', () => {
  // Bundling for a browser fails on any import of a Node module.
  const { outputFiles } = buildSync({
    entryPoints: ['dist/index.js'],
    bundle: true,
    platform: 'browser',
    globalName: 'rapid',
    write: false,
  });
  const run = (code) =>
    runInNewContext(`${outputFiles[0].text}; ${code}`, { source: example('bikeshare') });
  expect(run('typeof process + typeof Buffer + typeof require')).toBe('undefined'.repeat(3));
  expect(JSON.parse(run('JSON.stringify(rapid.parse(source))'))).toEqual(
    parse(example('bikeshare')),
  );
  expect(run('rapid.formatDiagnostic(rapid.parseDocument("x").diagnostics[0], "x")')).toContain(
    '1 | x',
  );
});
