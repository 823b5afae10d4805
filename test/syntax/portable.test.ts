import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { example } from '../support/models.js';

test('the built main entry runs with no Node globals or modules', () => {
  // Bundling for a browser fails on any import of a Node module.
  const { outputFiles } = buildSync({
    entryPoints: ['dist/index.js'],
    logLevel: 'error',
    bundle: true,
    platform: 'browser',
    globalName: 'rapid',
    write: false,
  });
  const run = (code) =>
    runInNewContext(`${outputFiles[0].text}; ${code}`, { source: example('bikeshare') });
  expect(outputFiles[0].text).not.toContain('resolvedModel');
  expect(outputFiles[0].text).not.toContain('markdown-it');
  expect(run('typeof process + typeof Buffer + typeof require')).toBe('undefined'.repeat(3));
  expect(JSON.parse(run('JSON.stringify(rapid.parse(source))'))).toEqual(
    parse(example('bikeshare')),
  );
  expect(run('rapid.formatDiagnostic(rapid.parseDocument("x").diagnostics[0], "x")')).toContain(
    '1 | x',
  );
});

test('a bundler leaves out the parser when only walk and normalizeDocumentation are imported', () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: "export { walk, normalizeDocumentation } from './dist/index.js';",
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    write: false,
  });
  expect(outputFiles[0].text.length).toBeLessThan(5000);
});

test('a project, its lint and the exports run without Node too', async () => {
  const contents = ['project', 'resolved', 'openapi', 'html', 'typescript', 'format']
    .map((name) => `export * from './dist/${name}.js';`)
    .join('');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    logLevel: 'error',
    bundle: true,
    platform: 'browser',
    globalName: 'rapid',
    write: false,
  });
  const files = { 'in/a.rapid': example('bikeshare'), 'in/common.rapid': example('common') };
  const rapid = runInNewContext(`${outputFiles[0].text}; rapid`, {
    atob,
    TextDecoder,
    TextEncoder,
  });
  const project = await rapid.loadProject('in/a.rapid', {
    lint: true,
    readFile: (path) => files[path],
  });
  expect([project.files.length, project.diagnostics.length]).toEqual([2, 0]);
  expect(rapid.toHTML(project)).toContain('curl');
  const [missing] = (await rapid.loadProject('b.rapid', { readFile: () => undefined })).diagnostics;
  expect(missing.code).toBe('file-unreadable');
});
