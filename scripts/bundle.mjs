// Bundles the library and the command into dist.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Every character is scanned at start-up.
  minify: true,
};

// What every run needs is inlined: loading many small modules would be most of its time. It also
// keeps Ohm at the version that compiled the grammar.
const INLINED = ['ohm-js', 'commander', 'js-tokens', 'fastest-levenshtein', 'get-east-asian-width'];
const external = Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name));

rmSync('dist', { recursive: true, force: true });

await build({
  ...common,
  entryPoints: Object.values(manifest.exports)
    .filter((entry) => entry.default)
    .map((entry) => entry.default.replace('dist', 'src').replace('.js', '.ts')),
  outdir: 'dist',
  splitting: true,
  format: 'esm',
  chunkNames: 'chunks/[hash]',
  external,
});

// What the command does not even scan until it is needed, and what stands in its place.
const ON_DEMAND = [
  [/generated[\\/]ohm\.cjs$/, "exports.loadGrammar = () => require('./ohm.cjs').loadGrammar();"],
  [/cli[\\/]others\.ts$/, "export const { COMMANDS } = require('./others.cjs');"],
  [/lsp[\\/]server\.ts$/, "export const { serve } = require('./lsp.cjs');"],
];

const onDemand = (parts) => ({
  name: 'on-demand',
  setup({ onLoad, onResolve }) {
    for (const [filter, contents] of parts) onLoad({ filter }, () => ({ contents }));
    // A pattern in `external` would also match our own source files, and leave those out too.
    onResolve({ filter: /^\.\/(ohm|others|lsp)\.cjs$/ }, ({ path }) => ({ path, external: true }));
    // commander imports this for subcommands that are programs, which we have none of.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /^/, namespace: 'unused' }, () => ({ contents: '' }));
  },
});

await build({ ...common, entryPoints: ['src/generated/ohm.cjs'], outfile: 'dist/cli/ohm.cjs' });

const command = {
  ...common,
  format: 'cjs',
  supported: { 'dynamic-import': false },
  external,
  define: { 'import.meta.dirname': '__dirname' },
};
await build({
  ...command,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli/program.cjs',
  plugins: [onDemand(ON_DEMAND)],
});
await build({
  ...command,
  entryPoints: ['src/cli/others.ts'],
  outfile: 'dist/cli/others.cjs',
  plugins: [onDemand(ON_DEMAND.slice(0, 1))],
});
// The server has everything inside it, since the VS Code extension ships this one file.
const server = await build({
  ...command,
  entryPoints: ['src/cli/lsp/server.ts'],
  outfile: 'dist/cli/lsp.cjs',
  external: [],
  mainFields: ['module', 'main'],
  metafile: true,
});
writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/cli/main.js', readFileSync('scripts/launcher.cjs'), { mode: 0o755 });

writeFileSync(
  'dist/LICENSES.txt',
  licencesOf(
    server.metafile,
    INLINED.map((name) => `node_modules/${name}`),
  ),
);
