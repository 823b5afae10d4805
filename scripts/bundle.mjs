// Bundles the library and the command into dist.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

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
  splitting: true,
  format: 'esm',
  chunkNames: 'chunks/[hash]',
  external,
});

// The command can read a file on demand, so it does not even scan Ohm until a shape is new.
const ohmOnDemand = {
  name: 'ohm-on-demand',
  setup({ onLoad }) {
    onLoad({ filter: /generated[\\/]ohm\.cjs$/ }, () => ({
      contents: "exports.loadGrammar = () => require('./ohm.cjs').loadGrammar();",
    }));
  },
};

await build({ ...common, entryPoints: ['src/generated/ohm.cjs'], outfile: 'dist/cli/ohm.cjs' });

// One CommonJS file starts a fifth sooner than modules do. A command's code still runs on demand.
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  format: 'cjs',
  plugins: [ohmOnDemand],
  external: [...external, './ohm.cjs'],
  define: { 'import.meta.dirname': '__dirname' },
});
writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');

writeFileSync('dist/LICENSES.txt', INLINED.map(licenceOf).join('\n\n'));
