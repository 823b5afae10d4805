// Builds out/playground.html: one file, with its script, worker, styles and examples inside.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from '../../scripts/licences.mjs';

const SOURCE = 'editors/playground';
const read = (path) => readFileSync(path, 'utf8');
const hashOf = (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

const embedded = {
  examples: Object.fromEntries(
    readdirSync('examples').map((name) => [name, read(`examples/${name}`)]),
  ),
};
const metafile = { inputs: {} };
const embedding = {
  name: 'embedding',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^embedded:/ }, ({ path }) => ({
      path: path.split(':')[1],
      namespace: 'embedded',
    }));
    onLoad({ filter: /^/, namespace: 'embedded' }, ({ path }) => ({
      contents: `export default ${JSON.stringify(embedded[path])};`,
    }));
  },
};

async function bundle(entry) {
  const result = await build({
    entryPoints: [`${SOURCE}/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: 'none',
    plugins: [embedding],
  });
  Object.assign(metafile.inputs, result.metafile.inputs);
  return result.outputFiles[0].text;
}

embedded.worker = await bundle('src/worker.ts');
embedded.frameScript = await bundle('src/frame-script.ts');
// Inside a script element, this would change how the rest of the page is read.
const script = (await bundle('src/main.ts')).replaceAll('<!--', '\\x3c!--');
// The preview inherits this policy, so it must allow the scripts that run there.
const scripts = [script, embedded.frameScript, read('src/emit/html/assets/script.js')]
  .map(hashOf)
  .join(' ');
const parts = {
  '%POLICY%': `default-src 'none'; script-src ${scripts}; worker-src blob:; style-src 'unsafe-inline'; img-src data:`,
  '<!-- STYLE -->': `<style>${await bundle('style.css')}</style>`,
  '<!-- SCRIPT -->': `<script>${script}</script>\n<!--\n${licencesOf(metafile).replaceAll('--', '- -')}\n-->`,
};

mkdirSync('out', { recursive: true });
writeFileSync(
  'out/playground.html',
  read(`${SOURCE}/page.html`).replace(
    new RegExp(Object.keys(parts).join('|'), 'g'),
    (slot) => parts[slot],
  ),
);
console.log('Open out/playground.html in a browser.');
