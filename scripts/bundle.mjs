// Bundles the library and the command into dist.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Every character is scanned at start-up. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
};

// What every run needs is inlined: loading many small modules would be most of its time. It also
// keeps Ohm at the version that compiled the grammar.
const INLINED = ['ohm-js', 'commander', 'fastest-levenshtein', 'get-east-asian-width'];
const external = Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name));

function licenceOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

rmSync('dist', { recursive: true, force: true });

await build({
  ...common,
  entryPoints: Object.values(manifest.exports)
    .filter((entry) => entry.default)
    .map((entry) => entry.default.replace('dist', 'src').replace('.js', '.ts')),
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  external,
});

await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  minify: true,
  external,
  // commander is CommonJS, and requires Node's modules.
  banner: {
    js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  },
});

writeFileSync('dist/LICENSES.txt', INLINED.map(licenceOf).join('\n\n'));
