// Bundles the library and the command into dist.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// Whatever else the source imports is a development dependency, and is inlined.
const dependencies = Object.keys(manifest.dependencies);
const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  chunkNames: 'chunks/[name]-[hash]',
  metafile: true,
};

rmSync('dist', { recursive: true, force: true });

const entries = Object.values(manifest.exports)
  .filter((entry) => entry.default)
  .map((entry) => entry.default.replace('dist', 'src').replace('.js', '.ts'));
// As an entry point it gets a chunk of its own, so that users can bundle it without the parser.
const standalone = { in: 'src/documentation/normalize.ts', out: 'chunks/normalize' };

const library = await build({
  ...common,
  entryPoints: [...entries, standalone],
  outdir: 'dist',
  // Node scans every character at start-up. Names stay, for those who read a stack trace.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  // Ohm is loaded late, by a `require` that a browser lacks.
  external: dependencies.filter((name) => name !== 'ohm-js'),
});

const command = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  external: dependencies,
  // The command shows no stack traces.
  minify: true,
  mainFields: ['module', 'main'],
  // For Ohm, and for the inlined packages that are CommonJS.
  banner: {
    js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  },
});

chmodSync('dist/cli/main.js', 0o755);
writeFileSync('dist/LICENSES.txt', licencesOf(library.metafile, command.metafile));
