// Packs the extension, with the language server inside it, into out/rapid-ml.vsix.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { licencesOf } from '../../scripts/licences.mjs';
import { opener } from '../../scripts/opener.mjs';
import { textmateGrammar } from './textmate.mjs';

const SOURCE = 'editors/vscode';
const STAGE = 'out/vscode';
const readJSON = (path) => JSON.parse(readFileSync(path, 'utf8'));
const stage = (name, content) => writeFileSync(`${STAGE}/${name}`, content);

rmSync(STAGE, { recursive: true, force: true });
mkdirSync(STAGE, { recursive: true });
const { metafile } = await build({
  entryPoints: [`${SOURCE}/src/extension.ts`, `${SOURCE}/src/server.ts`],
  outdir: STAGE,
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
  mainFields: ['module', 'main'],
  metafile: true,
});
for (const name of ['snippets.json', 'README.md'])
  copyFileSync(`${SOURCE}/${name}`, `${STAGE}/${name}`);
copyFileSync('schema/settings.schema.json', `${STAGE}/settings.schema.json`);
stage(
  'language-configuration.json',
  JSON.stringify({
    ...readJSON(`${SOURCE}/language-configuration.json`),
    onEnterRules: [{ beforeText: opener, action: { indent: 'indent' } }],
  }),
);
stage('rapid.tmLanguage.json', JSON.stringify(textmateGrammar));
stage('LICENSES.txt', licencesOf(metafile));
stage(
  'package.json',
  JSON.stringify({
    ...readJSON(`${SOURCE}/manifest.json`),
    version: readJSON('package.json').version,
  }),
);
stage('.vscodeignore', '');

await createVSIX({
  cwd: resolve(STAGE),
  packagePath: resolve('out/rapid-ml.vsix'),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
